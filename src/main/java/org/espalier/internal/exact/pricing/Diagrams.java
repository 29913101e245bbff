package org.espalier.internal.exact.pricing;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.cluster.ItemOrder;
import org.espalier.internal.model.ItemGraph;
import org.jspecify.annotations.Nullable;

/**
 * A run's diagrams. One is built when it is first needed, and serves every later question that uses no other edges. A large
 * one is replaced when a question needs markedly fewer edges, as happens toward the loose end of a front on wiring.
 * Threads may share it.
 */
final class Diagrams {
    private static final int BYTES_PER_ARC = 48;
    private static final int SMALL = 100_000;
    private static final int MOST_KEPT = 4;
    // A diagram's size grows exponentially with the independent cycles of its graph.
    private static final double MARKEDLY_FEWER_CYCLES = 0.7;

    /** The diagram is null if it did not fit. */
    private record Entry(
            boolean subtrees, BitSet edges, @Nullable Diagram diagram) {}

    private final ItemGraph graph;
    private final int parts;
    private final long bytes;
    private final Budget budget;
    private final Deque<Entry> newestFirst = new ArrayDeque<>();

    /** The graph has so many connected parts. */
    Diagrams(ItemGraph graph, int parts, long bytes, Budget budget) {
        this.graph = graph;
        this.parts = parts;
        this.bytes = bytes;
        this.budget = budget;
    }

    /** A diagram on at least these edges, which span the graph; or nothing if none fits in memory. */
    synchronized Optional<Diagram> on(BitSet edges, boolean subtrees) {
        for (Entry entry : newestFirst) {
            if (entry.subtrees() == subtrees && serves(entry, edges)) {
                return Optional.ofNullable(entry.diagram());
            }
        }
        int[] numbers = edges.stream().toArray();
        ItemGraph part = graph.restrictedTo(edges);
        Optional<Diagram> built = ItemOrder.narrow(part, FrontierSearch.WIDEST, budget)
                .flatMap(order ->
                        FrontierSearch.build(part, numbers, order, subtrees, (int) (bytes / BYTES_PER_ARC), budget));
        newestFirst.push(new Entry(subtrees, edges, built.orElse(null)));
        if (newestFirst.size() > MOST_KEPT) {
            newestFirst.removeLast();
        }
        return built;
    }

    private boolean serves(Entry entry, BitSet edges) {
        boolean markedlyFewer = cycles(edges) < MARKEDLY_FEWER_CYCLES * cycles(entry.edges());
        Diagram diagram = entry.diagram();
        if (diagram == null) {
            return !markedlyFewer;
        }
        return edges.stream().allMatch(entry.edges()::get) && (!markedlyFewer || diagram.head.length <= SMALL);
    }

    private int cycles(BitSet edges) {
        return edges.cardinality() - graph.items() + parts;
    }
}
