package org.espalier.internal.exact.heads;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Raises the bound of one node by Barahona and Anbil's volume algorithm: a subgradient method that steps along a running
 * mean of the relaxation's solutions. The mean also estimates a fractional solution, which guides the branching. Floating
 * point only chooses the multipliers here.
 */
final class VolumeAscent {
    private static final double FIRST_PACE = 0.1;
    private static final double MEMORY = 0.1;
    private static final int PATIENCE = 10;

    /** The best multipliers so far, and what they give. */
    long[] multipliers;

    Lagrangian.Optimum best;

    /** For each item, how far it is a head. */
    final double[] headShare;

    private final Map<Integer, double[]> memberShare = new HashMap<>();
    private final double[] stride;
    private final double[] direction;
    private double pace = FIRST_PACE;
    private int failures;
    private int steps;

    /** Each item's multiplier moves in proportion to its stride. */
    VolumeAscent(long[] multipliers, Lagrangian.Optimum first, double[] stride) {
        this.multipliers = multipliers;
        this.stride = stride;
        best = first;
        headShare = new double[stride.length];
        direction = new double[stride.length];
        blend(first, true);
    }

    /** For each item, how far it is in this head's cluster. It is kept up only while all heads are decided. */
    double[] memberShare(int head) {
        return memberShare.computeIfAbsent(head, unused -> new double[stride.length]);
    }

    /** Whether every solution so far has covered each item once, so that there is no direction to step in. */
    boolean isAtRest() {
        return Arrays.stream(direction).allMatch(part -> part == 0);
    }

    double pace() {
        return pace;
    }

    /** The multipliers to try next, on the way to a bound that is so much higher. */
    long[] propose(double rise) {
        double norm = 0;
        double mean = 0;
        for (int item = 0; item < stride.length; item++) {
            norm += stride[item] * direction[item] * direction[item];
            mean += stride[item] / stride.length;
        }
        double length = pace * rise / Math.max(norm, 1e-3 * mean);
        long[] next = new long[stride.length];
        for (int item = 0; item < next.length; item++) {
            double moved = (double) multipliers[item] + length * stride[item] * direction[item];
            next[item] = Math.max(-ScaledCosts.LARGEST, Math.min(ScaledCosts.LARGEST, (long) moved));
        }
        return next;
    }

    void learn(long[] tried, Lagrangian.Optimum optimum, boolean decided) {
        double agreement = blend(optimum, decided);
        if (optimum.bound() > best.bound()) {
            best = optimum;
            multipliers = tried;
            failures = 0;
            pace = agreement >= 0 ? Math.min(2, 1.2 * pace) : pace;
        } else if (++failures == PATIENCE) {
            failures = 0;
            pace *= 0.6;
        }
    }

    /** Returns the product of the subgradient and the old direction. */
    private double blend(Lagrangian.Optimum optimum, boolean decided) {
        double share = Math.max(MEMORY, 1.0 / ++steps);
        double[] uncovered = new double[stride.length];
        Arrays.fill(uncovered, 1);
        optimum.picks().forEach(pick -> pick.addTo(uncovered, -1));
        double agreement = 0;
        for (int item = 0; item < stride.length; item++) {
            agreement += stride[item] * direction[item] * uncovered[item];
            direction[item] += share * (uncovered[item] - direction[item]);
            headShare[item] *= 1 - share;
        }
        for (Lagrangian.Pick pick : optimum.picks()) {
            headShare[pick.head] += share;
            if (decided) {
                double[] members = memberShare(pick.head);
                for (int item = 0; item < members.length; item++) {
                    members[item] *= 1 - share;
                }
                pick.addTo(members, share);
            }
        }
        return agreement;
    }
}
