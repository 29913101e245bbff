package org.espalier.internal.exact.peeling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.model.Faces;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;

/**
 * Lists the short bonds of the regions of a planar graph, where clusters have a narrow range of weights. A <i>bond</i>
 * cuts a connected region into two connected sides.
 */
final class Bonds {
    // In a wider range, weights prune too little to make up for the other rules, which a cycle learns only at its end.
    private static final int NARROW_SHARE = 2;
    private static final int STEPS_PER_DOUBLING = 16;

    private final Problem problem;
    private final Faces faces;
    private final long[] length;
    private final ClusterLimits limits;
    private final long mostFound;
    private final Work work;
    private final long reach;
    // No shorter bond of the whole graph has whole clusters on both sides.
    private long girth;
    private boolean girthIsReached;

    Bonds(Problem problem, Faces faces, long[] length, ClusterLimits limits, long mostFound, Work work) {
        this.problem = problem;
        this.faces = faces;
        this.length = length;
        this.limits = limits;
        this.mostFound = mostFound;
        this.work = work;
        reach = isNarrow(limits.weight())
                ? Walks.reach(Arrays.stream(length).min().orElse(0))
                : -1;
    }

    static boolean isNarrow(Interval weight) {
        return weight.min() > 0 && weight.max() - weight.min() <= weight.min() / NARROW_SHARE;
    }

    boolean serve(long longest) {
        return longest <= reach;
    }

    /**
     * The sides of bonds that have the weight of so many of the region's k clusters, shortest first. The rest of the graph
     * is to be split into clusters too, and a bond may be left out if it cannot. Throws {@link Stopped} if there are too
     * many.
     */
    List<Enclosure> within(BitSet region, int own, int k, long longest) {
        DualGraph dual = new DualGraph(problem.graph(), faces, problem::itemWeight, length, region, work);
        // A cycle that meets no face which the rest of the graph has left is a bond of the whole graph.
        boolean newOnly = region.cardinality() < problem.items() && isBelowGirth(longest);
        return new Cycles(dual, share(limits.weight(), dual.weight, own, k), 2 * own == k, longest, mostFound, work)
                .through(newOnly ? dual.holes : dual.faces());
    }

    private boolean isBelowGirth(long longest) {
        while (!girthIsReached && girth <= longest) {
            long asked = Math.min(longest, girth + girth / STEPS_PER_DOUBLING);
            girth = asked + 1;
            for (int k = (int) limits.clusters().min(); k <= limits.clusters().max(); k++) {
                for (int own = 1; 2 * own <= k; own++) {
                    for (Enclosure side : within(Regions.all(problem), own, k, asked)) {
                        girth = Math.min(girth, side.boundary());
                        girthIsReached = true;
                    }
                }
            }
        }
        return longest < girth;
    }

    /** What so many of k clusters can weigh, and leave the right weight for the others. */
    static Interval share(Interval each, long total, int own, int k) {
        return new Interval(own * each.min(), own * each.max())
                .within(total - (k - own) * each.max(), total - (k - own) * each.min());
    }
}
