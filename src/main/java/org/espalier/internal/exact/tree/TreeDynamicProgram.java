package org.espalier.internal.exact.tree;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.cluster.Piece;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Target;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic programming on an instance that is a tree, where every edge between clusters is a link. Going up from the
 * leaves, all that matters of a subtree is how many clusters are closed in it, and the make-up and the links of the one
 * that is still open. Those numbers are packed into one key, so that joining two subtrees adds their keys.
 */
public final class TreeDynamicProgram {
    /** A value that adds up over clusters and links. */
    public interface Cost {
        long ofCluster(long deviation, int links);

        long ofEdge(int edge, boolean isLink);

        boolean countsLinks();
    }

    /** The edges that a best solution cuts, and its value. */
    public record Optimum(BitSet links, long value) {}

    /** The cheapest way to a key, made of two smaller ways and perhaps a link between them. */
    private record Way(
            long key,
            long cost,
            @Nullable Way left,
            @Nullable Way right,
            int link) {}

    private static final int BYTES_PER_WAY = 400;

    private final Problem problem;
    private final CountingBounds counting;
    private final ClusterLimits limits;
    private final Cost cost;
    private final Budget budget;
    private final Target target;
    private final int bits;
    private final int linksShift;
    private final int closedShift;
    private final long[] totals;
    private long stepsLeft;

    /** The problem must be one that this {@link #suits}. Steps are the same on every run. */
    public TreeDynamicProgram(
            Problem problem, CountingBounds counting, ClusterLimits limits, Cost cost, long mostSteps, Budget budget) {
        this.problem = problem;
        this.counting = counting;
        this.limits = limits;
        this.cost = cost;
        this.budget = budget;
        stepsLeft = mostSteps;
        target = problem.makeUp(0);
        bits = fieldBits(problem);
        linksShift = bits * target.types();
        closedShift = linksShift + bits;
        totals = new long[target.types()];
        IntStream.range(0, problem.items()).forEach(item -> totals[problem.type(item)]++);
    }

    /** The keys know only types, and must fit in a long. */
    public static boolean suits(Problem problem) {
        return problem.isOneTree()
                && problem.graph().edges() == problem.items() - 1
                && !problem.layered()
                && problem.together().isEmpty()
                && problem.apart().isEmpty()
                && !problem.weighsItems()
                && fieldBits(problem) * (problem.types().size() + 2L) < Long.SIZE;
    }

    /** No field of a key, nor of a sum of two, exceeds the number of items. */
    private static int fieldBits(Problem problem) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(problem.items());
    }

    /** The best solution, if there is any. Throws {@link Stopped} if the steps, the budget or the memory run out. */
    public Optional<Optimum> solve() {
        long[] outside = totals.clone();
        return closings(open(0, -1, outside), 0, -1).values().stream()
                .filter(way -> limits.clusters().contains(way.key() >> closedShift))
                .min(Comparator.comparingLong(Way::cost))
                .map(TreeDynamicProgram::trace);
    }

    /** The ways to leave the item's cluster open. It takes the subtree's items off the counts. */
    private Map<Long, Way> open(int item, int edgeUp, long[] outside) {
        long own = 1L << (bits * problem.type(item));
        long[] outsideHere = totals.clone();
        outsideHere[problem.type(item)]--;
        Map<Long, Way> ways = Map.of(own, new Way(own, 0, null, null, -1));
        for (int edge : problem.graph().incident(item)) {
            if (edge != edgeUp) {
                Map<Long, Way> below = open(problem.graph().other(edge, item), edge, outsideHere);
                Map<Long, Way> joined = new HashMap<>();
                join(ways, below, cost.ofEdge(edge, false), joined);
                join(ways, closings(below, 1, edge), cost.ofEdge(edge, true), joined);
                joined.keySet().removeIf(key -> !restCanSplit(key, outsideHere));
                ways = joined;
            }
        }
        Arrays.setAll(outside, type -> outside[type] - (totals[type] - outsideHere[type]));
        return ways;
    }

    private void join(Map<Long, Way> above, Map<Long, Way> below, long edgeCost, Map<Long, Way> joined) {
        Way[] lower = below.values().toArray(Way[]::new);
        for (Way left : above.values()) {
            stepsLeft -= lower.length;
            if (stepsLeft < 0 || budget.spent()) {
                throw new Stopped();
            }
            if (joined.size() > Runtime.getRuntime().maxMemory() / BYTES_PER_WAY / problem.items() * 10) {
                throw new Stopped("the tables of the tree do not fit in memory");
            }
            for (Way right : lower) {
                if (canGrow(left.key() + right.key())) {
                    keepCheaper(
                            joined, left.key() + right.key(), left.cost() + right.cost() + edgeCost, left, right, -1);
                }
            }
        }
    }

    /** The ways to close the open cluster, each as what it adds to the key of the cluster above. */
    private Map<Long, Way> closings(Map<Long, Way> ways, int linksUp, int link) {
        Map<Long, Way> closed = new HashMap<>();
        for (Way way : ways.values()) {
            long size = 0;
            long deviation = 0;
            for (int type = 0; type < target.types(); type++) {
                size += field(way.key(), bits * type);
                deviation += target.deviation(type, field(way.key(), bits * type));
            }
            if (limits.size().contains(size) && deviation <= limits.deviation()) {
                long key =
                        (((way.key() >> closedShift) + 1) << closedShift) + (cost.countsLinks() ? 1L << linksShift : 0);
                keepCheaper(
                        closed,
                        key,
                        way.cost() + cost.ofCluster(deviation, field(way.key(), linksShift) + linksUp),
                        way,
                        null,
                        link);
            }
        }
        return closed;
    }

    /** Joining never lowers the open cluster's size or surplus, or the number of closed ones. */
    private boolean canGrow(long key) {
        int size = 0;
        int surplus = 0;
        for (int type = 0; type < target.types(); type++) {
            size += field(key, bits * type);
            surplus += Math.max(0, field(key, bits * type) - target.most(type));
        }
        return size <= limits.size().max()
                && surplus <= limits.deviation()
                && key >> closedShift < limits.clusters().max();
    }

    /** The items that are in no closed cluster must make up the clusters that remain. */
    private boolean restCanSplit(long key, long[] outside) {
        Piece rest = new Piece(target.types());
        for (int type = 0; type < target.types(); type++) {
            rest.ofType[type] = outside[type] + field(key, bits * type);
            rest.size += rest.ofType[type];
        }
        long closed = key >> closedShift;
        Interval parts =
                rest.clustersOfAnyWeight(limits, counting, limits.clusters().max() - closed);
        return !parts.isEmpty() && closed + parts.max() >= limits.clusters().min();
    }

    private static void keepCheaper(Map<Long, Way> ways, long key, long cost, Way left, @Nullable Way right, int link) {
        Way known = ways.get(key);
        if (known == null || cost < known.cost()) {
            ways.put(key, new Way(key, cost, left, right, link));
        }
    }

    private int field(long key, int shift) {
        return (int) (key >> shift) & ((1 << bits) - 1);
    }

    private static Optimum trace(Way best) {
        BitSet links = new BitSet();
        Deque<Way> open = new ArrayDeque<>(List.of(best));
        while (!open.isEmpty()) {
            Way way = open.pop();
            if (way.link() >= 0) {
                links.set(way.link());
            }
            Stream.of(way.left(), way.right()).filter(Objects::nonNull).forEach(open::push);
        }
        return new Optimum(links, best.cost());
    }
}
