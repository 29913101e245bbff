package org.espalier.problem;

import java.util.List;

/**
 * Clusters, and one or more rooted trees over them. It is a claim until the evaluator has checked it.
 *
 * @param clusters a partition of the items
 * @param links edges of the graph that join the clusters into trees
 * @param roots the place in {@code clusters} of each tree's root; empty to leave the choice to Espalier
 */
public record Solution(List<Cluster> clusters, List<Link> links, List<Integer> roots) {
    /** The root of a solution that leaves the choice to Espalier. */
    public static final int NO_ROOT = -1;

    /** Copies the lists. */
    public Solution {
        clusters = List.copyOf(clusters);
        links = List.copyOf(links);
        roots = List.copyOf(roots);
    }

    /** Makes a solution with one tree, whose root is at that place or is {@link #NO_ROOT}. */
    public Solution(List<Cluster> clusters, List<Link> links, int root) {
        this(clusters, links, root == NO_ROOT ? List.of() : List.of(root));
    }

    /** Returns a partition without links or root, for which Espalier chooses the tree. */
    public static Solution of(List<Cluster> clusters) {
        return new Solution(clusters, List.of(), NO_ROOT);
    }

    /** Returns the first of the roots, or {@link #NO_ROOT}. */
    public int root() {
        return roots.isEmpty() ? NO_ROOT : roots.get(0);
    }
}
