package org.espalier.internal.exact;

import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;

/** Counts the work of one turn, in ticks of a few nanoseconds that are the same on every run. */
public final class Effort {
    private static final double TICKS_PER_EFFORT = 4e8;
    private static final long TICKS_BETWEEN_CLOCK_READINGS = 2_000_000;

    public final Budget budget;
    private final double allowed;
    private long ticks;
    private long nextReading;

    public Effort(Turn turn) {
        budget = turn.budget();
        allowed = turn.effort() * TICKS_PER_EFFORT;
    }

    /** Throws {@link Stopped} once the budget is spent. */
    public void spend(long more) {
        ticks += more;
        if (ticks >= nextReading) {
            nextReading = ticks + TICKS_BETWEEN_CLOCK_READINGS;
            Stopped.ifSpent(budget);
        }
    }

    public long ticks() {
        return ticks;
    }

    /** The effort that was spent beyond the turn's. */
    public double excess() {
        return Math.max(0, (double) ticks - allowed) / TICKS_PER_EFFORT;
    }

    /** Whether the turn should end at the next point where nothing is lost by that. */
    public boolean isUsedUp() {
        return (double) ticks >= allowed;
    }
}
