package org.espalier.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.espalier.problem.Cluster;
import org.espalier.problem.Link;
import org.espalier.problem.Solution;

/** A solution by number, not yet checked. It is immutable, and callers must not change the arrays it returns. */
public final class Candidate {
    private final int[] clusterOf;
    private final int[] layerOf;
    private final int[] links;
    private final int root;

    /**
     * Copies the arrays.
     *
     * @param clusterOf each item's cluster, from 0 to k - 1
     * @param layerOf each cluster's layer, so that its length is k; all 0 without layers
     * @param links the numbers of the edges that are links
     * @param root the root cluster
     */
    public Candidate(int[] clusterOf, int[] layerOf, int[] links, int root) {
        this.clusterOf = clusterOf.clone();
        this.layerOf = layerOf.clone();
        this.links = links.clone();
        this.root = root;
    }

    /** The clusters, all in layer 0, joined by the lightest links and rooted at the model's root or else the first. */
    public static Candidate withLightestTree(Problem problem, int[] clusterOf) {
        ItemGraph graph = problem.graph();
        int k = Arrays.stream(clusterOf).max().orElseThrow() + 1;
        DisjointSets joined = new DisjointSets(k);
        int[] links = Arrays.stream(graph.byWeight())
                .filter(edge -> joined.union(clusterOf[graph.source(edge)], clusterOf[graph.target(edge)]))
                .toArray();
        return new Candidate(
                clusterOf, new int[k], links, problem.rootItem() == Problem.NONE ? 0 : clusterOf[problem.rootItem()]);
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

    public int root() {
        return root;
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
                    ? problem.model().layers().get(layerOf[clusters.size()]).name()
                    : null;
            clusters.add(new Cluster(Arrays.stream(items).mapToObj(problem::id).toList(), layer));
        }
        ItemGraph graph = problem.graph();
        List<Link> named = Arrays.stream(links)
                .sorted()
                .mapToObj(e -> new Link(problem.id(graph.source(e)), problem.id(graph.target(e))))
                .toList();
        return new Solution(clusters, named, root);
    }
}
