package org.espalier.internal.heuristic.local;

import org.espalier.internal.model.ItemGraph;

/**
 * An upper bound on {@code shape}. The anchor cluster takes the shape's first place, and from there down the largest
 * subtrees take the largest branches. A cluster that finds no place below its parent's starts again on a free branch.
 */
final class GreedyPlacing {
    private final State state;
    private final BreadthFirstTree tree;
    private final BreadthFirstTree shape;
    private final int[] placesBySize;
    private final int[] clustersBySize;
    // Pairs of a cluster and its place, whose children are still to be placed.
    private final IntStack placed = new IntStack();
    private final IntStack looseClusters = new IntStack();
    private final IntStack freeBranches = new IntStack();

    GreedyPlacing(State state) {
        this.state = state;
        ItemGraph required = state.problem.shape().orElseThrow();
        tree = new BreadthFirstTree(state.clustering.capacity);
        shape = new BreadthFirstTree(required.items());
        for (int edge = 0; edge < required.edges(); edge++) {
            shape.join(required.source(edge), required.target(edge));
        }
        shape.hang(0);
        placesBySize = new int[required.items()];
        clustersBySize = new int[state.clustering.capacity];
        sortSiblings(shape, placesBySize);
    }

    long misses() {
        tree.join(state.forest);
        tree.hang(state.clustering.clusterOf[state.anchorItem]);
        sortSiblings(tree, clustersBySize);
        looseClusters.clear();
        freeBranches.clear();
        int kept = placeBelow(0, 0);
        while (looseClusters.size() > 0 && freeBranches.size() > 0) {
            kept += placeBelow(takeLargest(looseClusters, tree), takeLargest(freeBranches, shape));
        }
        return tree.size - 1L - kept;
    }

    /** Returns the number of links that it lays on edges of the shape. */
    private int placeBelow(int topCluster, int topPlace) {
        int kept = 0;
        placed.push(topCluster);
        placed.push(topPlace);
        while (placed.size() > 0) {
            int place = placed.pop();
            int cluster = placed.pop();
            for (int i = 0; i < Math.max(tree.children(cluster), shape.children(place)); i++) {
                if (i >= shape.children(place)) {
                    looseClusters.push(clustersBySize[tree.firstChild[cluster] + i]);
                } else if (i >= tree.children(cluster)) {
                    freeBranches.push(placesBySize[shape.firstChild[place] + i]);
                } else {
                    placed.push(clustersBySize[tree.firstChild[cluster] + i]);
                    placed.push(placesBySize[shape.firstChild[place] + i]);
                    kept++;
                }
            }
        }
        return kept;
    }

    /** Looks only at the latest few, which keeps the placing linear in the clusters. */
    private static int takeLargest(IntStack tops, BreadthFirstTree layout) {
        int best = tops.size() - 1;
        for (int i = Math.max(0, tops.size() - 8); i < tops.size(); i++) {
            best = layout.subtree[tops.get(i)] > layout.subtree[tops.get(best)] ? i : best;
        }
        return tops.take(best);
    }

    private static void sortSiblings(BreadthFirstTree layout, int[] sorted) {
        for (int at = 0; at < layout.size; at++) {
            for (int child = layout.firstChild[at]; child < layout.firstChild[at + 1]; child++) {
                int slot = child;
                for (;
                        slot > layout.firstChild[at] && layout.subtree[sorted[slot - 1]] < layout.subtree[child];
                        slot--) {
                    sorted[slot] = sorted[slot - 1];
                }
                sorted[slot] = child;
            }
        }
    }
}
