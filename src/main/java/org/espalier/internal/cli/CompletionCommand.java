package org.espalier.internal.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print the completion script for bash and zsh.",
        footer = "  source <(espalier completion)")
final class CompletionCommand extends Subcommand {
    @Override
    ExitCode run(Invocation invocation) {
        invocation.terminal().print(AutoComplete.bash("espalier", Commands.all()));
        return ExitCode.DONE;
    }
}
