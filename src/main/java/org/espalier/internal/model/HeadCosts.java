package org.espalier.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.espalier.internal.model.ClusterCost.Part;

/** What an item costs with a head, for one of the two parts of a {@link ClusterCost} that have heads. Threads may share it. */
public final class HeadCosts {
    private static final int SAMPLED = 16;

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

    /** About what an item of mean weight costs in a compact cluster. It serves only to scale a search. */
    public long typical() {
        int n = problem.items();
        int rank = (int) Math.min(
                n - 1, Math.max(1, n / Math.max(1, 2 * problem.clusters().max())));
        double mean = IntStream.iterate(0, item -> item < n, item -> item + 1 + n / SAMPLED)
                .mapToLong(item -> Arrays.stream(problem.distances().from(item))
                        .filter(distance -> distance >= 0)
                        .sorted()
                        .limit(rank + 1L)
                        .max()
                        .orElse(0))
                .mapToDouble(distance -> squared ? (double) distance * (double) distance : (double) distance)
                .average()
                .orElse(0);
        return (long) (mean * (double) problem.totalItemWeight() / n);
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
