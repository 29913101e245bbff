package org.espalier.internal.exact.growth;

import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/**
 * A lower bound on the weight that a partition in the making has still to pay. The weight of a set of edges is the sum, over
 * all thresholds, of how many are heavier than the threshold. So the edges are admitted from the lightest up, and each
 * rise in weight is paid once for every edge that is still missing.
 */
final class CompletionBound {
    private final ItemGraph graph;
    private final PartialPartition partial;
    private final Fragments fragments;
    private final boolean withLinks;
    private final DisjointSets network;

    CompletionBound(Problem problem, PartialPartition partial, boolean withLinks) {
        graph = problem.graph();
        this.partial = partial;
        this.withLinks = withLinks;
        fragments = new Fragments(problem, partial);
        network = new DisjointSets(graph.items());
    }

    /** False only if no completion adds at most the allowance to the wires that are laid. */
    boolean canFitIn(long allowance) {
        fragments.reset();
        // Wires and links together span the items, so each further part of the network lacks one of them.
        int gaps = withLinks ? resetNetwork() - 1 : 0;
        long lowerBound = 0;
        long threshold = 0;
        for (int edge : graph.byWeight()) {
            int missing = Math.max(gaps, fragments.missingWires());
            lowerBound += missing * (graph.weight(edge) - threshold);
            if (missing == 0 || lowerBound > allowance) {
                break;
            }
            threshold = graph.weight(edge);
            fragments.admit(graph.source(edge), graph.target(edge));
            gaps -= gaps > 0 && network.union(graph.source(edge), graph.target(edge)) ? 1 : 0;
        }
        return lowerBound <= allowance && fragments.missingWires() == 0;
    }

    /** Joins the items of each cluster, and returns the number of parts. */
    private int resetNetwork() {
        network.reset();
        int parts = graph.items();
        for (int item = 0; item < graph.items(); item++) {
            if (!partial.isFree(item) && network.union(item, partial.firstItemOf(partial.clusterOf[item]))) {
                parts--;
            }
        }
        return parts;
    }
}
