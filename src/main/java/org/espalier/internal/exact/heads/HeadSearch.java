package org.espalier.internal.exact.heads;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.espalier.internal.exact.Effort;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One depth-first branch and bound, which meets every partition that keeps the rules and costs at most a cutoff. The cutoff
 * may fall on the way. A step that is stopped loses nothing but its own work.
 */
final class HeadSearch {
    private static final int STEPS_BETWEEN_FIXINGS = 25;
    private static final double WORTHWHILE_SHARE_OF_GAP = 0.1;
    private static final double AIM = 0.001;

    private static final class Open {
        List<Region> regions;
        final long[] inherited;

        @Nullable
        VolumeAscent ascent;

        Open(List<Region> regions, long[] inherited) {
            this.regions = regions;
            this.inherited = inherited;
        }
    }

    private final Deque<Open> stack = new ArrayDeque<>();
    private final Lagrangian relaxation;
    private final HeadFixing fixing;
    private final HeadBranching branching;
    private final double[] stride;
    private final long work;
    private final Listener listener;
    private int[] offered = {};

    /** Hears of partitions, and says how much one may cost to be of use. */
    interface Listener {
        /** Scaled. It never rises. */
        long cutoff();

        void offer(int[] clusterOf);
    }

    HeadSearch(Problem problem, Lagrangian relaxation, double[] stride, long work, Listener listener) {
        this.relaxation = relaxation;
        this.stride = stride;
        this.work = work;
        this.listener = listener;
        fixing = new HeadFixing(problem.graph(), relaxation);
        branching = new HeadBranching(problem.distances(), stride);
    }

    void add(List<Region> regions, long[] multipliers) {
        stack.push(new Open(regions, multipliers));
    }

    boolean isFinished() {
        return stack.isEmpty();
    }

    void step(Effort effort) {
        Open node = stack.element();
        VolumeAscent ascent = node.ascent;
        if (ascent == null) {
            if (!cover(node, node.regions, effort) || hasWrongHead(node, effort)) {
                stack.pop();
                return;
            }
            ascent = new VolumeAscent(node.inherited, solve(node, node.inherited, effort), stride);
            node.ascent = ascent;
            if (!narrow(node, ascent, 0, effort)) {
                stack.pop();
            }
            return;
        }
        long before = ascent.best.bound();
        boolean decided = Region.areDecided(node.regions);
        for (int step = 0; step < STEPS_BETWEEN_FIXINGS && ascent.best.bound() <= listener.cutoff(); step++) {
            long cutoff = listener.cutoff();
            long[] tried = ascent.propose((double) (cutoff - ascent.best.bound()) + AIM * (double) cutoff + 1);
            ascent.learn(tried, solve(node, tried, effort), decided);
            if (ascent.isAtRest()) {
                break;
            }
        }
        long after = ascent.best.bound();
        boolean stalled = ascent.isAtRest()
                || (double) (after - before)
                        <= WORTHWHILE_SHARE_OF_GAP * (double) (listener.cutoff() - after + relaxation.costs.scaled(1));
        if (!narrow(node, ascent, stalled ? work : 0, effort)) {
            stack.pop();
        } else if (stalled && decided == Region.areDecided(node.regions)) {
            branch(node, ascent);
        }
    }

    private boolean hasWrongHead(Open node, Effort effort) {
        return Region.areDecided(node.regions)
                && Region.candidatesOf(node.regions).stream()
                        .anyMatch(territory -> fixing.hasBetterHead(territory, effort));
    }

    private void branch(Open node, VolumeAscent ascent) {
        List<List<Region>> children = branching.children(node.regions, ascent);
        if (children.isEmpty()) {
            offerIfPartition(Region.candidatesOf(node.regions).stream()
                    .map(territory -> territory.items)
                    .toList());
        }
        stack.pop();
        for (int at = children.size() - 1; at >= 0; at--) {
            add(children.get(at), ascent.multipliers);
        }
    }

    /** Returns whether the node may still hold a partition within the cutoff. */
    private boolean narrow(Open node, VolumeAscent ascent, long closerLook, Effort effort) {
        long cutoff = listener.cutoff();
        return ascent.best.bound() <= cutoff
                && cover(
                        node,
                        fixing.byCost(node.regions, ascent.multipliers, ascent.best, cutoff, closerLook, effort),
                        effort);
    }

    private boolean cover(Open node, List<Region> regions, Effort effort) {
        Optional<List<Region>> narrowed = fixing.byCover(regions, effort);
        narrowed.ifPresent(left -> node.regions = left);
        return narrowed.isPresent();
    }

    private Lagrangian.Optimum solve(Open node, long[] multipliers, Effort effort) {
        Lagrangian.Optimum optimum = relaxation.solve(node.regions, multipliers, work, effort);
        effort.spend(200 + 6L * stride.length);
        if (optimum.bound() <= listener.cutoff()) {
            offerIfPartition(optimum.picks().stream().map(pick -> pick.members).toList());
        }
        return optimum;
    }

    private void offerIfPartition(List<int[]> clusters) {
        if (clusters.stream().mapToInt(cluster -> cluster.length).sum() != stride.length) {
            return;
        }
        int[] clusterOf = new int[stride.length];
        Arrays.fill(clusterOf, Problem.NONE);
        for (int cluster = 0; cluster < clusters.size(); cluster++) {
            for (int item : clusters.get(cluster)) {
                if (clusterOf[item] != Problem.NONE) {
                    return;
                }
                clusterOf[item] = cluster;
            }
        }
        if (!Arrays.equals(clusterOf, offered)) {
            listener.offer(clusterOf);
            offered = clusterOf;
        }
    }
}
