package org.espalier.internal.exact.peeling;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.cluster.Piece;
import org.espalier.internal.exact.cluster.Tally;
import org.espalier.internal.model.Faces;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least cut into a few large clusters, where the only rules are those on single clusters. The boundaries of k
 * clusters add up to twice the cut, so one of them is at most 2/k of it. Such clusters are few: each is tried in turn,
 * and the rest of the graph is split into k - 1 in the same way.
 */
final class Peeling {
    /** A partition, as a list of clusters, with its cut. */
    record Split(List<BitSet> clusters, long cut) {
        Split and(Split other, long between) {
            return new Split(
                    Stream.concat(clusters.stream(), other.clusters.stream()).toList(), cut + other.cut + between);
        }

        int[] clusterOf(int items) {
            int[] clusterOf = new int[items];
            IntStream.range(0, clusters.size())
                    .forEach(c -> clusters.get(c).stream().forEach(item -> clusterOf[item] = c));
            return clusterOf;
        }
    }

    private static final int STEPS_PER_DOUBLING = 4;

    private final Problem problem;
    private final CountingBounds counting;
    private final ClusterLimits limits;
    private final Work work;
    private final Tally tally;
    private final ShortBoundaries boundaries;
    private final @Nullable Bonds bonds;
    private final int[] order;
    private final KnownSplits memo;

    /**
     * The problem has no layers.
     *
     * @param faces those of the whole graph, or null to do without the dual graph
     * @param length what it costs to cut each edge
     */
    Peeling(
            Problem problem,
            CountingBounds counting,
            ClusterLimits limits,
            @Nullable Faces faces,
            long[] length,
            KnownSplits memo,
            Work work) {
        this.problem = problem;
        this.counting = counting;
        this.limits = limits;
        this.work = work;
        this.memo = memo;
        tally = new Tally(problem, limits, 0);
        // The lists at all k levels get as much room as the memo.
        long mostFound = memo.capacity / limits.clusters().max();
        boundaries = new ShortBoundaries(problem.graph(), length, tally, mostFound, work);
        bonds = faces == null ? null : new Bonds(problem, faces, length, limits, mostFound, work);
        // Items that have had their turn are outside, and heavy ones outside end the most branches.
        order = IntStream.range(0, problem.items())
                .boxed()
                .sorted(Comparator.comparingLong(item -> -problem.itemWeight(item)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The best partition into k clusters, if its cut is at most the allowance. After {@link Stopped}, this object is of no more use. */
    Optional<Split> best(int k, long allowance) {
        return Optional.ofNullable(best(Regions.all(problem), k, allowance));
    }

    private @Nullable Split best(BitSet region, int k, long allowance) {
        work.add(Work.STEPS_PER_ITEM * region.cardinality());
        Split known = memo.best(region, k);
        if (known != null) {
            return known.cut() <= allowance ? known : null;
        }
        long lowerBound = memo.lower(region, k);
        if (allowance < lowerBound) {
            return null;
        }
        BitSet piece = Regions.firstPiece(problem.graph(), region);
        Piece totals = new Piece(problem.types().size());
        piece.stream().forEach(item -> totals.add(problem, item));
        Interval counts = totals.clusters(limits, counting, k);
        Split best;
        if (!piece.equals(region)) {
            best = bestOfPieces(piece, Regions.without(region, piece), counts, k, allowance);
        } else if (!counts.contains(k)) {
            return null;
        } else if (k == 1) {
            return least(region, 1, allowance);
        } else if (bonds != null && bonds.serve(2 * allowance / k)) {
            best = cutBonds(bonds, region, k, lowerBound, allowance);
        } else {
            best = peel(region, k, lowerBound, allowance);
        }
        memo.add(region, k, allowance, best);
        return best;
    }

    private @Nullable Split peel(BitSet region, int k, long lowerBound, long allowance) {
        Split best = null;
        long allowed = allowance;
        // Two clusters have the same boundary, so the one with the first item serves.
        for (Enclosure cluster : boundaries.within(region, order, 2 * allowance / k, k == 2)) {
            if (allowed < lowerBound || cluster.boundary() > 2 * allowed / k) {
                break;
            }
            BitSet rest = Regions.without(region, cluster.items());
            Split others = rest.isEmpty() ? null : best(rest, k - 1, allowed - cluster.boundary());
            if (others != null) {
                best = new Split(List.of(cluster.items()), 0).and(others, cluster.boundary());
                allowed = best.cut() - 1;
            }
        }
        return best;
    }

    /**
     * Take the cluster with at most 2/k of the cut. Either its boundary is a bond, or it leaves several pieces, whose
     * boundaries are bonds that add up to its own. If no piece is a single cluster, then the shortest has at most 1/k of
     * the cut, and from 2 to k - 3 clusters.
     */
    private @Nullable Split cutBonds(Bonds lister, BitSet region, int k, long lowerBound, long allowance) {
        Split best = null;
        long allowed = allowance;
        for (int own = 1; own <= Math.max(1, Math.min(k - 3, k / 2)); own++) {
            int shares = own == 1 ? 2 : 1;
            for (Enclosure side : lister.within(region, own, k, shares * allowed / k)) {
                if (allowed < lowerBound || side.boundary() > shares * allowed / k) {
                    break;
                }
                long left = allowed - side.boundary();
                Split first = least(side.items(), own, left);
                Split second =
                        first == null ? null : best(Regions.without(region, side.items()), k - own, left - first.cut());
                if (first != null && second != null) {
                    best = first.and(second, side.boundary());
                    allowed = best.cut() - 1;
                }
            }
        }
        return best;
    }

    /** The best split of a connected region, under an allowance that may be far too high to search with at once. */
    private @Nullable Split least(BitSet region, int k, long allowance) {
        if (k == 1) {
            return Regions.isCluster(tally, region) ? new Split(List.of(region), 0) : null;
        }
        for (long allowed = 0; ; allowed += 1 + allowed / STEPS_PER_DOUBLING) {
            Split split = best(region, k, Math.min(allowed, allowance));
            if (split != null || allowed >= allowance) {
                return split;
            }
        }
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
}
