package org.espalier.internal.exact.frontier;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.model.Problem;

/** Whether the items of the open clusters and those still to come can make up all the clusters that are not closed. */
final class Headroom {
    private final Problem problem;
    private final ClusterLimits limits;
    private final Loads loads;
    private final int itemsAhead;
    private final int[] typesAhead;
    // By type, and then by load: the count, and the surplus over the highest target.
    private final int[][] held;
    private final int[][] surplus;
    // For each type, what the items to come exceed the targets of the unclosed clusters by.
    private final long[] net;
    private long fewest;
    private long most;
    private long deviationSum;

    /** So many steps are done. */
    Headroom(TreeQuestion question, Loads loads, Route route, int done) {
        problem = question.problem;
        limits = question.limits;
        this.loads = loads;
        itemsAhead = route.itemsAhead(done);
        boolean countsTypes = loads.knowsEveryCount()
                && IntStream.range(0, problem.layers())
                        .allMatch(layer -> problem.clustersIn(layer).isFixed()
                                && problem.makeUp(layer).isFixed());
        typesAhead = new int[problem.types().size()];
        route.steps.subList(done, route.steps.size()).stream()
                .filter(step -> step.entering() != Problem.NONE)
                .forEach(step -> typesAhead[problem.type(step.entering())]++);
        net = new long[countsTypes ? typesAhead.length : 0];
        held = new int[net.length][loads.count()];
        surplus = new int[net.length][loads.count()];
        for (int type = 0; type < net.length; type++) {
            int target = Loads.highestTarget(problem, type);
            for (char load = 0; load < loads.count(); load++) {
                held[type][load] = loads.ofType(load, type);
                surplus[type][load] = Math.max(0, held[type][load] - target);
            }
        }
    }

    /** Takes the numbers of closed clusters for the questions that follow. */
    void aim(Skeleton skeleton) {
        long closed = 0;
        Arrays.setAll(net, type -> typesAhead[type]);
        for (int layer = 0; layer < problem.layers(); layer++) {
            closed += skeleton.closedIn(layer);
            for (int type = 0; type < net.length; type++) {
                net[type] -= (problem.clustersIn(layer).max() - skeleton.closedIn(layer))
                        * problem.makeUp(layer).most(type);
            }
        }
        fewest = (limits.clusters().min() - closed) * limits.size().min() - itemsAhead;
        most = (limits.clusters().max() - closed) * limits.size().max() - itemsAhead;
        deviationSum = (limits.clusters().max() - closed) * limits.deviation();
    }

    /** The items in the open clusters with these loads, or -1 if they leave no room. */
    int size(char[] slices, int start, int open) {
        int size = 0;
        for (int cluster = 0; cluster < open; cluster++) {
            size += loads.size(slices[start + cluster]);
        }
        long deviation = 0;
        for (int type = 0; type < net.length; type++) {
            long excess = net[type];
            long over = 0;
            for (int cluster = 0; cluster < open; cluster++) {
                excess += held[type][slices[start + cluster]];
                over += surplus[type][slices[start + cluster]];
            }
            // The surpluses less the shortfalls are the excess, and a surplus never shrinks when clusters grow or
            // merge.
            deviation += 2 * Math.max(over, excess) - excess;
        }
        return size >= fewest && size <= most && deviation <= deviationSum ? size : -1;
    }
}
