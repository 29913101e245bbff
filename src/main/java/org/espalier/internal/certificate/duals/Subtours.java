package org.espalier.internal.certificate.duals;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.internal.model.ItemGraph;

/**
 * Finds sets of items whose inner edges have shares that add up to more than any forest has there. It is the pebble game
 * of Jacobs and Hendrickson (1997) with fractions: each item has one pebble, each edge is paid for by its ends, and it fits
 * only if a whole pebble can be kept free on them.
 */
final class Subtours {
    private static final double NOISE = 1e-9;
    private static final double CLEARLY = 1e-5;

    private final ItemGraph graph;
    private final double[] pebbles;
    // What the source and what the target of each edge pays for it.
    private final double[] paid;

    private Subtours(ItemGraph graph) {
        this.graph = graph;
        pebbles = new double[graph.items()];
        Arrays.fill(pebbles, 1);
        paid = new double[2 * graph.edges()];
    }

    /** At least one such set, if there is any. */
    static Set<BitSet> overfull(ItemGraph graph, double[] shares) {
        Subtours game = new Subtours(graph);
        Set<BitSet> sets = new LinkedHashSet<>();
        IntStream.range(0, shares.length)
                .filter(edge -> shares[edge] > NOISE)
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> -shares[edge]))
                .forEachOrdered(edge -> game.insert(edge, shares[edge]).ifPresent(sets::add));
        return sets;
    }

    /** Inserts as much of the edge as fits. If that is not all, no pebble is left on the items that its ends can reach. */
    private Optional<BitSet> insert(int edge, double share) {
        int source = graph.source(edge);
        int target = graph.target(edge);
        BitSet reached = new BitSet();
        boolean fetched = true;
        while (fetched && pebbles[source] + pebbles[target] < 1 + share - NOISE) {
            reached.clear();
            fetched = fetch(source, target, reached);
        }
        double fits = Math.max(0, Math.min(share, pebbles[source] + pebbles[target] - 1));
        paid[end(edge, source)] = Math.min(fits, pebbles[source]);
        paid[end(edge, target)] = fits - paid[end(edge, source)];
        pebbles[source] -= paid[end(edge, source)];
        pebbles[target] -= paid[end(edge, target)];
        return fits < share - CLEARLY ? Optional.of(reached) : Optional.empty();
    }

    /** Lets the nearest other item with a pebble pay in their place, along a path. Returns whether there was one. */
    private boolean fetch(int source, int target, BitSet reached) {
        int[] via = new int[graph.items()];
        Deque<Integer> queue = new ArrayDeque<>(List.of(source, target));
        queue.forEach(reached::set);
        while (!queue.isEmpty()) {
            int item = queue.remove();
            if (item != source && item != target && pebbles[item] > NOISE) {
                double amount = pebbles[item];
                for (int at = item; at != source && at != target; at = graph.other(via[at], at)) {
                    amount = Math.min(amount, paid[end(via[at], at) ^ 1]);
                }
                int at = item;
                for (; at != source && at != target; at = graph.other(via[at], at)) {
                    paid[end(via[at], at)] += amount;
                    paid[end(via[at], at) ^ 1] -= amount;
                }
                pebbles[item] -= amount;
                pebbles[at] += amount;
                return true;
            }
            for (int edge : graph.incident(item)) {
                int next = graph.other(edge, item);
                if (paid[end(edge, item)] > NOISE && !reached.get(next)) {
                    reached.set(next);
                    via[next] = edge;
                    queue.add(next);
                }
            }
        }
        return false;
    }

    private int end(int edge, int item) {
        return 2 * edge + (graph.source(edge) == item ? 0 : 1);
    }
}
