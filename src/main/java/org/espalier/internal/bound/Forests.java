package org.espalier.internal.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.espalier.internal.model.ItemGraph;

/**
 * Bounds on the weight of forests. Wires, links and both together are each a forest of the items with a known number
 * of edges, and Kruskal's algorithm finds the lightest forest of every size.
 */
public final class Forests {
    private final ItemGraph graph;
    private final int[] spanning;
    private final long[] lightest;
    private final long[] bottleneck;
    private final int longest;

    public Forests(ItemGraph graph) {
        this.graph = graph;
        int n = graph.items();
        spanning = new int[n];
        lightest = new long[n];
        bottleneck = new long[graph.edges()];
        // Union by size without path compression keeps the step at which each two items were joined.
        int[] parent = IntStream.range(0, n).toArray();
        int[] size = new int[n];
        int[] joinedAt = new int[n];
        Arrays.fill(size, 1);
        Arrays.fill(joinedAt, n);
        int taken = 0;
        for (int edge : graph.byWeight()) {
            int a = graph.source(edge);
            int b = graph.target(edge);
            int last = 0;
            while (a != b && Math.min(joinedAt[a], joinedAt[b]) < n) {
                last = Math.min(joinedAt[a], joinedAt[b]);
                if (joinedAt[a] < joinedAt[b]) {
                    a = parent[a];
                } else {
                    b = parent[b];
                }
            }
            if (a != b) {
                int small = size[a] < size[b] ? a : b;
                parent[small] = a + b - small;
                size[parent[small]] += size[small];
                joinedAt[small] = taken;
                last = taken;
                spanning[taken++] = edge;
                lightest[taken] = lightest[taken - 1] + graph.weight(edge);
            }
            bottleneck[edge] = graph.weight(spanning[last]);
        }
        longest = taken;
    }

    /** The weight of the lightest forest with so many edges, or with as many as the graph allows. */
    public long lightest(int edges) {
        return lightest[within(edges)];
    }

    /**
     * The edge's reduced cost: a forest of at least so many edges exceeds the lower bound by at least the sum of these. It is
     * the edge's weight less that of the heaviest edge which it could replace in the lightest forest.
     */
    public long reducedCost(int edge, int edges) {
        long heaviest = within(edges) == 0 ? 0 : graph.weight(spanning[within(edges) - 1]);
        return graph.weight(edge) - Math.min(bottleneck[edge], heaviest);
    }

    private int within(int edges) {
        return Math.max(0, Math.min(longest, edges));
    }
}
