package org.espalier.internal.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs one command, and turns however it ends into a message and an exit code. */
public final class Main {
    // Asking Java when it began costs more time than it has used by then, so the start is allowed for instead.
    private static final long JAVA_START_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private Main() {}

    public static void main(String[] arguments) {
        long start = System.nanoTime() - JAVA_START_NANOS;
        Terminal terminal = Terminal.ofProcess();
        // The terminal has its own stream. What a library prints, as OR-Tools' loader does on Windows, must not spoil
        // JSON.
        System.setOut(System.err);
        StopSignals signals =
                new StopSignals(terminal, () -> Runtime.getRuntime().halt(ExitCode.STOPPED.number));
        signals.install();
        System.exit(run(List.of(arguments), new Invocation(terminal, start, signals::received)).number);
    }

    static ExitCode run(List<String> arguments, Invocation invocation) {
        Terminal terminal = invocation.terminal();
        try {
            ExitCode code = Commands.dispatch(arguments, invocation);
            Optional<String> lost = terminal.outputFailure();
            lost.ifPresent(cause -> terminal.error("cannot write standard output (" + cause + "); send it elsewhere"));
            return lost.isPresent() ? ExitCode.BAD_INPUT : code;
        } catch (RuntimeException | Error thrown) {
            Failure failure = Failure.of(thrown, terminal);
            terminal.error(failure.message());
            return failure.code();
        } finally {
            terminal.clearStatus();
        }
    }
}
