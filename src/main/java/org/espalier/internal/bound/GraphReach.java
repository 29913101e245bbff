package org.espalier.internal.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.espalier.internal.model.ItemGraph;

/** What the graph allows of a tree whose clusters have at most some size. */
final class GraphReach {
    // For each size, the most outside neighbours that a connected set of at most that size can have.
    private final long[] neighbours;
    private final int hops;

    GraphReach(ItemGraph graph) {
        int n = graph.items();
        int[] degrees = IntStream.range(0, n)
                .map(item -> graph.neighbours(item).length)
                .sorted()
                .toArray();
        neighbours = new long[n + 1];
        long ends = 0;
        for (int size = 1; size <= n; size++) {
            ends += degrees[n - size];
            // The set's own spanning tree takes two ends of an edge for each further item.
            neighbours[size] = Math.max(neighbours[size - 1], Math.min(n - size, ends - 2L * (size - 1)));
        }
        int[] fromFirst = hopsFrom(graph, 0);
        int furthest = IntStream.range(0, n)
                .boxed()
                .max(Comparator.comparingInt(item -> fromFirst[item]))
                .orElseThrow();
        hops = Arrays.stream(hopsFrom(graph, furthest)).max().orElseThrow();
    }

    /** Each link of a cluster ends in another cluster, and so at another item. */
    long mostDegree(long size) {
        return neighbours[(int) Math.max(0, Math.min(size, neighbours.length - 1))];
    }

    /** The wires and links between two items pass at least as many items as the shortest path does, in whole clusters. */
    long leastDiameter(long size) {
        return CountingBounds.ceilDiv(hops + 1L, Math.max(1, size)) - 1;
    }

    /** The fewest edges to each item, or -1 where there is no path. */
    private static int[] hopsFrom(ItemGraph graph, int start) {
        int[] hops = new int[graph.items()];
        Arrays.fill(hops, -1);
        hops[start] = 0;
        int[] queue = new int[hops.length];
        queue[0] = start;
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int next : graph.neighbours(queue[head])) {
                if (hops[next] < 0) {
                    hops[next] = hops[queue[head]] + 1;
                    queue[tail++] = next;
                }
            }
        }
        return hops;
    }
}
