package org.espalier.internal.exact.pricing;

import org.espalier.internal.model.Problem;

/**
 * The sizes at which branch and price changes its means. None changes an answer.
 *
 * @param listed the most clusters that are listed outright, instead of searched
 * @param bytes the memory for a diagram, and again for each thread's pass over it
 * @param covered the most clusters that the constraint solver gets in one go
 */
public record PricingLimits(int listed, long bytes, int covered) {
    private static final long MOST_BYTES = 256L << 20;
    private static final int LISTED_FOR_EACH_ITEM = 150;
    private static final int COVERED_FOR_EACH_ITEM = 5;

    public static PricingLimits of(Problem problem, int threads) {
        return new PricingLimits(
                LISTED_FOR_EACH_ITEM * problem.items(),
                Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / (2L * (threads + 1))),
                COVERED_FOR_EACH_ITEM * problem.items());
    }
}
