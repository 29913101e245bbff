package org.espalier.internal.exact.peeling;

import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;

/** Counts the steps of a search, which are the same on every run, and stops it when they or the budget are spent. */
final class Work {
    // A step is about one visit to a neighbour.
    private static final long STEPS_PER_EFFORT = 150_000_000;
    /** What it takes to handle one item of a set. */
    static final long STEPS_PER_ITEM = 5;

    private static final int STEPS_BETWEEN_CLOCK_READINGS = 1 << 14;

    private final long most;
    private final Budget budget;
    private long done;
    private long nextReading;

    Work(long most, Budget budget) {
        this.most = most;
        this.budget = budget;
    }

    static Work of(double effort, Budget budget) {
        return new Work((long) (effort * STEPS_PER_EFFORT), budget);
    }

    /** One of so many equal parts of what is left. Its steps are not counted here. */
    Work part(int parts) {
        return new Work((most - done) / parts, budget);
    }

    /** Throws {@link Stopped} if the search must end. */
    void add(long steps) {
        done += steps;
        if (done >= nextReading) {
            nextReading = done + STEPS_BETWEEN_CLOCK_READINGS;
            if (done > most || budget.spent()) {
                throw new Stopped();
            }
        }
    }

    double effort() {
        return (double) done / STEPS_PER_EFFORT;
    }

    long done() {
        return done;
    }
}
