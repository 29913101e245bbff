package org.espalier.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.espalier.problem.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Show a saved result again, or save it as a page, a figure or a table.",
        footer = "  espalier report front.json -o front.html -o figure.svg --point 2")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "RESULT", description = "A result that was saved as .json.")
    private Path resultFile;

    @Mixin
    private OutputFlags output;

    @Override
    ExitCode run(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        Result result = SavedClaims.result(resultFile, terminal);
        output.prepare(List.of(resultFile));
        output.deliver(result, null, terminal, () -> new ResultText(result, terminal).full());
        return ExitCode.DONE;
    }
}
