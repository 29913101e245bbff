package org.espalier.internal.heuristic.local;

import java.util.SplittableRandom;

/** Seeded random draws, without a division or a logarithm in the inner loop. */
final class RandomSource {
    private static final int LEVELS = 4096;
    private static final double[] EXPONENTIAL = new double[LEVELS];

    static {
        for (int level = 0; level < LEVELS; level++) {
            EXPONENTIAL[level] = -StrictMath.log((level + 0.5) / LEVELS);
        }
    }

    private final SplittableRandom random;

    RandomSource(long seed) {
        random = new SplittableRandom(seed);
    }

    int below(int bound) {
        return (int) ((Integer.toUnsignedLong(random.nextInt()) * bound) >>> Integer.SIZE);
    }

    double fraction() {
        return random.nextDouble();
    }

    boolean chance(double probability) {
        return fraction() < probability;
    }

    /** Exponentially distributed, with the mean 1. */
    double exponential() {
        return EXPONENTIAL[random.nextInt() & (LEVELS - 1)];
    }
}
