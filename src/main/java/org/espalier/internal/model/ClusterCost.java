package org.espalier.internal.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.ToLongFunction;

/**
 * What one cluster adds to a criterion that is a sum over the clusters. The constraint model, column generation, local
 * search and the counting bounds each know the parts, and so serve every criterion that is made of them.
 */
public record ClusterCost(Set<Part> parts) {
    /** An amount that a cluster is charged with. */
    public enum Part {
        /** 1. */
        CLUSTER,
        /** Its deviation from the target. */
        DEVIATION,
        /** The weight of its minimum spanning tree. */
        WIRE_WEIGHT,
        /** The weight of the link to its parent. */
        LINK_WEIGHT,
        /** The weight of the cut edges that start in it. Each cut edge is thus charged to one of its two clusters. */
        CUT_WEIGHT,
        /** The number of those edges. */
        CUT_EDGES,
        /** Its items that came from another earlier cluster than the one that it is matched with. */
        MOVES,
        /** The sum over its items of weight times distance to its best head; see {@link HeadCosts}. */
        HEAD_DISTANCE,
        /** The same with the distance squared. */
        HEAD_INERTIA;

        public boolean hasHead() {
            return this == HEAD_DISTANCE || this == HEAD_INERTIA;
        }
    }

    public ClusterCost {
        parts = Collections.unmodifiableSet(EnumSet.copyOf(parts));
    }

    static ClusterCost of(Part first, Part... others) {
        return new ClusterCost(EnumSet.of(first, others));
    }

    public boolean has(Part part) {
        return parts.contains(part);
    }

    /** The sum of an amount over the parts. */
    public long sum(ToLongFunction<Part> amount) {
        return parts.stream().mapToLong(amount).sum();
    }
}
