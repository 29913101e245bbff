package org.espalier.internal.exact.heads;

import java.util.List;
import org.espalier.internal.exact.Effort;
import org.jspecify.annotations.Nullable;

/** Finds good multipliers for one number of clusters, before any branching: first for the linear relaxation, which is quick. */
final class RootAscent {
    private static final int STEPS_BETWEEN_CHECKS = 50;
    private static final double AIM = 0.05;
    private static final double WORTHWHILE_GAIN = 1e-4;
    private static final double SLOW_PACE = 0.01;
    private static final int MOST_CHECKS = 40;

    final List<Region> regions;
    long[] multipliers;

    /** Scaled. */
    long bound;

    private final double[] stride;
    private @Nullable VolumeAscent ascent;
    private boolean linear = true;
    private boolean finished;
    private int steps;
    private long checked;

    RootAscent(List<Territory> all, int clusters, long[] multipliers, double[] stride) {
        regions = List.of(new Region(all, clusters));
        this.multipliers = multipliers;
        this.stride = stride;
    }

    boolean isFinished() {
        return finished;
    }

    /** It need not pass the cutoff. */
    void step(Lagrangian relaxation, long work, long cutoff, Effort effort) {
        VolumeAscent now = ascent;
        long[] tried = now == null
                ? multipliers
                : now.propose(AIM * Math.max((double) Math.abs(now.best.bound()), 1e-6 * ScaledCosts.LARGEST));
        Lagrangian.Optimum optimum = relaxation.solve(regions, tried, linear ? 0 : work, effort);
        if (now == null) {
            now = new VolumeAscent(tried, optimum, stride);
            ascent = now;
            checked = optimum.bound();
        } else {
            now.learn(tried, optimum, false);
        }
        multipliers = now.multipliers;
        bound = Math.max(bound, now.best.bound());
        finished = bound > cutoff;
        if (++steps % STEPS_BETWEEN_CHECKS == 0) {
            double gain = (double) (now.best.bound() - checked);
            checked = now.best.bound();
            if ((gain <= WORTHWHILE_GAIN * (double) bound && now.pace() < SLOW_PACE)
                    || steps == MOST_CHECKS * STEPS_BETWEEN_CHECKS) {
                finished |= !linear;
                linear = false;
                ascent = null;
                steps = 0;
            }
        }
    }
}
