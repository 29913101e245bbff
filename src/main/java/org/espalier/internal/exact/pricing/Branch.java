package org.espalier.internal.exact.pricing;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.ItemGraph;

/** What a node of the search tree asks of every cluster: limits, and edges that are inner or cut. It is immutable. */
final class Branch {
    final ClusterLimits limits;
    private final ItemGraph graph;
    private final BitSet inner;
    private final BitSet cut;
    private final int[] decided;

    Branch(ItemGraph graph, ClusterLimits limits) {
        this(graph, limits, new BitSet(), new BitSet());
    }

    private Branch(ItemGraph graph, ClusterLimits limits, BitSet inner, BitSet cut) {
        this.graph = graph;
        this.limits = limits;
        this.inner = inner;
        this.cut = cut;
        decided = IntStream.concat(inner.stream(), cut.stream()).toArray();
    }

    /** The same, with the ends of an undecided edge in one cluster, or in two. */
    Branch with(int edge, boolean together) {
        BitSet more = (BitSet) (together ? inner : cut).clone();
        more.set(edge);
        return new Branch(graph, limits, together ? more : inner, together ? cut : more);
    }

    Branch within(ClusterLimits tighter) {
        return new Branch(graph, tighter, inner, cut);
    }

    boolean mustBeInner(int edge) {
        return inner.get(edge);
    }

    boolean mustBeCut(int edge) {
        return cut.get(edge);
    }

    /** The pattern must keep the model's own rules. */
    boolean allows(Pattern pattern) {
        if (!limits.size().contains(pattern.items.length)
                || !limits.weight().contains(pattern.weight)
                || pattern.amount(Part.DEVIATION) > limits.deviation()) {
            return false;
        }
        for (int edge : decided) {
            boolean source = pattern.holds(graph.source(edge));
            boolean target = pattern.holds(graph.target(edge));
            if (inner.get(edge) ? source != target : source && target) {
                return false;
            }
        }
        return true;
    }
}
