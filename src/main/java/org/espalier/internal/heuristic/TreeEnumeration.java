package org.espalier.internal.heuristic;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Visits every forest over a partition, with every choice of roots and every choice of layers that keeps the layers' rules. */
final class TreeEnumeration {
    // The recursion is as deep as there are trees and edges to drop, and with layers as it has clusters.
    private static final int DEEPEST = 1_000;

    interface Visitor {
        void visit(int[] links, int[] roots, int[] layerOf);
    }

    private final Partition partition;
    private final Problem problem;
    private final ItemGraph graph;
    private final LayerChoice layers;
    private final boolean everyRoot;
    private final Visitor visitor;
    private final BooleanSupplier step;
    private final boolean[] dropped;
    private final int[] layerOf;
    private final int[] filled;

    /** The step is asked before each piece of work, and returns false to give up. */
    TreeEnumeration(
            Partition partition, LayerChoice layers, boolean rootMatters, Visitor visitor, BooleanSupplier step) {
        this.partition = partition;
        this.problem = partition.problem;
        this.graph = partition.graph;
        this.layers = layers;
        this.everyRoot = rootMatters || problem.ranksLayers();
        this.visitor = visitor;
        this.step = step;
        dropped = new boolean[graph.edges()];
        layerOf = new int[partition.clusters];
        filled = new int[problem.layers()];
    }

    /** Visits every choice of groups with these trees, and returns whether all were visited. */
    boolean groups(int[] links, int[] roots) {
        return partition.clusters <= DEEPEST
                && label(links, roots, Graphs.walk(Graphs.subgraph(graph, links), roots), 0);
    }

    /** Visits every forest, and returns whether all were visited. Unless the model has layers, each gets the given groups. */
    boolean forests(int[] groups) {
        System.arraycopy(groups, 0, layerOf, 0, layerOf.length);
        int spare = graph.edges() - partition.clusters + partition.trees;
        return spare + (problem.ranksLayers() ? partition.clusters : 0) + partition.trees - 1 <= DEEPEST
                && drop(0, spare);
    }

    /** Drops so many more edges, from this one on, in every way that leaves no cycle. Each drop opens at most one. */
    private boolean drop(int from, int count) {
        if (count == 0) {
            int[] links = IntStream.range(0, dropped.length)
                    .filter(edge -> !dropped[edge])
                    .toArray();
            return roots(links, partition.rootChoices(links, everyRoot), new int[partition.trees], 0);
        }
        // Once the edges that were passed over hold a cycle, no later choice leaves a forest.
        for (int edge = from; edge < dropped.length && cyclesBefore(edge) == 0; edge++) {
            dropped[edge] = true;
            if (!step.getAsBoolean() || (cyclesBefore(dropped.length) < count && !drop(edge + 1, count - 1))) {
                return false;
            }
            dropped[edge] = false;
        }
        return true;
    }

    private int cyclesBefore(int end) {
        DisjointSets joined = partition.rootsJoined();
        int cycles = 0;
        for (int edge = 0; edge < end; edge++) {
            cycles += dropped[edge] || joined.union(graph.source(edge), graph.target(edge)) ? 0 : 1;
        }
        return cycles;
    }

    private boolean roots(int[] links, int[][] choices, int[] roots, int tree) {
        if (tree < roots.length) {
            for (int root : choices[tree]) {
                roots[tree] = root;
                if (!roots(links, choices, roots, tree + 1)) {
                    return false;
                }
            }
            return true;
        }
        if (!step.getAsBoolean()) {
            return false;
        }
        if (problem.ranksLayers()) {
            return label(links, roots, Graphs.walk(Graphs.subgraph(graph, links), roots), 0);
        }
        visitor.visit(links, roots, layerOf);
        return true;
    }

    /** With one link upward each, a cluster lies one layer below its parent, or with it in the top layer. It may be in any group. */
    private boolean label(int[] links, int[] roots, Graphs.Walk walk, int place) {
        if (place == layerOf.length) {
            visitor.visit(links, roots, layerOf);
            return step.getAsBoolean();
        }
        int cluster = walk.order()[place];
        int below = place < roots.length ? 0 : layerOf[walk.parent()[cluster]] + 1;
        int first = problem.ranksLayers() && below > 1 ? below : 0;
        int last = problem.ranksLayers() ? below : problem.layers() - 1;
        for (int layer = first; layer <= last && layer < problem.layers(); layer++) {
            if (layers.allows(cluster, layer)
                    && filled[layer] < problem.clustersIn(layer).max()) {
                layerOf[cluster] = layer;
                filled[layer]++;
                if ((first < last && !step.getAsBoolean()) || !label(links, roots, walk, place + 1)) {
                    return false;
                }
                filled[layer]--;
            }
        }
        return true;
    }
}
