package org.espalier.internal.heuristic;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Clusters that are settled, none of them empty, and the links, roots and layers that are left to choose from. */
final class Partition {
    final Problem problem;
    final int[] clusterOf;
    final int clusters;
    /** The graph on the clusters. No criterion prefers a heavier link, so each pair keeps only its lightest edge. */
    final ItemGraph graph;
    /** The root, or NONE where it is free. */
    final int root;
    /** Each cluster's layer, or NONE where it is free. */
    final int[] layerOf;

    private final int[] itemEdges;

    /** The edges are those that may be links, lightest first. */
    Partition(Problem problem, int[] clusterOf, int[] edges, int root, int[] layerOf) {
        this.problem = problem;
        this.clusterOf = clusterOf;
        this.clusters = layerOf.length;
        this.layerOf = layerOf;
        this.root = root == Problem.NONE && problem.rootItem() != Problem.NONE ? clusterOf[problem.rootItem()] : root;
        ItemGraph items = problem.graph();
        Set<Long> joined = new HashSet<>();
        itemEdges = Arrays.stream(edges)
                .filter(edge -> {
                    long a = clusterOf[items.source(edge)];
                    long b = clusterOf[items.target(edge)];
                    return a != b && joined.add(Math.min(a, b) * clusters + Math.max(a, b));
                })
                .toArray();
        graph = new ItemGraph(
                clusters,
                Arrays.stream(itemEdges)
                        .map(edge -> clusterOf[items.source(edge)])
                        .toArray(),
                Arrays.stream(itemEdges)
                        .map(edge -> clusterOf[items.target(edge)])
                        .toArray(),
                Arrays.stream(itemEdges).mapToLong(items::weight).toArray());
    }

    /** Leaves everything but the clusters to choose. */
    static Partition of(Problem problem, int[] clusterOf) {
        int[] layerOf = new int[Arrays.stream(clusterOf).max().orElseThrow() + 1];
        Arrays.fill(layerOf, Problem.NONE);
        return new Partition(problem, clusterOf, problem.graph().byWeight(), Problem.NONE, layerOf);
    }

    /** The links are edges of {@link #graph}. */
    Candidate candidate(int[] links, int chosenRoot, int[] layers) {
        int[] edges = new int[links.length];
        Arrays.setAll(edges, i -> itemEdges[links[i]]);
        return new Candidate(clusterOf, layers, edges, chosenRoot);
    }
}
