package org.espalier.internal.local;

/** The price of breaking one bound. It rises while the bound is broken and falls while it is kept. */
final class Price {
    private static final double LOWEST = 0.1;
    private static final double HIGHEST = 20;
    private static final double UP = 1.05;
    private static final double DOWN = 0.98;

    private double price = 1;

    double of(double excess) {
        return price * excess;
    }

    void adapt(boolean broken) {
        price = Math.max(LOWEST, Math.min(HIGHEST, price * (broken ? UP : DOWN)));
    }
}
