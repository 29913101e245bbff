package org.espalier.internal.heuristic.local;

import org.espalier.internal.model.Problem;

/** The cooling that fits a number of steps. A long run is cut into cycles, each of which starts hot again. */
final class Schedule {
    private static final double HOT = 0.3;
    private static final double COLD = 0.07;
    private static final int CYCLE_PER_ITEM = 5000;
    private static final int FULL_HEAT_PER_ITEM = 300;
    private static final int LEAST_ROUND = 200;
    private static final int ROUND_PER_CLUSTER = 6;
    private static final int PATIENCE_PARTS = 8;
    private static final int PATIENCE_ROUNDS = 100;

    /** The steps after which the penalties adapt: enough to try a few moves at every cluster. */
    final long round;
    /** The steps after which a feasible state is overdue. */
    final long patience;

    private final long cycle;
    private final double hot;

    Schedule(Problem problem, long steps) {
        long items = problem.items();
        round = Math.min(
                2 * items, LEAST_ROUND + ROUND_PER_CLUSTER * problem.clusters().max());
        cycle = Math.max(1, steps / Math.max(1, steps / (CYCLE_PER_ITEM * items)));
        patience = Math.min(cycle / PATIENCE_PARTS, PATIENCE_ROUNDS * round);
        // A short run has no time to rebuild what heat would melt.
        hot = COLD + (HOT - COLD) * Math.min(1, (double) cycle / (FULL_HEAT_PER_ITEM * items));
    }

    double temperature(long step) {
        return hot * StrictMath.pow(COLD / hot, (double) (step % cycle) / cycle);
    }
}
