package org.espalier.internal.heuristic;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Queue;
import org.espalier.internal.model.ItemGraph;

/**
 * Grows a tree from each root until they span the graph: the vertex that suits the style best takes children next. The top layer is joined
 * first, then each layer to the one above, and last, by any edge, what the layers leave out.
 */
final class TreeGrowth {
    private static final int ANY_LAYER = -1;
    private static final int COMPARED_CHILDREN = 16;

    private final ItemGraph graph;
    private final int[] layerOf;
    private final TreeStyle style;
    private final int[] depth;
    private final int[] degree;
    private final int[] links;
    private int linked;

    // Per round: the layer being joined, each vertex's neighbours that wait in it, and how far its edges are used up.
    private int layer;
    private final int[] waiting;
    private final int[] cursor;

    private TreeGrowth(ItemGraph graph, int[] layerOf, int[] roots, TreeStyle style) {
        this.graph = graph;
        this.layerOf = layerOf;
        this.style = style;
        depth = new int[graph.items()];
        Arrays.fill(depth, -1);
        degree = new int[graph.items()];
        for (int root : roots) {
            depth[root] = 0;
            degree[root] = style.aim() == TreeStyle.Aim.CHILDREN ? 1 : 0;
        }
        links = new int[graph.items() - roots.length];
        waiting = new int[graph.items()];
        cursor = new int[graph.items()];
    }

    /** Returns the edges of the trees. Each connected part of the graph must have a root. */
    static int[] grow(ItemGraph graph, int[] layerOf, int[] roots, TreeStyle style) {
        TreeGrowth growth = new TreeGrowth(graph, layerOf, roots, style);
        int lowest = Arrays.stream(layerOf).max().orElseThrow();
        for (int layer = 0; layer <= lowest; layer++) {
            growth.join(layer);
        }
        if (growth.linked < growth.links.length) {
            growth.join(ANY_LAYER);
        }
        return growth.links;
    }

    private void join(int joined) {
        layer = joined;
        Queue<Ranked> parents = new PriorityQueue<>();
        for (int vertex = 0; vertex < graph.items(); vertex++) {
            cursor[vertex] = 0;
            waiting[vertex] = 0;
            for (int next : graph.neighbours(vertex)) {
                waiting[vertex] += waits(next) ? 1 : 0;
            }
            offer(vertex, parents);
        }
        while (!parents.isEmpty()) {
            Ranked entry = parents.remove();
            int parent = entry.subject();
            if (waiting[parent] > 0 && rank(parent).compareTo(entry) <= 0) {
                for (int children = children(parent); children > 0 && waiting[parent] > 0; children--) {
                    offer(attach(parent), parents);
                }
            }
            offer(parent, parents);
        }
    }

    private boolean waits(int vertex) {
        return depth[vertex] < 0 && (layer == ANY_LAYER || layerOf[vertex] == layer);
    }

    private void offer(int vertex, Queue<Ranked> parents) {
        if (depth[vertex] >= 0
                && waiting[vertex] > 0
                && (layer == ANY_LAYER || layerOf[vertex] == Math.max(0, layer - 1))) {
            parents.add(rank(vertex));
        }
    }

    private Ranked rank(int vertex) {
        int lacking = style.wanted() - degree[vertex];
        return switch (style.aim()) {
            case LIGHT -> new Ranked(graph.weight(lightestEdge(vertex)), 0, vertex);
            case LEAFY -> new Ranked(-waiting[vertex], depth[vertex], vertex);
            case HEIGHT -> new Ranked(depth[vertex] < style.wanted() ? -1L - depth[vertex] : depth[vertex], 0, vertex);
            // How far from the wanted degree the vertex will be. A full vertex is the last resort.
            case DEGREE, CHILDREN ->
                new Ranked(
                        lacking > 0 ? Math.max(0, lacking - waiting[vertex]) : (long) style.wanted() - lacking,
                        depth[vertex],
                        vertex);
        };
    }

    private int children(int parent) {
        return switch (style.aim()) {
            case LIGHT, HEIGHT -> 1;
            case LEAFY -> waiting[parent];
            case DEGREE, CHILDREN -> Math.max(1, style.wanted() - degree[parent]);
        };
    }

    private int attach(int parent) {
        boolean byDegree = style.aim() == TreeStyle.Aim.DEGREE || style.aim() == TreeStyle.Aim.CHILDREN;
        int edge = byDegree ? edgeToMostCornered(parent) : lightestEdge(parent);
        int child = graph.other(edge, parent);
        links[linked++] = edge;
        depth[child] = depth[parent] + 1;
        degree[parent]++;
        degree[child]++;
        for (int next : graph.neighbours(child)) {
            waiting[next]--;
        }
        return child;
    }

    private int lightestEdge(int parent) {
        while (!waits(graph.neighbours(parent)[cursor[parent]])) {
            cursor[parent]++;
        }
        return graph.incident(parent)[cursor[parent]];
    }

    /** A child with few neighbours left would soon be stranded. Only a few are compared, as a hub has very many. */
    private int edgeToMostCornered(int parent) {
        int best = lightestEdge(parent);
        int[] edges = graph.incident(parent);
        for (int i = cursor[parent]; i < Math.min(edges.length, cursor[parent] + COMPARED_CHILDREN); i++) {
            int child = graph.other(edges[i], parent);
            if (waits(child) && waiting[child] < waiting[graph.other(best, parent)]) {
                best = edges[i];
            }
        }
        return best;
    }
}
