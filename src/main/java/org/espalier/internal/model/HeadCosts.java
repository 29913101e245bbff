package org.espalier.internal.model;

import org.espalier.internal.model.ClusterCost.Part;

/** What an item costs with a head, for one of the two parts of a {@link ClusterCost} that have heads. Threads may share it. */
public final class HeadCosts {
    private final Problem problem;
    private final boolean squared;

    HeadCosts(Problem problem, Part part) {
        this.problem = problem;
        squared = part == Part.HEAD_INERTIA;
    }

    /** It is 0 where no path joins the two. */
    public long of(int item, int head) {
        return cost(item, problem.distances().from(head)[item]);
    }

    /** Of the first so many items, with this head. */
    public long around(int head, int[] items, int size) {
        long[] distances = problem.distances().from(head);
        long sum = 0;
        for (int i = 0; i < size; i++) {
            sum += cost(items[i], distances[items[i]]);
        }
        return sum;
    }

    /** Of a cluster of the first so many items, with its best head. It is 0 for none. */
    public long ofCluster(int[] items, int size) {
        long least = size == 0 ? 0 : Long.MAX_VALUE;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, around(items[i], items, size));
        }
        return least;
    }

    /** No choice of heads costs more in all. It is at most 10^15. */
    public long largestSum() {
        long longest = problem.distances().longest();
        return problem.totalItemWeight() * longest * (squared ? longest : 1);
    }

    private long cost(int item, long distance) {
        return distance <= 0 ? 0 : problem.itemWeight(item) * distance * (squared ? distance : 1);
    }
}
