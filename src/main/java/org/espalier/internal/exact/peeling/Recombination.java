package org.espalier.internal.exact.peeling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Faces;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A walk over partitions that merges a few adjacent clusters and splits them anew. It first brings all weights into a
 * window, by passing each surplus on until it meets a shortfall, and then shortens the cut.
 */
final class Recombination {
    private static final int LARGEST_GROUP = 4;
    private static final int MEAN_LENGTH = 2;
    private static final int NOISE = 2;
    // In edges of the mean length.
    private static final double TEMPERATURE = 1;

    private final Problem problem;
    private final ItemGraph graph;
    private final @Nullable Faces faces;
    private final ClusterLimits limits;
    private final Interval window;
    private final long[] length;
    private final double meanLength;
    private final SplittableRandom random;
    private int[] clusterOf;
    private long[] weights;

    Recombination(
            Problem problem,
            @Nullable Faces faces,
            ClusterLimits limits,
            Interval window,
            long[] length,
            Candidate start,
            SplittableRandom random) {
        this.problem = problem;
        graph = problem.graph();
        this.faces = faces;
        this.limits = limits;
        this.window = window;
        this.length = length;
        this.random = random;
        meanLength = Math.max(1, Arrays.stream(length).average().orElse(1));
        clusterOf = start.clusterOf();
        weights = weights(clusterOf, start.clusters());
    }

    int[] clusterOf() {
        return clusterOf;
    }

    boolean isLevel() {
        return excess(weights) == 0;
    }

    long spread() {
        LongSummaryStatistics range = Arrays.stream(weights).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    long cut() {
        return cut(clusterOf);
    }

    /** Tries one move, and tells whether it was kept. After {@link Stopped}, the partition is as it was. */
    boolean move(Work work) {
        work.add(Work.STEPS_PER_ITEM * (graph.items() + (long) graph.edges()));
        int[] group = group();
        BitSet region = new BitSet();
        for (int cluster : group) {
            IntStream.range(0, clusterOf.length)
                    .filter(item -> clusterOf[item] == cluster)
                    .forEach(region::set);
        }
        List<BitSet> parts =
                new Carving(problem, faces, limits, window, noisyLengths(), random).split(region, group.length, work);
        if (parts.isEmpty()) {
            return false;
        }
        int[] next = clusterOf.clone();
        for (int i = 0; i < group.length; i++) {
            int cluster = group[i];
            parts.get(i).stream().forEach(item -> next[item] = cluster);
        }
        long[] nextWeights = weights(next, weights.length);
        boolean kept = excess(nextWeights) <= excess(weights)
                && (!isLevel()
                        || (double) (cut(next) - cut())
                                <= -TEMPERATURE * meanLength * StrictMath.log(random.nextDouble()));
        if (kept) {
            clusterOf = next;
            weights = nextWeights;
        }
        return kept;
    }

    /** Adjacent clusters, of which the first is outside the window if any is. Small groups are drawn more often. */
    private int[] group() {
        boolean level = isLevel();
        int[] firsts = IntStream.range(0, weights.length)
                .filter(cluster -> level || !window.contains(weights[cluster]))
                .toArray();
        BitSet group = new BitSet();
        group.set(firsts[random.nextInt(firsts.length)]);
        do {
            int[] leaving = IntStream.range(0, graph.edges())
                    .filter(edge ->
                            group.get(clusterOf[graph.source(edge)]) != group.get(clusterOf[graph.target(edge)]))
                    .toArray();
            if (leaving.length == 0) {
                break;
            }
            int edge = leaving[random.nextInt(leaving.length)];
            group.set(clusterOf[graph.source(edge)]);
            group.set(clusterOf[graph.target(edge)]);
        } while (group.cardinality() < LARGEST_GROUP && random.nextBoolean());
        return group.stream().toArray();
    }

    /** Without noise, a region would always be split in the same way. */
    private long[] noisyLengths() {
        return Arrays.stream(length)
                .map(each -> Math.max(1, Math.round(MEAN_LENGTH * (double) each / meanLength) + random.nextInt(NOISE)))
                .toArray();
    }

    private long[] weights(int[] partition, int clusters) {
        long[] sums = new long[clusters];
        for (int item = 0; item < partition.length; item++) {
            sums[partition[item]] += problem.itemWeight(item);
        }
        return sums;
    }

    /** How far the weights lie outside the window, in all. */
    private double excess(long[] sums) {
        return Arrays.stream(sums)
                .mapToDouble(sum -> (double) Math.max(0, Math.max(window.min() - sum, sum - window.max())))
                .sum();
    }

    private long cut(int[] partition) {
        return IntStream.range(0, graph.edges())
                .filter(edge -> partition[graph.source(edge)] != partition[graph.target(edge)])
                .mapToLong(edge -> length[edge])
                .sum();
    }
}
