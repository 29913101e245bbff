package org.espalier.internal.bound;

import java.util.Map;
import java.util.stream.IntStream;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.ClusterCost;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;

/** Lower bounds on the criteria that follow from counting alone. */
public final class CountingBounds {
    private final Problem problem;
    private final Forests forests;
    private final TreeForms forms;
    private final long[] typeTotals;
    private final long heaviestItem;
    private final boolean counts;
    private final boolean hasTreesEnough;

    public CountingBounds(Problem problem) {
        this(problem, true);
    }

    /** Without counting every lower bound is 0, which shows what the lower bounds gain. */
    public CountingBounds(Problem problem, boolean counts) {
        this.counts = counts;
        hasTreesEnough = problem.treesNeeded() <= problem.trees();
        this.problem = problem;
        forests = new Forests(problem.graph());
        forms = new TreeForms(problem);
        typeTotals = new long[problem.types().size()];
        IntStream.range(0, problem.items()).forEach(item -> typeTotals[problem.type(item)]++);
        heaviestItem = IntStream.range(0, problem.items())
                .mapToLong(problem::itemWeight)
                .max()
                .orElseThrow();
    }

    public TreeForms forms() {
        return forms;
    }

    /** Whether counting leaves a solution with exactly k clusters, of at most this size, within the bounds. */
    boolean allows(Bounds bounds, int k, long size) {
        return hasTreesEnough
                && k <= bounds.of(Criterion.Kind.CLUSTERS)
                && problem.quotas().stream()
                        .allMatch(quota -> quota.layer() != Quota.EVERY_LAYER
                                || ClusterLimits.canShare(quota.total(), k, quota.allowed()))
                && bounds.limits().entrySet().stream().allMatch(limit -> lower(limit.getKey(), k) <= limit.getValue())
                && (!counts || forms.fitsGraph(bounds, k, size));
    }

    public Forests forests() {
        return forests;
    }

    /** No solution with exactly k clusters has a lower value. */
    public long lower(Criterion criterion, int k) {
        return counts ? counted(criterion, k) : 0;
    }

    private long counted(Criterion criterion, int k) {
        int n = problem.items();
        boolean oneTree = problem.trees() == 1;
        // Some tree has at least the first number of clusters, and some tree at most the second.
        long largestTree = ceilDiv(k, problem.trees());
        long smallestTree = Math.max(1, k / problem.trees());
        return switch (criterion.kind()) {
            // The largest deviation is at least their mean.
            case BALANCE -> ceilDiv(deviationSum(typeTotals, k, true), k);

            case SIZE_SPREAD -> n % k == 0 ? 0 : 1;
            case WEIGHT_SPREAD -> weightSpread(k);

            case DEGREE -> oneTree ? degree(criterion.parameter(), k) : 0;
            // A tree on three clusters or more has a cluster with two links.
            case MAX_DEGREE, DIAMETER -> Math.min(2, largestTree - 1);
            case HUBS -> largestTree >= 3 ? 1 : 0;
            // A tree is less deep than it has clusters, and a second cluster is at least at depth 1.
            case HEIGHT ->
                criterion.parameter() == 0
                        ? Math.min(1, largestTree - 1)
                        : Math.max(0, criterion.parameter() - (smallestTree - 1));
            case DEPTH -> Math.min(1, largestTree - 1);
            case SUBTREE_SPREAD -> oneTree && k == 2 ? 1 : 0;
            case SHAPE -> 0;
            case HEAVIEST -> Math.max(heaviestItem, ceilDiv(problem.totalItemWeight(), k));
            case BALANCE_SUM, CLUSTERS, LINKS, WIRING, COST, CUT, CUT_EDGES, MOVES, DISTANCE, INERTIA ->
                lowerOfSum(Traits.of(criterion).cost(), k);
        };
    }

    private long lowerOfSum(ClusterCost cost, int k) {
        int n = problem.items();
        long apart = cost.sum(part -> switch (part) {
            case CLUSTER -> k;
            case DEVIATION -> deviationSum(typeTotals, k, true);
            case WIRE_WEIGHT -> forests.lightest(n - k);
            // The links are a forest of the items, and the cut edges hold one that joins the clusters of each part.
            case LINK_WEIGHT -> forests.lightest(k - problem.trees());
            case CUT_WEIGHT -> forests.lightest(k - problem.parts());
            case CUT_EDGES -> Math.max(0, k - problem.parts());
            case MOVES, HEAD_DISTANCE, HEAD_INERTIA -> 0;
        });
        // Wires and links together span the items.
        boolean spans = cost.has(Part.WIRE_WEIGHT) && cost.has(Part.LINK_WEIGHT);
        return spans
                ? apart
                        - forests.lightest(n - k)
                        - forests.lightest(k - problem.trees())
                        + forests.lightest(n - problem.trees())
                : apart;
    }

