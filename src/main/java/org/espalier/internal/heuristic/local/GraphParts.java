package org.espalier.internal.heuristic.local;

import java.util.Arrays;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** The connected parts of a problem's graph. */
public final class GraphParts {
    private final Problem problem;
    private final int[] partOf;
    private final int[] sizes;

    public GraphParts(Problem problem) {
        this.problem = problem;
        ItemGraph graph = problem.graph();
        DisjointSets joined = new DisjointSets(graph.items());
        for (int edge = 0; edge < graph.edges(); edge++) {
            joined.union(graph.source(edge), graph.target(edge));
        }
        partOf = joined.numbered();
        sizes = new int[Arrays.stream(partOf).max().orElseThrow() + 1];
        for (int part : partOf) {
            sizes[part]++;
        }
    }

    /** Each of the model's roots needs a tree, and so does each part without one. */
    public int fewestTrees() {
        int[] roots = problem.rootItems();
        return roots.length
                + sizes.length
                - (int) Arrays.stream(roots)
                        .map(item -> partOf[item])
                        .distinct()
                        .count();
    }

    /** The number of items in this item's part. */
    int sizeAround(int item) {
        return sizes[partOf[item]];
    }
}
