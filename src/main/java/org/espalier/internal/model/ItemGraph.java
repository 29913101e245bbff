package org.espalier.internal.model;

import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The graph, with items and edges numbered in the instance's order. Callers must not change the arrays it returns. */
public final class ItemGraph {
    private final int[] source;
    private final int[] target;
    private final long[] weight;
    private final int[][] incident;
    private final int[][] neighbours;
    private final int[] byWeight;

    public ItemGraph(int items, int[] source, int[] target, long[] weight) {
        this.source = source;
        this.target = target;
        this.weight = weight;
        byWeight = IntStream.range(0, source.length)
                .boxed()
                .sorted(Comparator.comparingLong(e -> weight[e]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] degree = new int[items];
        for (int e = 0; e < source.length; e++) {
            degree[source[e]]++;
            degree[target[e]]++;
        }
        incident = new int[items][];
        neighbours = new int[items][];
        for (int v = 0; v < items; v++) {
            incident[v] = new int[degree[v]];
            neighbours[v] = new int[degree[v]];
        }
        int[] filled = new int[items];
        for (int e : byWeight) {
            for (int v : new int[] {source[e], target[e]}) {
                incident[v][filled[v]] = e;
                neighbours[v][filled[v]++] = other(e, v);
            }
        }
    }

    /** The same items with only these edges, numbered anew in their order. */
    public ItemGraph restrictedTo(BitSet edges) {
        return new ItemGraph(
                items(),
                edges.stream().map(this::source).toArray(),
                edges.stream().map(this::target).toArray(),
                edges.stream().mapToLong(this::weight).toArray());
    }

    /** The edges of the lightest spanning forest, and the wanted others. */
    public BitSet spanningAnd(IntPredicate wanted) {
        DisjointSets joined = new DisjointSets(items());
        BitSet edges = new BitSet();
        for (int edge : byWeight) {
            edges.set(edge, joined.union(source[edge], target[edge]) || wanted.test(edge));
        }
        return edges;
    }

    public int items() {
        return incident.length;
    }

    public int edges() {
        return source.length;
    }

    public int source(int edge) {
        return source[edge];
    }

    public int target(int edge) {
        return target[edge];
    }

    public int other(int edge, int item) {
        return source[edge] == item ? target[edge] : source[edge];
    }

    public long weight(int edge) {
        return weight[edge];
    }

    /** The item's edges, lightest first. */
    public int[] incident(int item) {
        return incident[item];
    }

    /** The far ends of {@link #incident}, in the same order. */
    public int[] neighbours(int item) {
        return neighbours[item];
    }

    /** All edges, lightest first; equal weights keep the instance's order. */
    public int[] byWeight() {
        return byWeight;
    }

    /** The edge that joins the items, or -1. */
    public int edgeBetween(int a, int b) {
        int near = neighbours[a].length <= neighbours[b].length ? a : b;
        int far = near == a ? b : a;
        for (int i = 0; i < neighbours[near].length; i++) {
            if (neighbours[near][i] == far) {
                return incident[near][i];
            }
        }
        return -1;
    }
}
