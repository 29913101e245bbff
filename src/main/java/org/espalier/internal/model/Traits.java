package org.espalier.internal.model;

import java.util.Objects;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.problem.Criterion;
import org.jspecify.annotations.Nullable;

/**
 * The one table of what each criterion is like. Code that treats a family of criteria alike asks here, and names none.
 *
 * @param reads how much of a solution the value depends on
 * @param unit what the value is measured in
 * @param needs the key that a model must have to use it
 * @param fold how the value is made from the clusters
 * @param sum what each cluster adds, exactly where the fold is {@link Fold#SUM}
 */
public record Traits(
        Reads reads,
        Unit unit,
        Needs needs,
        Fold fold,
        @Nullable ClusterCost sum) {
    /** Each includes the one before it. */
    public enum Reads {
        /** The partition, and each cluster's layer. */
        CLUSTERS,
        /** The links too. */
        TREE,
        /** The root too. */
        ROOTED_TREE
    }

    public enum Unit {
        COUNT,
        EDGE_WEIGHT,
        ITEM_WEIGHT,
        /** Item weight times distance. */
        MOMENT,
        /** Item weight times distance squared. */
        SECOND_MOMENT
    }

    public enum Needs {
        NOTHING,
        TARGET,
        SHAPE,
        EARLIER_SOLUTION
    }

    public enum Fold {
        /** The sum of a {@link ClusterCost}. */
        SUM,
        /** The largest, or the spread, of an amount of each cluster. A bound on it limits every single cluster. */
        EXTREME,
        /** It depends on the clusters' numbers of links alone. */
        DEGREES,
        /** It takes a walk over the whole tree. */
        WALK
    }

    public static Traits of(Criterion criterion) {
        return switch (criterion.kind()) {
            case BALANCE -> extreme(Unit.COUNT, Needs.TARGET);
            case SIZE_SPREAD -> extreme(Unit.COUNT, Needs.NOTHING);
            case WEIGHT_SPREAD, HEAVIEST -> extreme(Unit.ITEM_WEIGHT, Needs.NOTHING);
            case BALANCE_SUM -> sum(Reads.CLUSTERS, Unit.COUNT, Needs.TARGET, Part.DEVIATION);
            case CLUSTERS -> sum(Reads.CLUSTERS, Unit.COUNT, Needs.NOTHING, Part.CLUSTER);
            case WIRING -> sum(Reads.CLUSTERS, Unit.EDGE_WEIGHT, Needs.NOTHING, Part.WIRE_WEIGHT);
            case CUT -> sum(Reads.CLUSTERS, Unit.EDGE_WEIGHT, Needs.NOTHING, Part.CUT_WEIGHT);
            case CUT_EDGES -> sum(Reads.CLUSTERS, Unit.COUNT, Needs.NOTHING, Part.CUT_EDGES);
            case MOVES -> sum(Reads.CLUSTERS, Unit.COUNT, Needs.EARLIER_SOLUTION, Part.MOVES);
            case DISTANCE -> sum(Reads.CLUSTERS, Unit.MOMENT, Needs.NOTHING, Part.HEAD_DISTANCE);
            case INERTIA -> sum(Reads.CLUSTERS, Unit.SECOND_MOMENT, Needs.NOTHING, Part.HEAD_INERTIA);
            case LINKS -> sum(Reads.TREE, Unit.EDGE_WEIGHT, Needs.NOTHING, Part.LINK_WEIGHT);
            case COST -> sum(Reads.TREE, Unit.EDGE_WEIGHT, Needs.NOTHING, Part.WIRE_WEIGHT, Part.LINK_WEIGHT);
            case DEGREE, MAX_DEGREE, HUBS -> form(Reads.TREE, Needs.NOTHING, Fold.DEGREES);
            case DIAMETER -> form(Reads.TREE, Needs.NOTHING, Fold.WALK);
            case SHAPE -> form(Reads.TREE, Needs.SHAPE, Fold.WALK);
            case HEIGHT, DEPTH, SUBTREE_SPREAD -> form(Reads.ROOTED_TREE, Needs.NOTHING, Fold.WALK);
        };
    }

    /** How the value on a disconnected graph is made from the values of its parts. */
    public enum OverParts {
        SUM,
        LARGEST,
        /** It compares the clusters of different parts. */
        COUPLED
    }

    public static OverParts overParts(Criterion criterion) {
        return switch (criterion.kind()) {
            case BALANCE_SUM, CLUSTERS, WIRING, CUT, CUT_EDGES, DISTANCE, INERTIA, LINKS, COST, DEGREE, HUBS ->
                OverParts.SUM;
            case BALANCE, HEAVIEST, MAX_DEGREE, DIAMETER, HEIGHT, DEPTH, SUBTREE_SPREAD -> OverParts.LARGEST;
            case SIZE_SPREAD, WEIGHT_SPREAD, MOVES, SHAPE -> OverParts.COUPLED;
        };
    }

    public boolean readsTree() {
        return reads != Reads.CLUSTERS;
    }

    public boolean readsRoot() {
        return reads == Reads.ROOTED_TREE;
    }

    /** Whether it judges the form of the tree, rather than its weight. */
    public boolean judgesForm() {
        return fold == Fold.DEGREES || fold == Fold.WALK;
    }

    /** Whether it is a sum whose terms the clusters settle, whatever their tree. */
    public boolean addsUpOverClusters() {
        return fold == Fold.SUM && !readsTree();
    }

    /** Whether it is a sum with this part. */
    public boolean charges(Part part) {
        return sum != null && sum.has(part);
    }

    /** Whether it measures from each cluster's head. */
    public boolean hasHeads() {
        return charges(Part.HEAD_DISTANCE) || charges(Part.HEAD_INERTIA);
    }

    /** Only for a sum. */
    public ClusterCost cost() {
        return Objects.requireNonNull(sum);
    }

    /** Whether a bound on it limits each cluster and has few values, so that it is best raised one step at a time. */
    public boolean isLadder() {
        return fold == Fold.EXTREME && unit == Unit.COUNT;
    }

    private static Traits sum(Reads reads, Unit unit, Needs needs, Part first, Part... others) {
        return new Traits(reads, unit, needs, Fold.SUM, ClusterCost.of(first, others));
    }

    private static Traits extreme(Unit unit, Needs needs) {
        return new Traits(Reads.CLUSTERS, unit, needs, Fold.EXTREME, null);
    }

    private static Traits form(Reads reads, Needs needs, Fold fold) {
        return new Traits(reads, Unit.COUNT, needs, fold, null);
    }
}
