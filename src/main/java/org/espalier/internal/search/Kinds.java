package org.espalier.internal.search;

import java.util.EnumSet;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** The traits of criteria that decide how a subproblem is best attacked. */
final class Kinds {
    private Kinds() {}

    /** Whether the value depends on the links or the root. */
    static boolean needsTree(Criterion criterion) {
        return switch (criterion.kind()) {
            case BALANCE, BALANCE_SUM, SIZE_SPREAD, WEIGHT_SPREAD, CLUSTERS, WIRING, CUT, CUT_EDGES, MOVES -> false;
            case DEGREE, MAX_DEGREE, HUBS, HEIGHT, DEPTH, DIAMETER, SUBTREE_SPREAD, SHAPE, LINKS, COST -> true;
        };
    }

    /** Whether the value is a sum over clusters and links, which the linear relaxation bounds well. */
    static boolean isAdditive(Criterion criterion) {
        return EnumSet.of(Kind.BALANCE_SUM, Kind.CLUSTERS, Kind.LINKS, Kind.WIRING, Kind.COST, Kind.CUT, Kind.CUT_EDGES)
                .contains(criterion.kind());
    }

    /** Whether a low bound on it keeps the catalogue small, so that it is best raised one step at a time. */
    static boolean isLadder(Criterion criterion) {
        return criterion.kind() == Kind.BALANCE || criterion.kind() == Kind.SIZE_SPREAD;
    }

    /** Whether {@link Limits} says all that the bounds do. */
    static boolean onlyLimitClusters(Bounds bounds) {
        return bounds.limits().keySet().stream()
                .allMatch(criterion -> criterion.kind() == Kind.BALANCE || criterion.kind() == Kind.CLUSTERS);
    }

    static Bounds withoutTree(Bounds bounds) {
        Bounds kept = bounds;
        for (Criterion criterion : bounds.limits().keySet()) {
            kept = needsTree(criterion) ? kept.without(criterion) : kept;
        }
        return kept;
    }
}
