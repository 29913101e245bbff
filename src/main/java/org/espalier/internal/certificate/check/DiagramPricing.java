package org.espalier.internal.certificate.check;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/**
 * Walks a {@link SetDiagram} depth first. A table has the cheapest way on from each node that ends in an allowed size, and
 * the walk counts all else. It remembers what it learns for each node and each set of totals. This suits narrow graphs.
 */
public final class DiagramPricing implements Pricing {
    private static final long MOST_CELLS = 60_000_000;
    private static final int MOST_REMEMBERED = 2_000_000;

    private final SetDiagram.Choice[] nodes;
    private final int root;
    // For each node, the fewest and the most items on a path to it. Only those sizes need a cell in the table.
    private final int[] fewest;
    private final int[] most;
    private final int[] row;
    private final long[] table;

    /** Throws {@link GaveUpException} if the table would be too large. */
    public DiagramPricing(BoxRules rules, SetDiagram diagram) {
        nodes = diagram.nodes.toArray(SetDiagram.Choice[]::new);
        root = diagram.root;
        fewest = new int[nodes.length];
        most = new int[nodes.length];
        row = new int[nodes.length];
        Arrays.fill(fewest, rules.problem.items());
        fewest[root] = 0;
        long largest = Math.max(0, rules.root().size().max());
        long cells = 0;
        for (int node = nodes.length - 1; node >= 0; node--) {
            reach(nodes[node].no(), node, 0);
            reach(nodes[node].yes(), node, nodes[node].item() == Problem.NONE ? 0 : 1);
            row[node] = (int) cells - fewest[node];
            cells += Math.max(0, Math.min(most[node], largest + 1) - fewest[node] + 1);
            if (cells > MOST_CELLS) {
                throw new GaveUpException("the table of the clusters would have over " + MOST_CELLS + " cells");
            }
        }
        table = new long[(int) cells];
    }

    private void reach(int node, int from, int taken) {
        fewest[node] = Math.min(fewest[node], fewest[from] + taken);
        most[node] = Math.max(most[node], most[from] + taken);
    }

    @Override
    public void search(Selection set, Finds finds) {
        Walk walk = new Walk(set, finds);
        walk.fillTable();
        // The path that takes no item passes each item that a set can start with.
        for (int node = root; node > SetDiagram.END; node = nodes[node].no()) {
            walk.follow(node, true, set.constant());
        }
    }

    private final class Walk {
        private final Selection set;
        private final Finds finds;
        private final long[] ofItem;
        private final long[] inside;
        private final Map<LongBuffer, Long> remembered = new HashMap<>();

        /** Each end of an edge pays for crossing it, and gets that back if the edge turns out to be inside. */
        Walk(Selection set, Finds finds) {
            this.set = set;
            this.finds = finds;
            ofItem = set.ofItem.clone();
            inside = set.prices.inside.clone();
            ItemGraph graph = set.prices.rules.problem.graph();
            set.prices.rules.edges.stream().forEach(edge -> {
                ofItem[graph.source(edge)] += set.prices.across[edge];
                ofItem[graph.target(edge)] += set.prices.across[edge];
                inside[edge] -= 2 * set.prices.across[edge];
            });
        }

        /** A size just beyond the largest has a cell too, since an arc may lead there. */
        void fillTable() {
            for (int node = 0; node < nodes.length; node++) {
                SetDiagram.Choice choice = nodes[node];
                int last = Math.min(most[node], set.largest);
                if (node <= SetDiagram.END) {
                    for (int size = fewest[node]; size <= last; size++) {
                        table[row[node] + size] = node == SetDiagram.END && size >= set.smallest ? 0 : Prices.INFINITE;
                    }
                } else {
                    long ifNo = price(choice, false);
                    long ifYes = price(choice, true);
                    int no = row[choice.no()];
                    int yes = row[choice.yes()] + (choice.item() == Problem.NONE ? 0 : 1);
                    for (int size = fewest[node], own = row[node]; size <= last; size++) {
                        table[own + size] = Math.min(ifNo + table[no + size], ifYes + table[yes + size]);
                    }
                }
                if (fewest[node] <= last + 1 && last < most[node]) {
                    table[row[node] + last + 1] = Prices.INFINITE;
                }
            }
        }

        private long price(SetDiagram.Choice choice, boolean yes) {
            if (choice.item() != Problem.NONE) {
                return yes ? ofItem[choice.item()] : 0;
            }
            return inside[choice.edge()] + (yes ? set.prices.ofWire[choice.edge()] : 0);
        }

        /** Returns a lower bound on the arc's price and the cost of any way on from it. */
        long follow(int node, boolean yes, long before) {
            SetDiagram.Choice choice = nodes[node];
            boolean takes = yes && choice.item() != Problem.NONE;
            long price = price(choice, yes);
            if (takes) {
                set.add(choice.item());
            }
            long least = price + visit(yes ? choice.yes() : choice.no(), before + price);
            if (takes) {
                set.removeLast();
            }
            return least;
        }

        /** Returns a lower bound on the cost of any way from the node to an allowed cluster. */
        private long visit(int node, long before) {
            long rest = node == SetDiagram.END ? set.rest() : set.leastRest();
            if (rest == Prices.INFINITE) {
                return rest;
            }
            long least = table[row[node] + set.size()] + rest;
            if (before + least >= finds.cutoff(set.member(0))) {
                return least;
            }
            if (node == SetDiagram.END) {
                finds.offer(set, before + least);
                return least;
            }
            long[] key = Arrays.copyOf(set.totals, set.totals.length + 1);
            key[set.totals.length] = (long) node * ofItem.length + set.size() - 1;
            least = remembered.getOrDefault(LongBuffer.wrap(key), least);
            if (before + least < finds.cutoff(set.member(0))) {
                // The cheaper arc goes first, since what it finds may lower the cutoff.
                SetDiagram.Choice choice = nodes[node];
                boolean yes =
                        price(choice, false) + table[row[choice.no()] + set.size()] > table[row[node] + set.size()];
                least = Math.min(follow(node, yes, before), follow(node, !yes, before));
                if (remembered.size() > MOST_REMEMBERED / key.length) {
                    remembered.clear();
                }
                remembered.put(LongBuffer.wrap(key), least);
            }
            return least;
        }
    }
}
