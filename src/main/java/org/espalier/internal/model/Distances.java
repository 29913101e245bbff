package org.espalier.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.espalier.problem.Instance;
import org.espalier.problem.Metric;
import org.jspecify.annotations.Nullable;

/** The distances between items under a model's metric, as whole numbers. A row is worked out when it is first read. Threads may share it. */
public final class Distances {
    /** The distance to an item in another part of the graph, by path. No cluster holds both. */
    public static final long UNREACHABLE = -1;

    /** Finding the best heads reads the distance of every pair in a cluster, so all pairs must fit in memory. */
    static final int MOST_ITEMS = 4_000;

    private record Reached(int item, long length) {}

    private final ItemGraph graph;
    private final @Nullable StraightLines lines;
    private final AtomicReferenceArray<long @Nullable []> rows;

    private final long longest;

    Distances(Instance instance, ItemGraph graph, Metric metric) {
        this.graph = graph;
        lines = metric.straight() ? new StraightLines(instance, metric.places()) : null;
        rows = new AtomicReferenceArray<>(graph.items());
        // No two items are further apart than twice the furthest from any one, and one more for the rounding.
        longest = 1
                + 2
                        * instance.parts().stream()
                                .mapToLong(part -> Arrays.stream(from(instance.indexOf(part.get(0))))
                                                .max()
                                                .orElseThrow()
                                        + (metric.straight() ? 1 : 0))
                                .limit(metric.straight() ? 1 : Long.MAX_VALUE)
                                .max()
                                .orElseThrow();
    }

    /** To each item. Callers must not change the array. */
    public long[] from(int item) {
        long[] row = rows.get(item);
        if (row == null) {
            StraightLines straight = lines;
            row = straight == null
                    ? shortestPaths(item)
                    : IntStream.range(0, graph.items())
                            .mapToLong(other -> straight.between(item, other))
                            .toArray();
            rows.set(item, row);
        }
        return row;
    }

    /** No distance is longer. */
    public long longest() {
        return longest;
    }

    private long[] shortestPaths(int start) {
        long[] lengths = new long[graph.items()];
        Arrays.fill(lengths, UNREACHABLE);
        PriorityQueue<Reached> nearestFirst = new PriorityQueue<>(Comparator.comparingLong(Reached::length));
        nearestFirst.add(new Reached(start, 0));
        while (!nearestFirst.isEmpty()) {
            Reached next = nearestFirst.remove();
            if (lengths[next.item()] == UNREACHABLE) {
                lengths[next.item()] = next.length();
                for (int edge : graph.incident(next.item())) {
                    if (lengths[graph.other(edge, next.item())] == UNREACHABLE) {
                        nearestFirst.add(
                                new Reached(graph.other(edge, next.item()), next.length() + graph.weight(edge)));
                    }
                }
            }
        }
        return lengths;
    }
}
