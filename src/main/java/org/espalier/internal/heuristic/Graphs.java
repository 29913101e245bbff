package org.espalier.internal.heuristic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.espalier.internal.model.DisjointSets;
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
        int reach() {
            return depth[order[order.length - 1]];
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

    /** The connected parts. */
    static DisjointSets parts(ItemGraph graph) {
        DisjointSets parts = new DisjointSets(graph.items());
        for (int edge = 0; edge < graph.edges(); edge++) {
            parts.union(graph.source(edge), graph.target(edge));
        }
        return parts;
    }

    /** The given vertices, and then the first of the others in each part that has none yet. */
    static int[] inEveryPart(DisjointSets parts, int[] given, IntStream others) {
        BitSet served = new BitSet();
        IntStream.Builder chosen = IntStream.builder();
        for (int vertex : given) {
            served.set(parts.find(vertex));
            chosen.add(vertex);
        }
        others.forEachOrdered(vertex -> {
            if (!served.get(parts.find(vertex))) {
                served.set(parts.find(vertex));
                chosen.add(vertex);
            }
        });
        return chosen.build().toArray();
    }

    /** A walk from a far end of each part. In a forest it spans a longest path of each tree. */
    static Walk across(ItemGraph graph) {
        return across(graph, parts(graph));
    }

    /** In each part, the end of a long shortest path. */
    static int[] ends(ItemGraph graph) {
        DisjointSets parts = parts(graph);
        return farthest(across(graph, parts), parts);
    }

    /** In each part, the middle of a long shortest path. In a tree it is a centre. */
    static int[] centres(ItemGraph graph) {
        DisjointSets parts = parts(graph);
        Walk across = across(graph, parts);
        int[] middles = farthest(across, parts);
        for (int i = 0; i < middles.length; i++) {
            for (int steps = across.depth()[middles[i]] / 2; steps > 0; steps--) {
                middles[i] = across.parent()[middles[i]];
            }
        }
        return middles;
    }

    /** In each part, the first vertex with the most neighbours. */
    static int[] busiest(ItemGraph graph) {
        int[] partOf = parts(graph).numbered();
        int[] busiest = new int[partOf.length];
        int count = 0;
        for (int vertex = 0; vertex < partOf.length; vertex++) {
            int part = partOf[vertex];
            if (part == count || graph.neighbours(vertex).length > graph.neighbours(busiest[part]).length) {
                busiest[part] = vertex;
                count = Math.max(count, part + 1);
            }
        }
        return Arrays.copyOf(busiest, count);
    }

    private static Walk across(ItemGraph graph, DisjointSets parts) {
        int[] firsts = inEveryPart(parts, new int[0], IntStream.range(0, graph.items()));
        return walk(graph, farthest(walk(graph, firsts), parts));
    }

    private static int[] farthest(Walk walk, DisjointSets parts) {
        int[] order = walk.order();
        return inEveryPart(parts, new int[0], IntStream.range(0, order.length).map(i -> order[order.length - 1 - i]));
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
