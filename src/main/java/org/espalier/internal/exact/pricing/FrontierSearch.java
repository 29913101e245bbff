package org.espalier.internal.exact.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.model.ItemGraph;

/**
 * Builds a {@link Diagram} level by level, by the frontier-based search of Kawahara, Inoue, Iwashita and Minato (2017).
 * Two paths share a node if they agree on which items of the frontier are taken, and on which of those are already
 * connected: nothing else decides how they can be completed. A state gives each place in the frontier four bits, which
 * hold the number of its piece, or 0.
 */
final class FrontierSearch {
    /** The widest frontier. The item that is being decided takes one more place. */
    static final int WIDEST = 13;

    private static final int BITS = 4;
    private static final int NEW_PIECE = 15;

    private final ItemGraph graph;
    private final boolean subtrees;
    private final List<Diagram.Step> steps = new ArrayList<>();
    private final int[] lastNeighbour;
    private int[] firstArc = new int[1024];
    private int[] head = new int[1024];
    private int[] stepOf = new int[1024];
    private int arcs;
    private int nodes = Diagram.START + 1;

    private final int[] numbers;

    private FrontierSearch(ItemGraph graph, int[] numbers, int[] order, boolean subtrees) {
        this.graph = graph;
        this.subtrees = subtrees;
        this.numbers = numbers;
        lastNeighbour = new int[graph.items()];
        for (int place = 0; place < order.length; place++) {
            for (int neighbour : graph.neighbours(order[place])) {
                lastNeighbour[neighbour] = place;
            }
        }
    }

    /**
     * The diagram, or nothing if it has more arcs than allowed.
     *
     * @param numbers what the diagram's steps call each edge of the graph
     * @param order its frontier must be within {@link #WIDEST}
     */
    static Optional<Diagram> build(
            ItemGraph graph, int[] numbers, int[] order, boolean subtrees, int mostArcs, Budget budget) {
        FrontierSearch search = new FrontierSearch(graph, numbers, order, subtrees);
        long[] states = {0};
        int[] frontier = {};
        int node = Diagram.START;
        for (int place = 0; place < order.length; place++) {
            Level level = search.new Level(frontier, order[place], place);
            for (long state : states) {
                if (search.arcs > mostArcs) {
                    return Optional.empty();
                }
                search.open(node++);
                level.decide(state);
            }
            Stopped.ifSpent(budget);
            states = level.next.keys();
            frontier = level.nextFrontier();
            search.nodes += states.length;
        }
        // The empty set is left over after the last item, and has no arcs.
        while (node <= search.nodes) {
            search.open(node++);
        }
        return Optional.of(new Diagram(
                order.length,
                search.steps,
                Arrays.copyOf(search.firstArc, node),
                Arrays.copyOf(search.head, search.arcs),
                Arrays.copyOf(search.stepOf, search.arcs)));
    }

    private void open(int node) {
        if (node == firstArc.length) {
            firstArc = Arrays.copyOf(firstArc, 2 * node);
        }
        firstArc[node] = arcs;
    }

    private void addArc(int to, int step) {
        if (arcs == head.length) {
            head = Arrays.copyOf(head, 2 * arcs);
            stepOf = Arrays.copyOf(stepOf, 2 * arcs);
        }
        head[arcs] = to;
        stepOf[arcs++] = step;
    }

    /** The decision on one item. Sets of places in the frontier are masks, and the item's own place is the last. */
    private final class Level {
        final LongIndex next = new LongIndex();
        private final LongIndex knownSteps = new LongIndex();
        private final int firstStep = steps.size();
        private final int[] items;
        private final int own;
        private final int[] edgeTo;
        // The places of the item's neighbours, lightest edge first.
        private final int[] near;
        private int staying;

        Level(int[] frontier, int item, int place) {
            own = frontier.length;
            items = Arrays.copyOf(frontier, own + 1);
            items[own] = item;
            edgeTo = Arrays.stream(frontier)
                    .map(other -> graph.edgeBetween(item, other))
                    .toArray();
            near = IntStream.range(0, own)
                    .filter(at -> edgeTo[at] >= 0)
                    .boxed()
                    .sorted(Comparator.comparingLong(at -> graph.weight(edgeTo[at])))
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int at = 0; at <= own; at++) {
                staying |= lastNeighbour[items[at]] > place ? 1 << at : 0;
            }
        }

        int[] nextFrontier() {
            return IntStream.rangeClosed(0, own)
                    .filter(at -> ((staying >> at) & 1) != 0)
                    .map(at -> items[at])
                    .toArray();
        }

        void decide(long state) {
            int inSet = 0;
            int pieces = 0;
            // A minimum spanning tree joins the item to a piece by the lightest edge between them, if at all.
            int lightest = 0;
            for (int at : near) {
                int piece = piece(state, at);
                if (piece != 0) {
                    inSet |= 1 << at;
                    lightest |= ((pieces >> piece) & 1) == 0 ? 1 << at : 0;
                    pieces |= 1 << piece;
                }
            }
            follow(state, 0, false, inSet, 0);
            long taken = state | ((long) NEW_PIECE << (BITS * own));
            if (!subtrees) {
                follow(taken, pieces, true, inSet, 0);
                return;
            }
            for (int wires = lightest; ; wires = (wires - 1) & lightest) {
                int joined = 0;
                for (int rest = wires; rest != 0; rest &= rest - 1) {
                    joined |= 1 << piece(state, Integer.numberOfTrailingZeros(rest));
                }
                follow(taken, joined, true, inSet, wires);
                if (wires == 0) {
                    return;
                }
            }
        }

        /** Merges the joined pieces with the new one, and numbers the pieces that stay in the order of their places. */
        private void follow(long state, int joined, boolean taken, int inSet, int wires) {
            long renamed = 0;
            long after = 0;
            int present = 0;
            int open = 0;
            for (int at = 0, place = 0; at <= own; at++) {
                int piece = ((joined >> piece(state, at)) & 1) != 0 ? NEW_PIECE : piece(state, at);
                present |= piece == 0 ? 0 : 1 << piece;
                if (((staying >> at) & 1) != 0) {
                    if (piece != 0 && piece(renamed, piece) == 0) {
                        renamed |= (long) ++open << (BITS * piece);
                    }
                    after |= (long) piece(renamed, piece) << (BITS * place++);
                }
            }
            if (open == Integer.bitCount(present)) {
                addArc(nodes + next.numberOf(after), step(taken, inSet, wires));
            } else if (Integer.bitCount(present) == 1) {
                // A piece that leaves the frontier can join nothing more, so it must be the whole set.
                addArc(Diagram.END, step(taken, inSet, wires));
            }
        }

        private int step(boolean taken, int inSet, int wires) {
            int step = firstStep + knownSteps.numberOf(((long) wires << Integer.SIZE) + 2L * inSet + (taken ? 1 : 0));
            if (step == steps.size()) {
                steps.add(new Diagram.Step(items[own], taken, edges(inSet), edges(~inSet), edges(wires)));
            }
            return step;
        }

        private int[] edges(int places) {
            return Arrays.stream(near)
                    .filter(at -> ((places >> at) & 1) != 0)
                    .map(at -> numbers[edgeTo[at]])
                    .toArray();
        }

        private static int piece(long state, int at) {
            return (int) (state >>> (BITS * at)) & NEW_PIECE;
        }
    }
}
