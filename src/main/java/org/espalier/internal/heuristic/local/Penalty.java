package org.espalier.internal.heuristic.local;

/** The price of breaking one bound. It rises while the bound is broken and falls while it is kept. */
final class Penalty {
    private static final double LOWEST = 0.1;
    private static final double HIGHEST = 20;
    private static final double UP = 1.05;
    private static final double DOWN = 0.98;

    private final double highest;
    private double price;

    Penalty(double first) {
        price = first;
        highest = HIGHEST * first;
    }

    double of(double excess) {
        return price * excess;
    }

    void adapt(boolean broken) {
        price = Math.max(LOWEST, Math.min(highest, price * (broken ? UP : DOWN)));
    }
}
