package org.espalier.internal.exact.frontier;

/**
 * Choices that change the speed of the program, and never an answer.
 *
 * @param firstBeam the width of the first beam
 * @param looseDeviation from this deviation on, the sizes alone are tried first; they mostly decide, with far fewer loads
 * @param bytes the memory that one search may hold between two steps
 */
public record FrontierLimits(int firstBeam, long looseDeviation, long bytes) {
    private static final int FIRST_BEAM = 400;
    private static final int LOOSE_DEVIATION = 3;
    private static final long MOST_BYTES = 200_000_000;
    // A step takes several times the memory of the stage that it starts from.
    private static final int SHARE_OF_THE_HEAP = 8;

    static FrontierLimits of(int threads) {
        return new FrontierLimits(
                FIRST_BEAM,
                LOOSE_DEVIATION,
                Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / SHARE_OF_THE_HEAP / threads));
    }
}