    /** For an odd D, the sum of |degree - D| has the parity of the sum of degree - 1, which is k - 2. */
    public boolean canBe(Criterion criterion, long value) {
        Interval k = problem.clusters();
        boolean hasParity = criterion.kind() == Criterion.Kind.DEGREE
                && criterion.parameter() % 2 == 1
                && problem.trees() == 1
                && k.isFixed()
                && k.min() >= 2;
        return !hasParity || (value - k.min()) % 2 == 0;
    }

    /** The same solutions, with each bound lowered to a value that its criterion can take. */
    public Bounds tightened(Bounds bounds) {
        Bounds tighter = bounds;
        for (Map.Entry<Criterion, Long> limit : bounds.limits().entrySet()) {
            tighter = canBe(limit.getKey(), limit.getValue())
                    ? tighter
                    : tighter.and(limit.getKey(), limit.getValue() - 1);
        }
        return tighter;
    }

    /** No solution has a higher value. */
    public long upper(Criterion criterion) {
        long n = problem.items();
        long k = problem.clusters().max();
        long target = IntStream.range(0, problem.layers())
                .mapToLong(layer -> problem.makeUp(layer).size().min())
                .max()
                .orElseThrow();
        return switch (criterion.kind()) {
            case BALANCE -> n + target;
            case SIZE_SPREAD -> n;
            case WEIGHT_SPREAD, HEAVIEST -> problem.totalItemWeight();
            case DEGREE -> k * (2 + criterion.parameter());
            case HEIGHT -> Math.max(k, criterion.parameter());
            case MAX_DEGREE, HUBS, DEPTH, DIAMETER, SUBTREE_SPREAD, SHAPE -> k;
            case BALANCE_SUM, CLUSTERS, LINKS, WIRING, COST, CUT, CUT_EDGES, MOVES, DISTANCE, INERTIA ->
                upperOfSum(Traits.of(criterion).cost(), n + k * target);
        };
    }

    private long upperOfSum(ClusterCost cost, long deviationSum) {
        return cost.sum(part -> switch (part) {
            case CLUSTER -> problem.clusters().max();
            case DEVIATION -> deviationSum;
            case WIRE_WEIGHT, CUT_WEIGHT -> problem.totalEdgeWeight();
            // No edge is both a wire and a link.
            case LINK_WEIGHT -> cost.has(Part.WIRE_WEIGHT) ? 0 : problem.totalEdgeWeight();
            case CUT_EDGES -> problem.graph().edges();
            case MOVES -> problem.items();
            case HEAD_DISTANCE, HEAD_INERTIA -> problem.headCosts(part).largestSum();
        });
    }

    /** The least sum of deviations of so many of a solution's clusters, which hold these counts of each type. */
    public long deviationSumOfPart(long[] counts, int clusters) {
        return deviationSum(counts, clusters, false);
    }

    /** By the triangle inequality, the deviations add up to at least the distance from the counts to the targets' sum. */
    private long deviationSum(long[] counts, int clusters, boolean whole) {
        long sum = 0;
        for (int type = 0; type < counts.length; type++) {
            long fewest = 0;
            long most = 0;
            for (int layer = 0; layer < problem.layers(); layer++) {
                Interval count = problem.clustersIn(layer);
                long certain = problem.layers() == 1 ? clusters : whole ? Math.min(count.min(), clusters) : 0;
                fewest += certain * problem.makeUp(layer).fewest(type);
                most += Math.min(count.max(), clusters) * problem.makeUp(layer).most(type);
            }
            sum += Math.max(0, Math.max(fewest - counts[type], counts[type] - most));
        }
        return sum;
    }

    public static long ceilDiv(long dividend, long divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }

    /** One cluster weighs at least the mean and at least the heaviest item; the others share what is left. */
    private long weightSpread(int k) {
        long heaviest = Math.max(heaviestItem, ceilDiv(problem.totalItemWeight(), k));
        return k == 1 ? 0 : heaviest - (problem.totalItemWeight() - heaviest) / (k - 1);
    }

    /**
     * Over the h clusters with two links or more, the degrees less 1 add up to k - 2. So the sum of |degree - D| is at
     * least |k - 2 - h(D - 1)|, which for D = 3 is at best the parity of k.
     */
    private static long degree(int wanted, int k) {
        if (k < 3) {
            return 0;
        }
        long nearest = wanted < 2 ? 1 : Math.max(1, (k - 2) / (wanted - 1));
        return Math.min(Math.abs(k - 2 - nearest * (wanted - 1)), Math.abs(k - 2 - (nearest + 1) * (wanted - 1)));
    }
}
