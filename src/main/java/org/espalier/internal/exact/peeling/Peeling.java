package org.espalier.internal.exact.peeling;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.cluster.Piece;
import org.espalier.internal.exact.cluster.Tally;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least cut into a few large clusters, where the only rules are those on single clusters. The boundaries of k
 * clusters add up to twice the cut, so one of them is at most 2/k of it. Such clusters are few: each is tried in turn,
 * and the rest of the graph is split into k - 1 in the same way.
 */
public final class Peeling {
    /** A partition, as a list of clusters, with its cut. */
    public record Split(List<BitSet> clusters, long cut) {
        Split and(Split other, long between) {
            return new Split(
                    Stream.concat(clusters.stream(), other.clusters.stream()).toList(), cut + other.cut + between);
        }

        public int[] clusterOf(int items) {
            int[] clusterOf = new int[items];
            IntStream.range(0, clusters.size())
                    .forEach(c -> clusters.get(c).stream().forEach(item -> clusterOf[item] = c));
            return clusterOf;
        }
    }

    private record Task(BitSet region, int clusters) {}

    private static final int BYTES_PER_ENTRY = 200;

    private final long mostRemembered;
    private final Problem problem;
    private final CountingBounds counting;
    private final ClusterLimits limits;
    private final Budget budget;
    private final Tally tally;
    private final ShortBoundaries boundaries;
    private final int[] order;
    private final Map<Task, Long> lowerOf = new HashMap<>();
    private final Map<Task, Split> bestOf = new HashMap<>();

    /** The problem has no layers. The length of an edge is what cutting it costs. Steps are the same on every run. */
    public Peeling(
            Problem problem,
            CountingBounds counting,
            ClusterLimits limits,
            IntToLongFunction length,
            long mostSteps,
            Budget budget) {
        this.problem = problem;
        this.counting = counting;
        this.limits = limits;
        this.budget = budget;
        // A quarter of the heap for what is remembered, and a quarter for the lists at all k levels.
        mostRemembered = Runtime.getRuntime().maxMemory() / 4 / (BYTES_PER_ENTRY + problem.items() / Byte.SIZE);
        tally = new Tally(problem, limits, 0);
        boundaries = new ShortBoundaries(
                problem.graph(),
                length,
                tally,
                mostRemembered / limits.clusters().max(),
                mostSteps,
                budget);
        // Items that have had their turn are outside, and heavy ones outside end the most branches.
        order = IntStream.range(0, problem.items())
                .boxed()
                .sorted(Comparator.comparingLong(item -> -problem.itemWeight(item)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The best partition into k clusters, if its cut is at most the allowance. After {@link Stopped}, this object is of no more use. */
    public Optional<Split> best(int k, long allowance) {
        BitSet all = new BitSet();
        all.set(0, problem.items());
        return Optional.ofNullable(best(all, k, allowance));
    }

    private @Nullable Split best(BitSet region, int k, long allowance) {
        Stopped.ifSpent(budget);
        Task task = new Task(region, k);
        Split known = bestOf.get(task);
        if (known != null) {
            return known.cut() <= allowance ? known : null;
        }
        long lowerBound = lowerOf.getOrDefault(task, 0L);
        if (allowance < lowerBound) {
            return null;
        }
        BitSet piece = firstPiece(region);
        Piece totals = new Piece(problem.types().size());
        piece.stream().forEach(item -> totals.add(problem, item));
        Interval counts = totals.clusters(limits, counting, k);
        Split best;
        if (!piece.equals(region)) {
            best = bestOfPieces(piece, without(region, piece), counts, k, allowance);
        } else if (!counts.contains(k)) {
            return null;
        } else if (k == 1) {
            return isCluster(region) ? new Split(List.of(region), 0) : null;
        } else {
            best = peel(region, k, lowerBound, allowance);
        }
        if (lowerOf.size() + bestOf.size() < mostRemembered) {
            if (best == null) {
                lowerOf.put(task, allowance + 1);
            } else {
                bestOf.put(task, best);
            }
        }
        return best;
    }

    private @Nullable Split peel(BitSet region, int k, long lowerBound, long allowance) {
        Split best = null;
        long allowed = allowance;
        // Two clusters have the same boundary, so the one with the first item serves.
        for (ShortBoundaries.Found cluster : boundaries.within(region, order, 2 * allowance / k, k == 2)) {
            if (allowed < lowerBound || cluster.boundary() > 2 * allowed / k) {
                break;
            }
            BitSet rest = without(region, cluster.items());
            Split others = rest.isEmpty() ? null : best(rest, k - 1, allowed - cluster.boundary());
            if (others != null) {
                best = new Split(List.of(cluster.items()), 0).and(others, cluster.boundary());
                allowed = best.cut() - 1;
            }
        }
        return best;
    }

    /** No edge joins the piece to the rest, so they are split apart, in each way to share out the clusters. */
    private @Nullable Split bestOfPieces(BitSet piece, BitSet rest, Interval counts, int k, long allowance) {
        Split best = null;
        long allowed = allowance;
        Piece restTotals = new Piece(problem.types().size());
        rest.stream().forEach(item -> restTotals.add(problem, item));
        Interval restCounts = restTotals.clusters(limits, counting, k - 1L);
        for (int own = (int) Math.min(k, counts.min()); own <= counts.max() && own < k; own++) {
            Split first = restCounts.contains(k - own) ? best(piece, own, allowed) : null;
            Split second = first == null ? null : best(rest, k - own, allowed - first.cut());
            if (first != null && second != null) {
                best = first.and(second, 0);
                allowed = best.cut() - 1;
            }
        }
        return best;
    }

    private boolean isCluster(BitSet items) {
        items.stream().forEach(tally::add);
        boolean admissible = tally.isCluster();
        items.stream().forEach(tally::remove);
        return admissible;
    }

    private BitSet firstPiece(BitSet region) {
        BitSet piece = new BitSet();
        int[] queue = new int[problem.items()];
        queue[0] = region.nextSetBit(0);
        piece.set(queue[0]);
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int next : problem.graph().neighbours(queue[head])) {
                if (region.get(next) && !piece.get(next)) {
                    piece.set(next);
                    queue[tail++] = next;
                }
            }
        }
        return piece;
    }

    private static BitSet without(BitSet region, BitSet part) {
        BitSet rest = (BitSet) region.clone();
        rest.andNot(part);
        return rest;
    }
}
