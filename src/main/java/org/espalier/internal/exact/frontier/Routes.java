package org.espalier.internal.exact.frontier;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.ItemGraph;

/** A run's routes. The last few are kept, since many questions have the same edges. Threads may share it. */
final class Routes {
    private static final int MOST_KEPT = 8;

    private record Entry(BitSet edges, Optional<Route> route) {}

    private final ItemGraph graph;
    private final Deque<Entry> newestFirst = new ArrayDeque<>();

    Routes(ItemGraph graph) {
        this.graph = graph;
    }

    /** Whether leaving out the other edges is worth a new start. The work grows exponentially with the independent cycles. */
    static boolean areMarkedlyFewer(ItemGraph graph, int edges, int than) {
        return 5 * (edges - graph.items() + 1) < 4 * (than - graph.items() + 1);
    }

    /** A route over at least these edges, which span the graph; or nothing if they seem to have no narrow one. */
    synchronized Optional<Route> over(BitSet edges, Budget budget) {
        for (Entry entry : newestFirst) {
            if (!areMarkedlyFewer(graph, edges.cardinality(), entry.edges().cardinality())
                    && (entry.route().isEmpty() || edges.stream().allMatch(entry.edges()::get))) {
                return entry.route();
            }
        }
        newestFirst.push(new Entry(edges, Route.over(graph, edges, budget)));
        if (newestFirst.size() > MOST_KEPT) {
            newestFirst.removeLast();
        }
        return newestFirst.element().route();
    }
}
