package org.espalier.internal.budget;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.espalier.Options;

/** The time that a run has left, and whether it was told to stop. Any thread may ask. */
public final class Budget {
    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final long start = System.nanoTime();
    private final long allowedNanos;
    private final BooleanSupplier cancelled;

    private Budget(Duration limit, BooleanSupplier cancelled) {
        this.allowedNanos = limit.isNegative() ? 0 : (limit.compareTo(FOREVER) < 0 ? limit : FOREVER).toNanos();
        this.cancelled = cancelled;
    }

    /** Starts the clock. Interrupting the thread that calls this cancels the run. */
    public static Budget of(Options options) {
        Thread caller = Thread.currentThread();
        BooleanSupplier cancellation = options.cancellation();
        return new Budget(
                options.timeLimit().orElse(FOREVER), () -> caller.isInterrupted() || cancellation.getAsBoolean());
    }

    public static Budget unlimited() {
        return new Budget(FOREVER, () -> false);
    }

    /** A budget for one step, which ends after the limit or with this budget. */
    public Budget atMost(Duration limit) {
        return new Budget(limit.compareTo(remaining()) < 0 ? limit : remaining(), cancelled);
    }

    /** A budget that also ends once the condition holds. */
    public Budget until(BooleanSupplier condition) {
        return new Budget(remaining(), () -> cancelled.getAsBoolean() || condition.getAsBoolean());
    }

    public boolean spent() {
        return System.nanoTime() - start >= allowedNanos || cancelled();
    }

    public boolean cancelled() {
        return cancelled.getAsBoolean();
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    public Duration remaining() {
        return Duration.ofNanos(Math.max(0, allowedNanos - (System.nanoTime() - start)));
    }
}
