package org.espalier.internal.heuristic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.espalier.internal.model.ItemGraph;
import org.jgrapht.Graph;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.Pseudograph;

/** Walks and subgraphs, on items and on clusters alike. */
final class Graphs {
    private Graphs() {}

    /**
     * A breadth-first walk.
     *
     * @param order the vertices reached, nearest first
     * @param parent each vertex's predecessor; a start is its own
     * @param depth each vertex's distance, or -1 if it is not reached
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to box.
    record Walk(int[] order, int[] parent, int[] depth) {
        int farthest() {
            return order[order.length - 1];
        }

        int reach() {
            return depth[farthest()];
        }
    }

    static Walk walk(ItemGraph graph, int... starts) {
        int[] order = Arrays.copyOf(starts, graph.items());
        int[] parent = new int[graph.items()];
        int[] depth = new int[graph.items()];
        Arrays.fill(depth, -1);
        for (int start : starts) {
            parent[start] = start;
            depth[start] = 0;
        }
        int reached = starts.length;
        for (int i = 0; i < reached; i++) {
            for (int next : graph.neighbours(order[i])) {
                if (depth[next] < 0) {
                    depth[next] = depth[order[i]] + 1;
                    parent[next] = order[i];
                    order[reached++] = next;
                }
            }
        }
        return new Walk(Arrays.copyOf(order, reached), parent, depth);
    }

    /** A walk from a far end. In a tree it spans a longest path. */
    static Walk across(ItemGraph graph) {
        return walk(graph, walk(graph, 0).farthest());
    }

    /** The middle of a long shortest path. In a tree it is a centre. */
    static int centre(ItemGraph graph) {
        Walk across = across(graph);
        int middle = across.farthest();
        for (int steps = across.reach() / 2; steps > 0; steps--) {
            middle = across.parent()[middle];
        }
        return middle;
    }

    /** The first vertex with the most neighbours. */
    static int busiest(ItemGraph graph) {
        int busiest = 0;
        for (int vertex = 1; vertex < graph.items(); vertex++) {
            if (graph.neighbours(vertex).length > graph.neighbours(busiest).length) {
                busiest = vertex;
            }
        }
        return busiest;
    }

    /** The same vertices with only these edges, which are numbered anew in the order given. */
    static ItemGraph subgraph(ItemGraph graph, int[] edges) {
        int[] source = new int[edges.length];
        int[] target = new int[edges.length];
        long[] weight = new long[edges.length];
        for (int i = 0; i < edges.length; i++) {
            source[i] = graph.source(edges[i]);
            target[i] = graph.target(edges[i]);
            weight[i] = graph.weight(edges[i]);
        }
        return new ItemGraph(graph.items(), source, target, weight);
    }

    /** JGraphT is given each edge's rank as its weight, so that no rounding and no tie decides the tree. */
    static ItemGraph minimumSpanningTree(ItemGraph graph) {
        int[] byWeight = graph.byWeight();
        Graph<Integer, Integer> ranked = new Pseudograph<>(null, null, false);
        IntStream.range(0, graph.items()).forEach(ranked::addVertex);
        for (int rank = 0; rank < byWeight.length; rank++) {
            ranked.addEdge(graph.source(byWeight[rank]), graph.target(byWeight[rank]), rank);
        }
        int[] edges = new KruskalMinimumSpanningTree<>(
                        new AsWeightedGraph<>(ranked, Integer::doubleValue, false, false))
                .getSpanningTree().getEdges().stream()
                        .mapToInt(rank -> byWeight[rank])
                        .sorted()
                        .toArray();
        return subgraph(graph, edges);
    }
}
