package org.espalier.internal.cli;

import org.espalier.problem.InputException;

/** What the user is told about something that was thrown, in one line. */
record Failure(ExitCode code, String message) {
    private static final int DEEPEST_CAUSE = 20;

    /** Also shows the stack trace of a fault, if the user asked for detail. */
    static Failure of(Throwable thrown, Terminal terminal) {
        // A failure on a worker thread arrives wrapped.
        Throwable cause = thrown;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++, cause = cause.getCause()) {
            if (cause instanceof InputException) {
                return new Failure(ExitCode.BAD_INPUT, String.valueOf(cause.getMessage()));
            }
            if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                return new Failure(
                        ExitCode.STOPPED,
                        "out of memory, with " + megabytes + " MB allowed; allow more, as with"
                                + " ESPALIER_JAVA_OPTS=-Xmx" + 2 * megabytes + "m, or use a smaller instance");
            }
        }
        if (terminal.verbose()) {
            terminal.stackTrace(thrown);
        }
        return new Failure(
                ExitCode.FAULT,
                "a fault in the program: " + thrown + ". Please report it, with the input and the output of --verbose");
    }
}
