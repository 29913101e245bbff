package org.espalier.internal.heuristic.local;

import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;

/** The sizes of a graph's connected parts. */
final class GraphParts {
    private final int[] partOf;
    private final int[] sizes;

    GraphParts(ItemGraph graph) {
        DisjointSets joined = new DisjointSets(graph.items());
        for (int edge = 0; edge < graph.edges(); edge++) {
            joined.union(graph.source(edge), graph.target(edge));
        }
        partOf = joined.numbered();
        sizes = new int[graph.items()];
        for (int part : partOf) {
            sizes[part]++;
        }
    }

    /** The number of items in this item's part. */
    int sizeAround(int item) {
        return sizes[partOf[item]];
    }
}
