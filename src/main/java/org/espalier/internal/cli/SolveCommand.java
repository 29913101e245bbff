package org.espalier.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.espalier.Espalier;
import org.espalier.Options;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Find the exact front, or the lexicographic optimum, and prove it.",
        footer = "  espalier solve instances/levin-19.json --objectives balance,cost --time-limit 1m -o front.html")
final class SolveCommand extends Subcommand {
    @Mixin
    private ProblemFlags input;

    @Mixin
    private OutputFlags output;

    @Mixin
    private RunFlags run;

    @Mixin
    private SolverFlags solver;

    @Option(
            names = "--start",
            paramLabel = "FILE",
            order = 520,
            description = "Your own solution to start from. It may be repeated.")
    private List<Path> startFiles = new ArrayList<>();

    @Override
    ExitCode run(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        ProblemFlags.Loaded loaded = input.load(terminal);
        List<Solution> starts = startFiles.stream()
                .flatMap(file -> Espalier.readSolutions(file, loaded.instance(), terminal::warn).stream())
                .toList();
        output.prepare(input.inputs(startFiles), loaded.instance());
        Options options = solver.applyTo(run.options(invocation)).withStarts(starts);
        Result result = ProgressLine.during(
                invocation, line -> Espalier.solve(loaded.instance(), loaded.model(), options.withListener(line)));
        output.deliver(result, null, terminal, () -> new ResultText(result, terminal).full());
        loaded.explain(result, terminal);
        return ExitCode.of(result.status());
    }
}
