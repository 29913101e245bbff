package org.espalier.internal.certificate.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/**
 * Grows each connected set from its first item. The neighbour behind the cheapest wire is first taken and then refused. So
 * each set is met once, and its wires are those of Prim's algorithm. This suits small clusters on any graph.
 */
public final class GrowthPricing implements Pricing {
    private final ItemGraph graph;
    private final int[][] incident;

    public GrowthPricing(BoxRules rules) {
        graph = rules.problem.graph();
        incident = new int[graph.items()][];
        Arrays.setAll(
                incident,
                item -> Arrays.stream(graph.incident(item))
                        .filter(rules.edges::get)
                        .toArray());
    }

    @Override
    public void search(Selection set, Finds finds) {
        new Search(set, finds).run();
    }

    private final class Search {
        private final Selection set;
        private final Finds finds;
        private final Prices prices;
        // An item that joins a set costs at least this: its own price, and its cheapest wire.
        private final long[] least = new long[graph.items()];
        private final int[] cheapestFirst;
        // Whether the item is neither taken nor refused.
        private final boolean[] free = new boolean[graph.items()];
        private int first;

        Search(Selection set, Finds finds) {
            this.set = set;
            this.finds = finds;
            prices = set.prices;
            Arrays.setAll(
                    least,
                    item -> set.ofItem[item]
                            + Arrays.stream(incident[item])
                                    .mapToLong(edge -> prices.ofWire[edge])
                                    .min()
                                    .orElse(0));
            cheapestFirst =
                    Kruskal.sorted(IntStream.range(0, least.length), least).toArray();
            Arrays.fill(free, true);
        }

        /** Once all sets with an item are searched, that item stays refused. */
        void run() {
            for (first = 0; first < cheapestFirst.length; first++) {
                free[cheapestFirst[first]] = false;
                take(cheapestFirst[first], set.constant());
            }
        }

        private void take(int item, long before) {
            long cost = before + set.ofItem[item];
            for (int edge : incident[item]) {
                int other = graph.other(edge, item);
                cost += set.holds(other) ? prices.inside[edge] : free[other] ? 0 : prices.across[edge];
            }
            set.add(item);
            grow(cost);
            set.removeLast();
        }

        private void grow(long cost) {
            if (cost + set.leastRest() + leastOfFree() >= finds.cutoff(set.member(0))) {
                return;
            }
            int wire = cheapestWire();
            if (wire == Problem.NONE) {
                if (cost + set.rest() < finds.cutoff(set.member(0))) {
                    finds.offer(set, cost + set.rest());
                }
                return;
            }
            int item = free[graph.source(wire)] ? graph.source(wire) : graph.target(wire);
            free[item] = false;
            if (set.size() < set.largest) {
                take(item, cost + prices.ofWire[wire]);
            }
            long refusing = 0;
            for (int edge : incident[item]) {
                refusing += set.holds(graph.other(edge, item)) ? prices.across[edge] : 0;
            }
            grow(cost + refusing);
            free[item] = true;
        }

        /** What the best free items would add, wherever they lie: those that the set still needs, and those that pay. */
        private long leastOfFree() {
            long sum = 0;
            for (int place = first, size = set.size(); place < cheapestFirst.length && size < set.largest; place++) {
                int item = cheapestFirst[place];
                if (least[item] >= 0 && size >= set.smallest) {
                    break;
                }
                sum += free[item] ? least[item] : 0;
                size += free[item] ? 1 : 0;
            }
            return sum;
        }

        private int cheapestWire() {
            int best = Problem.NONE;
            for (int place = 0; place < set.size(); place++) {
                for (int edge : incident[set.member(place)]) {
                    if (free[graph.other(edge, set.member(place))]
                            && (best == Problem.NONE || prices.ofWire[edge] < prices.ofWire[best])) {
                        best = edge;
                    }
                }
            }
            return best;
        }
    }
}
