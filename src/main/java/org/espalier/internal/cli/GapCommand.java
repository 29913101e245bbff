package org.espalier.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.Espalier;
import org.espalier.Heuristic;
import org.espalier.Options;
import org.espalier.internal.io.DataHash;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.study.gap.Gaps;
import org.espalier.problem.Gap;
import org.espalier.problem.InputException;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "gap",
        description = "Measure how far your solutions, or else the heuristics, are from the exact front.",
        footer = "  espalier gap instances/levin-19.json --improve -o gap.html")
final class GapCommand extends Subcommand {
    // Shares of the time that is left. The search leaves some for choosing trees over the users' partitions.
    private static final int HEURISTICS_PERCENT = 50;
    private static final int SEARCH_PERCENT = 85;

    @Mixin
    private ProblemFlags input;

    @Parameters(
            index = "1..*",
            paramLabel = "SOLUTION",
            description = "Result files, item,cluster tables or METIS part files.")
    private List<Path> solutionFiles = new ArrayList<>();

    @Option(
            names = "--front",
            paramLabel = "RESULT",
            order = 0,
            description = "A saved result to compare with, instead of solving.")
    private @Nullable Path frontFile;

    @Mixin
    private StrategyFlags strategies;

    @Mixin
    private OutputFlags output;

    @Mixin
    private RunFlags run;

    @Mixin
    private SolverFlags solver;

    @Override
    ExitCode run(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        Result saved = frontFile == null ? null : SavedClaims.result(frontFile, terminal);
        ProblemFlags.Loaded loaded = input.load(
                terminal,
                () -> saved != null
                        ? saved.model()
                        : SavedClaims.modelOf(
                                solutionFiles.stream().map(SavedClaims::new).toList(), terminal));
        if (saved != null) {
            requireSameProblem(saved, loaded);
        }
        Map<String, List<Solution>> subjects = new LinkedHashMap<>();
        solutionFiles.forEach(
                file -> subjects.put(file.toString(), Espalier.readSolutions(file, loaded.instance(), terminal::warn)));
        output.prepare(
                input.inputs(Stream.concat(solutionFiles.stream(), Stream.ofNullable(frontFile))
                        .toList()),
                loaded.instance());

        boolean cutShort = (subjects.isEmpty() || strategies.anyGiven()) && addHeuristics(loaded, subjects, invocation);
        Result front = saved != null ? saved : solve(loaded, invocation);
        Gap gap = Espalier.gap(front, subjects, run.options(invocation));
        ResultText text = new ResultText(front, terminal);
        output.deliver(
                front,
                gap,
                terminal,
                () -> text.model() + "\n" + text.summary() + "\n"
                        + new GapText(gap, front.model().objectives()).render(terminal.style()));
        loaded.explain(front, terminal);
        return cutShort ? ExitCode.STOPPED : ExitCode.of(front.status());
    }

    /** Adds each strategy as a subject, and again with local search if asked. Returns whether they were cut short. */
    private boolean addHeuristics(
            ProblemFlags.Loaded loaded, Map<String, List<Solution>> subjects, Invocation invocation) {
        Heuristic asked = strategies.heuristic();
        boolean cutShort = false;
        for (boolean improve : asked.improvement() ? List.of(false, true) : List.of(false)) {
            Options options = share(invocation, HEURISTICS_PERCENT);
            Result found = ProgressLine.during(invocation, line -> {
                line.step(improve ? "improving the heuristics' solutions" : "running the heuristics");
                return Espalier.heuristic(loaded.instance(), loaded.model(), asked.withImprovement(improve), options);
            });
            Gaps.subjects(asked.strategies(), found)
                    .forEach((name, solutions) -> subjects.put(improve ? name + " improved" : name, solutions));
            if (found.reason() != null) {
                invocation.terminal().warn(found.reason());
                cutShort = true;
            }
        }
        return cutShort;
    }

    private Result solve(ProblemFlags.Loaded loaded, Invocation invocation) {
        Options options = solver.applyTo(share(invocation, solutionFiles.isEmpty() ? 100 : SEARCH_PERCENT));
        return ProgressLine.during(
                invocation, line -> Espalier.solve(loaded.instance(), loaded.model(), options.withListener(line)));
    }

    private Options share(Invocation invocation, int percent) {
        Options options = run.options(invocation);
        return options.timeLimit()
                .map(left -> options.withTimeLimit(left.dividedBy(100).multipliedBy(percent)))
                .orElse(options);
    }

    private void requireSameProblem(Result saved, ProblemFlags.Loaded loaded) {
        if (!saved.instance().hash().equals(loaded.instance().hash())) {
            throw new InputException(frontFile + ": this is the front of another instance (" + saved.instance()
                    + "); give the same instance and reading flags as for the solve, or leave out --front");
        }
        if (!ModelFiles.canonical(saved.model())
                .equals(ModelFiles.canonical(loaded.problem().model()))) {
            throw new InputException(frontFile + ": this is the front of another model; leave out the model's flags"
                    + " to use the saved model, or leave out --front to solve again");
        }
        if (!DataHash.same(saved.instance(), loaded.instance(), saved.model())) {
            throw new InputException(
                    frontFile
                            + ": this is the front for other positions or attributes than the instance has now; leave out --front to solve again");
        }
    }
}
