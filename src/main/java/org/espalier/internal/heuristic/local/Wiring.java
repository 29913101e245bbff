package org.espalier.internal.heuristic.local;

import org.espalier.internal.model.ItemGraph;

/** Weighs the minimum spanning tree inside a connected cluster. */
final class Wiring {
    private final Clustering clustering;
    private final ItemGraph graph;
    private final int[] rank;
    private final int[] leader;
    private final IntStack inner = new IntStack();

    Wiring(Clustering clustering) {
        this.clustering = clustering;
        graph = clustering.graph;
        rank = new int[graph.edges()];
        leader = new int[graph.items()];
        for (int i = 0; i < rank.length; i++) {
            rank[graph.byWeight()[i]] = i;
        }
    }

    long of(int cluster) {
        inner.clear();
        long total = 0;
        for (int i = 0; i < clustering.size[cluster]; i++) {
            int item = clustering.members[cluster][i];
            int[] near = graph.neighbours(item);
            leader[item] = item;
            for (int j = 0; j < near.length; j++) {
                if (near[j] > item && clustering.clusterOf[near[j]] == cluster) {
                    int edge = graph.incident(item)[j];
                    inner.push(rank[edge]);
                    total += graph.weight(edge);
                }
            }
        }
        return inner.size() < clustering.size[cluster] ? total : total - closingCycles();
    }

    /** The weight of the inner edges that Kruskal's algorithm leaves out. */
    private long closingCycles() {
        inner.sort();
        long total = 0;
        for (int i = 0; i < inner.size(); i++) {
            int edge = graph.byWeight()[inner.get(i)];
            int a = find(graph.source(edge));
            int b = find(graph.target(edge));
            leader[a] = b;
            total += a == b ? graph.weight(edge) : 0;
        }
        return total;
    }

    // Not DisjointSets, which cannot be reset for the items of one cluster alone.
    private int find(int item) {
        int at = item;
        for (; leader[at] != at; at = leader[at]) {
            leader[at] = leader[leader[at]];
        }
        return at;
    }
}
