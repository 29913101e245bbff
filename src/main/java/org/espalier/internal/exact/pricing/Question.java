package org.espalier.internal.exact.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.bound.EdgeFixing;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.DualLog;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.ClusterCost;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;

/**
 * A set-partitioning problem: the least sum of cluster costs within a box. Its rows are, in this order, one for each item,
 * one for the number of clusters, one for each earlier cluster where moves count, and one for each bound on another sum.
 */
final class Question {
    /** No sum may reach this, so that scaled costs and duals stay far within a long. */
    static final long LARGEST_SUM = 1L << 44;

    private static final long FINEST_SCALE = 1L << 20;

    /** A bound on a sum that is not the one to be minimised. */
    record Side(ClusterCost cost, long most, long largest) {}

    final Problem problem;
    final Criterion minimised;
    final ClusterCost cost;
    final Bounds box;
    final ClusterLimits limits;
    final List<Side> sides;
    /** Edges that span the graph, and that are enough to connect and to price each cluster of a solution in the box. */
    final BitSet edges;
    /** The number of earlier clusters that have a row. */
    final int matches;
    /** No solution's sum is higher. */
    final long largest;
    /** Whole-number duals are in units of one over this. */
    final long scale;
    /** About what one item adds to the sum. Floating-point costs and duals are in this unit. */
    final double unit;

    /** The limits are those of the box, and are not empty. */
    Question(Context context, Criterion minimised, Bounds box, ClusterLimits limits) {
        problem = context.problem();
        CountingBounds counting = context.counting();
        this.minimised = minimised;
        this.box = box;
        this.limits = limits;
        cost = Traits.of(minimised).cost();
        sides = box.without(minimised).limits().entrySet().stream()
                .filter(bound -> Traits.of(bound.getKey()).addsUpOverClusters()
                        && bound.getValue() < counting.upper(bound.getKey()))
                .map(bound ->
                        new Side(Traits.of(bound.getKey()).cost(), bound.getValue(), counting.upper(bound.getKey())))
                .toList();
        matches = charges(Part.MOVES) ? problem.earlierClusters() : 0;
        largest = counting.upper(minimised);
        scale = Math.min(FINEST_SCALE, Long.highestOneBit(LARGEST_SUM / (largest + 1)));
        int n = problem.items();
        EdgeFixing fixing = context.edges(box, limits);
        boolean cuts = charges(Part.CUT_WEIGHT) || charges(Part.CUT_EDGES);
        edges = problem.graph().spanningAnd(edge -> cuts || fixing.allowsWires(edge));
        unit = Math.max(1, cost.sum(part -> switch (part) {
            case WIRE_WEIGHT -> counting.forests().lightest(n - 1) / n;
            case CUT_WEIGHT -> problem.totalEdgeWeight() / (2L * n);
            case HEAD_DISTANCE, HEAD_INERTIA -> problem.headCosts(part).typical();
            case CLUSTER, DEVIATION, LINK_WEIGHT, CUT_EDGES, MOVES -> 1;
        }));
    }

    boolean charges(Part part) {
        return cost.has(part) || sides.stream().anyMatch(side -> side.cost().has(part));
    }

    /** A part with heads that it charges, the minimised one first. */
    Optional<Part> headed() {
        return Stream.concat(cost.parts().stream(), sides.stream().flatMap(side -> side.cost().parts().stream()))
                .filter(Part::hasHead)
                .findFirst();
    }

    /** Whether patterns that are allowed one by one make a partition that keeps the rows. */
    boolean isSolvedBy(List<Pattern> patterns) {
        int[] covered = patterns.stream()
                .flatMapToInt(pattern -> Arrays.stream(pattern.items))
                .toArray();
        return covered.length == problem.items()
                && Arrays.stream(covered).distinct().count() == covered.length
                && limits.clusters().contains(patterns.size())
                && keeps(patterns, cost, box.of(minimised))
                && sides.stream().allMatch(side -> keeps(patterns, side.cost(), side.most()))
                && IntStream.range(0, matches)
                        .allMatch(match -> patterns.stream()
                                        .filter(pattern -> pattern.match == match)
                                        .count()
                                <= 1);
    }

    private static boolean keeps(List<Pattern> patterns, ClusterCost cost, long most) {
        return patterns.stream().mapToLong(pattern -> pattern.cost(cost)).sum() <= most;
    }

    /** The number of independent cycles in its edges. */
    int cycles() {
        return edges.cardinality() - problem.items() + problem.parts();
    }

    int countRow() {
        return problem.items();
    }

    int matchRow(int match) {
        return countRow() + 1 + match;
    }

    int sideRow(int side) {
        return matchRow(matches) + side;
    }

    int rows() {
        return sideRow(sides.size());
    }

    /** A side's row is divided by this, which brings its numbers near 1. */
    double sideUnit(int side) {
        return Math.max(1, (double) sides.get(side).most() / problem.items());
    }

    /** The least whole value that a scaled bound leaves. */
    long roundUp(long scaled) {
        return CountingBounds.ceilDiv(scaled, scale);
    }

    /** Duals under which a cluster of any size costs about nothing. */
    double[] firstDuals() {
        double[] duals = cutShifts();
        if (cost.has(Part.WIRE_WEIGHT) || cost.parts().stream().anyMatch(Part::hasHead)) {
            Arrays.setAll(duals, row -> duals[row] + (row < countRow() ? 1 : 0));
            duals[countRow()] = cost.has(Part.WIRE_WEIGHT) ? -1 : 0;
        }
        return duals;
    }

    /** These duals and patterns as others can use them. */
    DualLog.Logged logged(double[] duals, List<Pattern> patterns) {
        double[] own = cutShifts();
        Arrays.setAll(own, row -> (duals[row] - own[row]) * unit);
        return new DualLog.Logged(
                Arrays.copyOf(own, countRow()),
                own[countRow()],
                Arrays.copyOfRange(own, matchRow(0), sideRow(0)),
                patterns.stream()
                        .map(pattern -> new DualLog.Matched(pattern.items, pattern.match))
                        .toList());
    }

    /** A cut edge is charged to its source alone. These duals move half of that charge to its target. */
    private double[] cutShifts() {
        double[] duals = new double[rows()];
        ItemGraph graph = problem.graph();
        for (int edge = 0; edge < graph.edges(); edge++) {
            double charge = (cost.has(Part.CUT_WEIGHT) ? graph.weight(edge) : 0) + (cost.has(Part.CUT_EDGES) ? 1.0 : 0);
            duals[graph.source(edge)] += charge / 2 / unit;
            duals[graph.target(edge)] -= charge / 2 / unit;
        }
        return duals;
    }
}
