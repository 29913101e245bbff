package org.espalier.internal.cli;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * What a command is given by the process around it.
 *
 * @param terminal where it writes
 * @param startNanos when the process began, on the clock of {@link System#nanoTime()}
 * @param cancellation true once the user has asked it to stop
 */
record Invocation(Terminal terminal, long startNanos, BooleanSupplier cancellation) {
    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    boolean cancelled() {
        return cancellation.getAsBoolean();
    }
}
