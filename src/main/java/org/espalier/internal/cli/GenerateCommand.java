package org.espalier.internal.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.io.Format;
import org.espalier.internal.io.InstanceFiles;
import org.espalier.internal.io.ModelFlags;
import org.espalier.internal.io.OutputFile;
import org.espalier.internal.model.Problem;
import org.espalier.internal.output.ResultFormat;
import org.espalier.internal.study.generate.Family;
import org.espalier.internal.study.generate.Generator;
import org.espalier.problem.Criterion;
import org.espalier.problem.Evaluation;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Range;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;
import org.espalier.problem.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description = "Make a seeded instance. The same flags always give the same one.",
        footer = "  espalier generate --family sparse --items 48 --types A=3,B=1 --seed 7 -o sparse.json")
final class GenerateCommand extends Subcommand {
    @Option(names = "--items", paramLabel = "N", required = true, order = 0, description = "How many items.")
    private Integer items = 0;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            order = 1,
            description = "gabriel (default), tree, sparse, grid, or map, whose polygons .geojson keeps.")
    private String family = Family.GABRIEL.toString();

    @Option(
            names = "--types",
            paramLabel = "COUNTS",
            order = 2,
            description = "The proportions of the types. Default: A=1,B=1,C=1.")
    private String types = "A=1,B=1,C=1";

    @Option(
            names = "--planted",
            order = 3,
            description = "Deal the types so that a solution has balance 0, with --types as the target.")
    private boolean planted;

    @Option(
            names = "--solution",
            paramLabel = "FILE",
            order = 4,
            description = "Plant such a solution, and save it as a result.")
    private @Nullable Path solutionFile;

    @Option(names = "--seed", paramLabel = "N", order = 5, description = "Default: 1.")
    private Long seed = 1L;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 6,
            description =
                    "Where to save the instance; the extension picks the format. Default: JSON on standard output.")
    private @Nullable Path file;

    @Override
    ExitCode run(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        Map<String, Integer> mix = mix();
        OutputFile solutionOutput = solutionFile == null ? null : checked(solutionFile);
        Generator.Generated made = Generator.generate(
                FlagValues.choice(family, Family.values()), items, mix, planted || solutionOutput != null, seed);
        if (invocation.cancelled()) {
            return ExitCode.STOPPED;
        }
        if (file == null) {
            terminal.print(InstanceFiles.render(made.instance(), Format.JSON, new ArrayList<>()));
        } else {
            ExportCommand.save(made.instance(), file, List.of(), terminal);
        }
        if (solutionOutput != null) {
            Result result = asResult(made.instance(), mix, made.planted().orElseThrow());
            solutionOutput.write(ResultFormat.of(solutionOutput.path()).render(result, null, 0));
            terminal.inform("Saved " + solutionOutput.path());
        }
        return ExitCode.DONE;
    }

    private Map<String, Integer> mix() {
        try {
            return ModelFlags.apply(Model.defaults(), "target", types).targetRanges().orElseThrow().entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, type -> count(type.getValue()), Integer::sum, TreeMap::new));
        } catch (InputException e) {
            throw new InputException(
                    "--types: cannot read '" + types + "'; give each type once, with a whole count, as in A=3,B=1");
        }
    }

    private static int count(Range range) {
        if (!range.isFixed()) {
            throw new InputException("a range is no proportion");
        }
        return Objects.requireNonNull(range.min()).intValueExact();
    }

    private OutputFile checked(Path solution) {
        Path place = solution.toAbsolutePath().normalize();
        if (file != null
                && List.of(file, InstanceFiles.edgesBeside(file)).stream()
                        .anyMatch(taken -> taken.toAbsolutePath().normalize().equals(place))) {
            throw new InputException(solution + ": the instance is saved there; give --solution another name");
        }
        ResultFormat.of(solution);
        return OutputFile.check(solution, List.of());
    }

    private static Result asResult(Instance instance, Map<String, Integer> mix, Solution solution) {
        Criterion balance = Criterion.of(Criterion.Kind.BALANCE);
        Problem problem = Problem.of(instance, Model.defaults().withTarget(mix).withObjectives(List.of(balance)));
        Evaluation verdict = new Evaluator(problem).check(solution);
        if (!verdict.feasible()) {
            throw new IllegalStateException("the planted solution breaks a rule: " + verdict.violations());
        }
        Point point = new Point(
                Map.of(balance, Objects.requireNonNull(verdict.scores().get(balance))), false, solution, "planted");
        return new Result(
                instance,
                problem.model(),
                Status.FEASIBLE,
                List.of(point),
                List.of(Map.of(balance, BigDecimal.ZERO)),
                null,
                List.of(),
                "generator",
                Duration.ZERO);
    }
}
