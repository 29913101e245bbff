package org.espalier.internal.cli;

import org.espalier.internal.cli.Terminal.Verbosity;
import org.espalier.problem.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One command, with the flags that all share. {@link Main} turns what it throws into a message and an exit code. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 110, footerHeading = "%nExample:%n")
abstract class Subcommand {
    @Option(
            names = {"-q", "--quiet"},
            order = 900,
            description = "Write only warnings and errors to standard error.")
    private boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            order = 901,
            description = "Show every step, every cluster, and the stack trace of a fault.")
    private boolean verbose;

    @Option(
            names = {"-h", "--help"},
            order = 902,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    abstract ExitCode run(Invocation invocation);

    final Verbosity verbosity() {
        if (quiet && verbose) {
            throw new InputException("--quiet and --verbose contradict each other; give one");
        }
        if (quiet) {
            return Verbosity.QUIET;
        }
        return verbose ? Verbosity.VERBOSE : Verbosity.NORMAL;
    }
}
