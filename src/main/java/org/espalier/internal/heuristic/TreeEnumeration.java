package org.espalier.internal.heuristic;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Visits every tree over a partition, with every root and every choice of layers that keeps the layers' rules. */
final class TreeEnumeration {
    // The recursion is as deep as the graph has cycles, and with layers as it has clusters.
    private static final int DEEPEST = 1_000;

    interface Visitor {
        void visit(int[] links, int root, int[] layerOf);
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
        this.everyRoot = partition.root == Problem.NONE && (rootMatters || problem.layered());
        this.visitor = visitor;
        this.step = step;
        dropped = new boolean[graph.edges()];
        layerOf = new int[partition.clusters];
        filled = new int[problem.layers()];
    }

    /** Returns whether all were visited. */
    boolean run() {
        int cycles = graph.edges() - partition.clusters + 1;
        return cycles + (problem.layered() ? partition.clusters : 0) <= DEEPEST && drop(0, cycles);
    }

    /** Drops so many more edges, from this one on, in every way that leaves the graph connected. */
    private boolean drop(int from, int count) {
        if (count == 0) {
            return roots(IntStream.range(0, dropped.length)
                    .filter(edge -> !dropped[edge])
                    .toArray());
        }
        // Once the edges that were passed over hold a cycle, no later choice leaves a tree.
        for (int edge = from; edge < dropped.length && cyclesBefore(edge) == 0; edge++) {
            dropped[edge] = true;
            if (!step.getAsBoolean() || (cyclesBefore(dropped.length) == count - 1 && !drop(edge + 1, count - 1))) {
                return false;
            }
            dropped[edge] = false;
        }
        return true;
    }

    private int cyclesBefore(int end) {
        DisjointSets joined = new DisjointSets(partition.clusters);
        int cycles = 0;
        for (int edge = 0; edge < end; edge++) {
            cycles += dropped[edge] || joined.union(graph.source(edge), graph.target(edge)) ? 0 : 1;
        }
        return cycles;
    }

    private boolean roots(int[] links) {
        int first = Math.max(0, partition.root);
        int last = everyRoot ? partition.clusters - 1 : first;
        for (int root = first; root <= last; root++) {
            if (!step.getAsBoolean()) {
                return false;
            }
            if (!problem.layered()) {
                visitor.visit(links, root, layerOf);
            } else if (!label(links, Graphs.walk(Graphs.subgraph(graph, links), root), 0)) {
                return false;
            }
        }
        return true;
    }

    /** With one link upward each, a cluster lies one layer below its parent, or with it in the top layer. */
    private boolean label(int[] links, Graphs.Walk walk, int place) {
        if (place == layerOf.length) {
            visitor.visit(links, walk.order()[0], layerOf);
            return step.getAsBoolean();
        }
        int cluster = walk.order()[place];
        int below = place == 0 ? 0 : layerOf[walk.parent()[cluster]] + 1;
        for (int layer = below == 1 ? 0 : below; layer <= below && layer < problem.layers(); layer++) {
            if (layers.allows(cluster, layer)
                    && filled[layer] < problem.clustersIn(layer).max()) {
                layerOf[cluster] = layer;
                filled[layer]++;
                if ((below == 1 && !step.getAsBoolean()) || !label(links, walk, place + 1)) {
                    return false;
                }
                filled[layer]--;
            }
        }
        return true;
    }
}
