package org.espalier.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.Espalier;
import org.espalier.internal.io.DataHash;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.io.ResultJson;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.model.Problem;
import org.espalier.internal.output.EvaluationJson;
import org.espalier.problem.Evaluation;
import org.espalier.problem.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Say whether a solution is feasible, and what it scores. No solver is loaded.",
        footer = "  espalier check instances/levin-19.json clusters.csv --objectives balance,cost")
final class CheckCommand extends Subcommand {
    @Mixin
    private ProblemFlags input;

    @Parameters(
            index = "1",
            paramLabel = "SOLUTION",
            description = "A result file, an item,cluster table, or a METIS part file.")
    private Path solutionFile;

    @Option(names = "--json", order = 101, description = OutputFlags.JSON_HELP)
    private boolean json;

    @Mixin
    private RunFlags run;

    @Override
    ExitCode run(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        SavedClaims claims = new SavedClaims(solutionFile);
        ProblemFlags.Loaded loaded = input.load(terminal, () -> SavedClaims.modelOf(List.of(claims), terminal));
        Problem problem = loaded.problem();
        List<Solution> solutions = Espalier.readSolutions(solutionFile, loaded.instance(), terminal::warn);
        boolean compared = claims.concerns(problem);
        if (!compared) {
            terminal.warn(solutionFile + " was saved for another instance or model, so its values are not compared");
        }
        problem.notes().forEach(terminal::warn);
        List<Evaluation> verdicts = new ArrayList<>();
        for (Solution solution : solutions) {
            Evaluation verdict = Espalier.check(loaded.instance(), loaded.model(), solution, run.options(invocation));
            verdicts.add(compared ? with(verdict, claims.falseValues(verdicts.size(), verdict)) : verdict);
        }
        terminal.print(json ? json(problem, verdicts) : text(problem, verdicts, terminal));
        return verdicts.stream().allMatch(Evaluation::feasible) ? ExitCode.DONE : ExitCode.CLAIM_FALSE;
    }

    private static Evaluation with(Evaluation verdict, List<String> falseValues) {
        List<String> violations = Stream.concat(verdict.violations().stream(), falseValues.stream())
                .toList();
        return new Evaluation(violations, verdict.scores(), verdict.solution(), verdict.notes());
    }

    private static String json(Problem problem, List<Evaluation> verdicts) {
        return JsonWriter.write(JsonWriter.object(
                "format",
                ResultJson.FORMAT,
                "feasible",
                verdicts.stream().allMatch(Evaluation::feasible),
                "points",
                verdicts.stream()
                        .map(verdict -> EvaluationJson.tree(verdict, problem))
                        .toList(),
                "notes",
                problem.notes(),
                "model",
                ModelFiles.tree(problem.model()),
                "instanceHash",
                problem.instance().hash(),
                "dataHash",
                DataHash.of(problem.instance(), problem.model()).orElse(null)));
    }

    private static String text(Problem problem, List<Evaluation> verdicts, Terminal terminal) {
        Style style = terminal.style();
        SolutionText solutions = new SolutionText(problem, terminal.verbose());
        StringBuilder text = new StringBuilder(ModelText.of(problem.instance(), problem.model(), style));
        for (int i = 0; i < verdicts.size(); i++) {
            Evaluation verdict = verdicts.get(i);
            String name = verdicts.size() == 1 ? "The solution" : "Solution " + (i + 1);
            text.append('\n');
            if (verdict.feasible()) {
                text.append(style.good(name + " is feasible"))
                        .append('\n')
                        .append(solutions.render(verdict.solution()));
            } else {
                text.append(style.bad(name + " fails the check")).append('\n');
                text.append(ResultText.labelled("Broken", verdict.violations()));
            }
            text.append(ResultText.labelled("Note", verdict.notes()));
            if (!verdict.scores().isEmpty()) {
                TextTable scores = new TextTable().add(List.of("criterion", "score"));
                verdict.scores()
                        .forEach(
                                (criterion, score) -> scores.add(List.of(criterion.toString(), score.toPlainString())));
                text.append('\n').append(scores);
            }
        }
        return text.toString();
    }
}
