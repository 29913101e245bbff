package org.espalier.internal.heuristic;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Clusters that are settled, none of them empty, and the links, roots and layers that are left to choose from. */
final class Partition {
    final Problem problem;
    final int[] clusterOf;
    final int clusters;
    /** The graph on the clusters. No criterion prefers a heavier link, so each pair keeps only its lightest edge. */
    final ItemGraph graph;
    /** The clusters that must be roots. The other roots are free. */
    final int[] fixedRoots;

    /** The model's number of trees, or else the nearest that these clusters and roots allow. */
    final int trees;

    /** Whether each connected part of {@link #graph} is spanned by one tree. */
    final boolean oneTreePerPart;
    /** Each cluster's layer, or NONE where it is free. */
    final int[] layerOf;

    private final int[] itemEdges;

    /** The edges are those that may be links, lightest first. Without roots, those that the model names are fixed. */
    Partition(Problem problem, int[] clusterOf, int[] edges, int[] roots, int[] layerOf) {
        this.problem = problem;
        this.clusterOf = clusterOf;
        this.clusters = layerOf.length;
        this.layerOf = layerOf;
        fixedRoots = roots.length > 0
                ? roots
                : Arrays.stream(problem.rootItems())
                        .map(item -> clusterOf[item])
                        .distinct()
                        .toArray();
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
        DisjointSets parts = Graphs.parts(graph);
        int needed = Graphs.inEveryPart(parts, fixedRoots, IntStream.range(0, clusters)).length;
        trees = Math.max(needed, Math.min(clusters, problem.trees()));
        oneTreePerPart = trees
                == IntStream.range(0, clusters)
                        .filter(cluster -> parts.find(cluster) == cluster)
                        .count();
    }

    /** Leaves everything but the clusters to choose. */
    static Partition of(Problem problem, int[] clusterOf) {
        int[] layerOf = new int[Arrays.stream(clusterOf).max().orElseThrow() + 1];
        Arrays.fill(layerOf, Problem.NONE);
        return new Partition(problem, clusterOf, problem.graph().byWeight(), new int[0], layerOf);
    }

    boolean hasFreeRoot() {
        return fixedRoots.length < trees;
    }

    /** The layers as far as links and roots must respect them. Groups are all on one level. */
    int[] levels(int[] layers) {
        return problem.ranksLayers() ? layers : new int[clusters];
    }

    /** The fixed roots in one set, so that a path between two of them counts as a cycle. */
    DisjointSets rootsJoined() {
        DisjointSets joined = new DisjointSets(clusters);
        for (int root : fixedRoots) {
            joined.union(root, fixedRoots[0]);
        }
        return joined;
    }

    DisjointSets joinedBy(int[] links) {
        DisjointSets joined = new DisjointSets(clusters);
        for (int link : links) {
            joined.union(graph.source(link), graph.target(link));
        }
        return joined;
    }

    /** The fixed roots, and for each set without one its first wished cluster, or else its first of the highest level. */
    int[] roots(DisjointSets sets, int[] levels, IntStream wished) {
        IntStream byLevel = IntStream.range(0, problem.layers())
                .flatMap(level -> IntStream.range(0, clusters).filter(cluster -> levels[cluster] == level));
        return Graphs.inEveryPart(sets, fixedRoots, IntStream.concat(wished, byLevel));
    }

    /** For each of the links' trees, the clusters that may be its root: its fixed one, or else all or only the first. */
    int[][] rootChoices(int[] links, boolean all) {
        DisjointSets joined = joinedBy(links);
        int[] firsts = Graphs.inEveryPart(joined, fixedRoots, IntStream.range(0, clusters));
        int[][] choices = new int[trees][];
        Arrays.setAll(
                choices,
                tree -> all && tree >= fixedRoots.length
                        ? IntStream.range(0, clusters)
                                .filter(cluster -> joined.find(cluster) == firsts[tree])
                                .toArray()
                        : new int[] {firsts[tree]});
        return choices;
    }

    /**
     * Kruskal's algorithm: each cluster's link upward, then links in the top level, then any. On one level, no forest is lighter,
     * since the forests that keep the fixed roots apart are a matroid.
     */
    int[] lightestForest(int[] levels) {
        DisjointSets joined = rootsJoined();
        boolean[] hasParent = new boolean[clusters];
        int[] links = new int[clusters - trees];
        int count = 0;
        for (int round = 0; round < 3; round++) {
            for (int edge : graph.byWeight()) {
                int a = graph.source(edge);
                int b = graph.target(edge);
                int lower = levels[a] > levels[b] ? a : b;
                boolean due = round == 0
                        ? Math.abs(levels[a] - levels[b]) == 1 && !hasParent[lower]
                        : round == 2 || levels[lower] == 0;
                if (due && count < links.length && joined.union(a, b)) {
                    hasParent[lower] = true;
                    links[count++] = edge;
                }
            }
        }
        return links;
    }

    /** The links are edges of {@link #graph}. */
    Candidate candidate(int[] links, int[] roots, int[] layers) {
        int[] edges = new int[links.length];
        Arrays.setAll(edges, i -> itemEdges[links[i]]);
        return new Candidate(clusterOf, layers, edges, roots);
    }
}
