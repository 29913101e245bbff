package org.espalier.internal.certificate.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;

/** Lightest forests. Taking the cheapest edge that closes no cycle is best for any number of edges, at any prices. */
public final class Kruskal {
    private Kruskal() {}

    /** The first edges in this order that close no cycle, up to the given number. */
    public static int[] forest(ItemGraph graph, IntStream order, long edges) {
        DisjointSets joined = new DisjointSets(graph.items());
        return order.filter(edge -> joined.union(graph.source(edge), graph.target(edge)))
                .limit(Math.max(0, edges))
                .toArray();
    }

    /** No forest with so many edges is lighter, among those that hold the given edges. */
    static long lightest(ItemGraph graph, long edges, int... held) {
        IntStream order = IntStream.concat(Arrays.stream(held), Arrays.stream(graph.byWeight()));
        return Arrays.stream(forest(graph, order, edges))
                .mapToLong(graph::weight)
                .sum();
    }

    /** The edges, cheapest first. */
    public static IntStream sorted(IntStream edges, long[] price) {
        return edges.boxed()
                .sorted(Comparator.comparingLong(edge -> price[edge]))
                .mapToInt(Integer::intValue);
    }
}
