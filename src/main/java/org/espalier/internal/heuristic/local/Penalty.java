package org.espalier.internal.heuristic.local;

/** The penalty of breaking one bound. It rises while the bound is broken and falls while it is kept. */
final class Penalty {
    private static final double LOWEST = 0.1;
    private static final double HIGHEST = 20;
    private static final double UP = 1.05;
    private static final double DOWN = 0.98;

    private final double highest;
    private double penalty;

    Penalty(double first) {
        penalty = first;
        highest = HIGHEST * first;
    }

    double of(double excess) {
        return penalty * excess;
    }

    void adapt(boolean broken) {
        penalty = Math.max(LOWEST, Math.min(highest, penalty * (broken ? UP : DOWN)));
    }
}
