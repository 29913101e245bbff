package org.espalier.internal.heuristic.local;

import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.jspecify.annotations.Nullable;

/** How far one small move typically changes a criterion. In these units, one range of temperatures suits them all. */
final class Units {
    private static final double LENGTH_UNIT = 0.5;
    private static final double CUT_UNIT = 4.5;

    private Units() {}

    static double of(Problem problem, Criterion criterion) {
        ItemGraph graph = problem.graph();
        Traits traits = Traits.of(criterion);
        return switch (traits.unit()) {
            case MOMENT, SECOND_MOMENT -> throw new UnsupportedOperationException("UNFINISHED");
            case EDGE_WEIGHT ->
                traits.charges(Part.CUT_WEIGHT)
                        ? CUT_UNIT * medianWeight(graph, null)
                        : LENGTH_UNIT * medianWeight(graph, new DisjointSets(graph.items()));
            case ITEM_WEIGHT -> itemWeight(problem);
            case COUNT -> traits.charges(Part.CUT_EDGES) ? CUT_UNIT : 1;
        };
    }

    static double itemWeight(Problem problem) {
        return problem.totalItemWeight() == 0 ? 1 : (double) problem.totalItemWeight() / problem.items();
    }

    /** The median positive weight: of a minimum spanning tree's edges if there are sets to build it in, or else of all. */
    private static double medianWeight(ItemGraph graph, @Nullable DisjointSets joined) {
        IntStack edges = new IntStack();
        for (int edge : graph.byWeight()) {
            if ((joined == null || joined.union(graph.source(edge), graph.target(edge))) && graph.weight(edge) > 0) {
                edges.push(edge);
            }
        }
        return edges.size() == 0 ? 1 : graph.weight(edges.get(edges.size() / 2));
    }
}
