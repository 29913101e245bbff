package org.espalier.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.espalier.Espalier;
import org.espalier.Heuristic;
import org.espalier.Options;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "heuristic",
        description = "Run the paper's heuristics. They are fast, and prove nothing.",
        footer = "  espalier heuristic instances/levin-19.json --strategy span-leaf --explain")
final class HeuristicCommand extends Subcommand {
    @Mixin
    private ProblemFlags input;

    @Mixin
    private StrategyFlags strategies;

    @Option(names = "--explain", order = 3, description = "Print each step. With --json, they go to standard error.")
    private boolean explain;

    @Mixin
    private OutputFlags output;

    @Mixin
    private RunFlags run;

    @Override
    ExitCode run(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        ProblemFlags.Loaded loaded = input.load(terminal);
        output.prepare(input.inputs(List.of()), loaded.instance());
        List<String> steps = new ArrayList<>();
        Heuristic heuristic = explain ? strategies.heuristic().withExplanation(steps::add) : strategies.heuristic();
        Options options = run.options(invocation);
        Result result = ProgressLine.during(invocation, line -> {
            line.step("running the heuristics");
            return Espalier.heuristic(loaded.instance(), loaded.model(), heuristic, options.withListener(line));
        });
        if (output.json()) {
            steps.forEach(terminal::inform);
        } else if (!steps.isEmpty()) {
            terminal.print(Phrases.joined(steps.stream().map(Style::printable).toList(), "\n") + "\n\n");
        }
        output.deliver(result, null, terminal, () -> new ResultText(result, terminal).full());
        loaded.explain(result, terminal);
        return result.status() == Status.FEASIBLE && result.reason() == null
                ? ExitCode.DONE
                : ExitCode.of(result.status());
    }
}
