package org.espalier.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.problem.Cluster;
import org.espalier.problem.Link;
import org.espalier.problem.Solution;

/** A solution by number, not yet checked. It is immutable, and callers must not change the arrays it returns. */
public final class Candidate {
    private final int[] clusterOf;
    private final int[] layerOf;
    private final int[] links;
    private final int[] roots;

    /**
     * Copies the arrays.
     *
     * @param clusterOf each item's cluster, from 0 to k - 1
     * @param layerOf each cluster's layer, so that its length is k; all 0 without layers
     * @param links the numbers of the edges that are links
     * @param roots the root cluster of each tree
     */
    public Candidate(int[] clusterOf, int[] layerOf, int[] links, int... roots) {
        this.clusterOf = clusterOf.clone();
        this.layerOf = layerOf.clone();
        this.links = links.clone();
        this.roots = roots.clone();
    }

    /**
     * The clusters, all in layer 0, joined by the lightest links into the model's number of trees, with no two of its roots
     * in one. Where the clusters allow no such trees, the candidate is infeasible.
     */
    public static Candidate withLightestTree(Problem problem, int[] clusterOf) {
        ItemGraph graph = problem.graph();
        int k = Arrays.stream(clusterOf).max().orElseThrow() + 1;
        DisjointSets joined = new DisjointSets(k);
        for (int item : problem.rootItems()) {
            joined.union(clusterOf[item], clusterOf[problem.rootItems()[0]]);
        }
        int[] links = Arrays.stream(graph.byWeight())
                .filter(edge -> joined.union(clusterOf[graph.source(edge)], clusterOf[graph.target(edge)]))
                .limit(Math.max(0, k - problem.trees()))
                .toArray();
        return withFirstRoots(problem, clusterOf, new int[k], links);
    }

    /** Each tree is rooted at one of the model's roots if it holds one, or else at its first cluster of the highest layer. */
    public static Candidate withFirstRoots(Problem problem, int[] clusterOf, int[] layerOf, int[] links) {
        ItemGraph graph = problem.graph();
        DisjointSets joined = new DisjointSets(layerOf.length);
        for (int link : links) {
            joined.union(clusterOf[graph.source(link)], clusterOf[graph.target(link)]);
        }
        BitSet rooted = new BitSet();
        IntStream.Builder roots = IntStream.builder();
        IntStream.concat(
                        Arrays.stream(problem.rootItems()).map(item -> clusterOf[item]),
                        IntStream.range(0, layerOf.length)
                                .boxed()
                                .sorted(Comparator.comparingInt(cluster -> layerOf[cluster]))
                                .mapToInt(Integer::intValue))
                .forEachOrdered(cluster -> {
                    if (!rooted.get(joined.find(cluster))) {
                        rooted.set(joined.find(cluster));
                        roots.add(cluster);
                    }
                });
        return new Candidate(clusterOf, layerOf, links, roots.build().toArray());
    }

    public int clusters() {
        return layerOf.length;
    }

    public int[] clusterOf() {
        return clusterOf;
    }

    public int[] layerOf() {
        return layerOf;
    }

    public int[] links() {
        return links;
    }

    public int[] roots() {
        return roots;
    }

    /** Each cluster's items, in rising order. */
    public int[][] members() {
        int[] sizes = new int[clusters()];
        for (int cluster : clusterOf) {
            sizes[cluster]++;
        }
        int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int item = clusterOf.length - 1; item >= 0; item--) {
            members[clusterOf[item]][--sizes[clusterOf[item]]] = item;
        }
        return members;
    }

    /** The same solution by name, with the clusters in the same order. */
    public Solution toSolution(Problem problem) {
        List<Cluster> clusters = new ArrayList<>();
        for (int[] items : members()) {
            String layer = problem.layered()
                    ? problem.kinds().get(layerOf[clusters.size()]).name()
                    : null;
            clusters.add(new Cluster(Arrays.stream(items).mapToObj(problem::id).toList(), layer));
        }
        ItemGraph graph = problem.graph();
        List<Link> named = Arrays.stream(links)
                .sorted()
                .mapToObj(e -> new Link(problem.id(graph.source(e)), problem.id(graph.target(e))))
                .toList();
        return new Solution(clusters, named, Arrays.stream(roots).boxed().toList());
    }
}
