package org.espalier.problem;

import java.util.List;

/**
 * Clusters, and a rooted tree over them. It is a claim until the evaluator has checked it.
 *
 * @param clusters a partition of the items
 * @param links edges of the graph that join the clusters into one tree
 * @param root the place of the root in {@code clusters}, or {@link #NO_ROOT}
 */
public record Solution(List<Cluster> clusters, List<Link> links, int root) {
    /** The root of a solution that leaves the choice to Espalier. */
    public static final int NO_ROOT = -1;

    /** Copies the lists. */
    public Solution {
        clusters = List.copyOf(clusters);
        links = List.copyOf(links);
    }

    /** Returns a partition without links or root, for which Espalier chooses the tree. */
    public static Solution of(List<Cluster> clusters) {
        return new Solution(clusters, List.of(), NO_ROOT);
    }
}
