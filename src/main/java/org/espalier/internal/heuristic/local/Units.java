package org.espalier.internal.heuristic.local;

import java.util.stream.IntStream;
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

    private static final double MOMENT_UNIT = 4;
    private static final int SAMPLED_EDGES = 64;

    private Units() {}

    static double of(Problem problem, Criterion criterion) {
        ItemGraph graph = problem.graph();
        Traits traits = Traits.of(criterion);
        return switch (traits.unit()) {
            case MOMENT -> MOMENT_UNIT * itemWeight(problem) * stride(problem);
            // A cluster of s items in the plane is about the root of s strides wide.
            case SECOND_MOMENT ->
                MOMENT_UNIT
                        * itemWeight(problem)
                        * StrictMath.pow(stride(problem), 2)
                        * Math.sqrt((double) problem.items()
                                / Math.max(1, problem.clusters().max()));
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

    /** The median positive distance between neighbours, by the model's metric. */
    private static double stride(Problem problem) {
        ItemGraph graph = problem.graph();
        long[] lengths = IntStream.iterate(
                        0, edge -> edge < graph.edges(), edge -> edge + 1 + graph.edges() / SAMPLED_EDGES)
                .mapToLong(edge -> problem.distances().from(graph.source(edge))[graph.target(edge)])
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        return lengths.length == 0 ? 1 : lengths[lengths.length / 2];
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
