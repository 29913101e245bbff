package org.espalier.internal.heuristic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** The paper's strategy 4: divides the items into layers, and clusters each layer by itself. */
final class ItemLayers {
    private ItemLayers() {}

    static void cluster(Grouping grouping) {
        Problem problem = grouping.problem;
        ItemGraph graph = problem.graph();
        int[] layerOf = problem.layered() ? byPinsAndTypes(problem) : byLeaves(graph);
        List<String> names = problem.layered()
                ? problem.kinds().stream()
                        .map(layer -> (problem.ranksLayers() ? "layer '" : "group '") + layer.name() + "'")
                        .toList()
                : List.of("the inner items of a tree with many leaves", "its leaves");
        IntStream.range(0, names.size())
                .forEach(layer -> grouping.explain(() -> names.get(layer) + ": "
                        + grouping.name(IntStream.range(0, layerOf.length)
                                .filter(item -> layerOf[item] == layer)
                                .boxed()
                                .toList())));
        int[] inside = IntStream.range(0, graph.edges())
                .filter(edge -> layerOf[graph.source(edge)] == layerOf[graph.target(edge)])
                .toArray();
        RegionGrowing.cover(
                grouping, Graphs.subgraph(graph, inside), item -> problem.layered() ? layerOf[item] : Problem.NONE);
    }

    private static int[] byLeaves(ItemGraph graph) {
        int[] edges = TreeGrowth.grow(graph, new int[graph.items()], Graphs.busiest(graph), TreeStyle.LEAFY);
        ItemGraph tree = Graphs.subgraph(graph, edges);
        return IntStream.range(0, graph.items())
                .map(item -> tree.neighbours(item).length > 1 ? 0 : 1)
                .toArray();
    }

    /**
     * Each type's items are shared among the layers in proportion to their demand, with those nearest to the top in the
     * highest. An item that no layer asks for follows its neighbour toward the top.
     */
    private static int[] byPinsAndTypes(Problem problem) {
        int[] counts = new int[problem.types().size()];
        IntStream.range(0, problem.items()).forEach(item -> counts[problem.type(item)]++);
        // Per type, the demand of each layer and all above it.
        long[][] demand = new long[counts.length][problem.layers()];
        for (int type = 0; type < counts.length; type++) {
            for (int layer = 0; layer < problem.layers(); layer++) {
                long clusters = Math.min(
                        problem.clustersIn(layer).max(),
                        Math.max(1, problem.clustersIn(layer).min()));
                demand[type][layer] = (layer == 0 ? 0 : demand[type][layer - 1])
                        + clusters * problem.makeUp(layer).fewest(type);
            }
        }
        int last = problem.layers() - 1;
        BitSet roots = new BitSet();
        if (problem.ranksLayers()) {
            Arrays.stream(problem.rootItems()).forEach(roots::set);
        }
        int[] top = IntStream.range(0, problem.items())
                .filter(item -> {
                    long[] wanted = demand[problem.type(item)];
                    return problem.pin(item) == 0 || roots.get(item) || (wanted[0] > 0 && wanted[0] == wanted[last]);
                })
                .toArray();
        ItemGraph graph = problem.graph();
        Graphs.Walk walk =
                Graphs.walk(graph, Graphs.inEveryPart(Graphs.parts(graph), top, Arrays.stream(Graphs.centres(graph))));
        int[] layerOf = new int[problem.items()];
        int[] dealt = new int[counts.length];
        for (int item : walk.order()) {
            int type = problem.type(item);
            double place = (dealt[type]++ + 0.5) / counts[type] * demand[type][last];
            if (problem.pin(item) != Problem.NONE) {
                layerOf[item] = Math.min(last, problem.pin(item));
            } else if (demand[type][last] == 0) {
                layerOf[item] = layerOf[walk.parent()[item]];
            } else if (!roots.get(item)) {
                layerOf[item] = (int)
                        Arrays.stream(demand[type]).filter(sum -> sum <= place).count();
            }
        }
        return layerOf;
    }
}
