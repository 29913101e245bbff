package org.espalier.internal.exact.peeling;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.cluster.Tally;
import org.espalier.internal.model.Faces;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One try at splitting a region anew. It carves off one cluster after another, each with a weight in a window and as
 * short a boundary as it can, and leaves the rest connected. Where the region's weight does not let all clusters into the
 * window, the last takes what is left.
 */
final class Carving {
    // So many steps double the allowed boundary. Growth is held back by weight too, and can take longer ones.
    private static final int STEPS_OF_CYCLES = 12;
    private static final int STEPS_OF_GROWTH = 3;
    private static final int SHARES_OF_WORK = 4;
    private static final int MOST_FOUND = 50_000;
    private static final int ENCLAVES_ONCE_IN = 8;

    private final Problem problem;
    private final @Nullable Faces faces;
    private final ClusterLimits limits;
    private final Interval window;
    private final long[] length;
    private final SplittableRandom random;
    private final Tally rules;

    /**
     * @param faces those of the whole graph, or null if it is not planar
     * @param limits what every cluster must keep, but for its weight
     * @param length small, and at least 1 for each edge
     */
    Carving(
            Problem problem,
            @Nullable Faces faces,
            ClusterLimits limits,
            Interval window,
            long[] length,
            SplittableRandom random) {
        this.problem = problem;
        this.faces = faces;
        this.limits = limits;
        this.window = window;
        this.length = length;
        this.random = random;
        rules = tally(new Interval(0, Long.MAX_VALUE));
    }

    /** The clusters of the connected region, or an empty list. Throws {@link Stopped} if the work is spent. */
    List<BitSet> split(BitSet region, int k, Work work) {
        if (k == 1) {
            return Regions.isCluster(rules, region) ? List.of(region) : List.of();
        }
        Interval fair = Bonds.share(window, Regions.weight(problem, region), 1, k);
        Interval weight = fair.isEmpty() ? window : fair;
        int heaviest = region.stream()
                .reduce((a, b) -> problem.itemWeight(b) > problem.itemWeight(a) ? b : a)
                .orElseThrow();
        // An item that fills most of its cluster leaves few ways to grow it, which walks in the dual graph cannot see.
        boolean crowded = random.nextLong(weight.max() / 2 + 1) + weight.max() / 3 < problem.itemWeight(heaviest);
        // The heaviest item has the fewest clusters to choose from, and any other adds variety.
        int anchor = crowded || random.nextBoolean()
                ? heaviest
                : region.stream().toArray()[random.nextInt(region.cardinality())];
        boolean grows = faces == null || crowded;
        LongFunction<List<Enclosure>> lister = faces == null || crowded
                ? byGrowth(region, weight, anchor, work)
                : byCycles(faces, region, weight, anchor, work);
        int stepsPerDoubling = grows ? STEPS_OF_GROWTH : STEPS_OF_CYCLES;
        work.add(Work.STEPS_PER_ITEM * problem.graph().edges());
        long end = Math.min(Walks.reach(1), innerLength(region));
        for (long tried = 0; tried < end; ) {
            long longest = Math.min(end, tried + 1 + tried / stepsPerDoubling);
            for (Enclosure cluster : lister.apply(longest)) {
                List<BitSet> others =
                        cluster.boundary() > tried ? splitRest(region, cluster.items(), k, work) : List.of();
                if (!others.isEmpty()) {
                    return Stream.concat(Stream.of(cluster.items()), others.stream())
                            .toList();
                }
            }
            tried = longest;
        }
        return List.of();
    }

    private List<BitSet> splitRest(BitSet region, BitSet cluster, int k, Work work) {
        work.add(Work.STEPS_PER_ITEM * region.cardinality());
        BitSet rest = Regions.without(region, cluster);
        boolean sound = ClusterLimits.canShare(rest.cardinality(), k - 1L, limits.size())
                && Regions.isCluster(rules, cluster)
                && Regions.firstPiece(problem.graph(), rest).equals(rest);
        if (!sound) {
            return List.of();
        }
        // A rest that cannot be split may take very long to show it, and the next cluster may leave a better one.
        Work share = work.part(SHARES_OF_WORK);
        try {
            return split(rest, k - 1, share);
        } catch (Stopped e) {
            return List.of();
        } finally {
            work.add(share.done());
        }
    }

    private LongFunction<List<Enclosure>> byGrowth(BitSet region, Interval weight, int anchor, Work work) {
        ShortBoundaries boundaries = new ShortBoundaries(problem.graph(), length, tally(weight), MOST_FOUND, work);
        return longest -> boundaries.within(region, new int[] {anchor}, longest, true);
    }

    private LongFunction<List<Enclosure>> byCycles(Faces drawn, BitSet region, Interval weight, int anchor, Work work) {
        // With this surcharge, only the sets that hold the anchor are heavy enough.
        long surcharge = Math.max(weight.max(), Regions.weight(problem, region)) + 1;
        DualGraph dual = new DualGraph(
                problem.graph(),
                drawn,
                item -> problem.itemWeight(item) + (item == anchor ? surcharge : 0),
                length,
                region,
                work);
        Interval charged = new Interval(weight.min() + surcharge, weight.max() + surcharge);
        // Most clusters reach the rim of the region, and their cycles are far cheaper to find than all.
        int first =
                random.nextInt(ENCLAVES_ONCE_IN) == 0 ? dual.faces() : Math.min(dual.faces(), Math.max(1, dual.holes));
        return longest -> new Cycles(dual, charged, false, longest, MOST_FOUND, work).through(first);
    }

    private long innerLength(BitSet region) {
        ItemGraph graph = problem.graph();
        return IntStream.range(0, graph.edges())
                .filter(edge -> region.get(graph.source(edge)) && region.get(graph.target(edge)))
                .mapToLong(edge -> length[edge])
                .sum();
    }

    private Tally tally(Interval weight) {
        return new Tally(problem, limits.withWeight(weight), 0);
    }
}
