package org.espalier.internal.exact.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.cluster.ItemOrder;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/**
 * The order in which the edges are decided. The <i>frontier</i> is the list of the items that have both decided and
 * undecided edges, and a <i>place</i> is an index into it. It is immutable.
 */
final class Route {
    /** The most items in the frontier between two items' turns. One more is there during a turn. */
    static final int WIDEST = 12;

    private static final int NARROW = 7;

    /**
     * The decision on one edge. Where both ends are new, one of them enters in a step without an edge.
     *
     * @param edge the edge, or {@link Problem#NONE}
     * @param entering the end that first joins the frontier, at its last place; or {@link Problem#NONE}
     * @param lower the lower place of the two ends
     * @param higher the higher one
     * @param lowerLeaves whether this is the last edge of the end at the lower place
     * @param higherLeaves the same for the other end
     */
    record Step(int edge, int entering, int lower, int higher, boolean lowerLeaves, boolean higherLeaves) {}

    final List<Integer> edges;
    final List<Step> steps = new ArrayList<>();
    /** The frontier before each step, and after the last. */
    final List<int[]> frontiers = new ArrayList<>();

    private final ItemGraph graph;
    private final List<Integer> itemsAhead = new ArrayList<>();

    private Route(ItemGraph graph, List<Integer> edges) {
        this.graph = graph;
        this.edges = edges;
        int[] undecided = degrees(graph, edges);
        List<Integer> frontier = new ArrayList<>();
        frontiers.add(new int[0]);
        itemsAhead.add(graph.items());
        for (int edge : edges) {
            List<Integer> ends = List.of(graph.source(edge), graph.target(edge));
            List<Integer> entering =
                    ends.stream().filter(end -> !frontier.contains(end)).toList();
            if (entering.size() == 2) {
                frontier.add(entering.get(0));
                add(new Step(Problem.NONE, entering.get(0), 0, 0, false, false), frontier);
            }
            int last = entering.isEmpty() ? Problem.NONE : entering.get(entering.size() - 1);
            if (last != Problem.NONE) {
                frontier.add(last);
            }
            int[] places = ends.stream().mapToInt(frontier::indexOf).sorted().toArray();
            Step step = new Step(
                    edge,
                    last,
                    places[0],
                    places[1],
                    --undecided[frontier.get(places[0])] == 0,
                    --undecided[frontier.get(places[1])] == 0);
            frontier.removeIf(item -> undecided[item] == 0);
            add(step, frontier);
        }
    }

    /** A route over these edges, which span the graph; or nothing if no narrow one was found. */
    static Optional<Route> over(ItemGraph graph, BitSet edges, Budget budget) {
        return ItemOrder.narrow(graph.restrictedTo(edges), WIDEST, budget)
                .map(order -> new Route(graph, itemByItem(graph, edges, order)));
    }

    /** The same frontiers, from the other end. */
    Route reversed() {
        List<Integer> backward = new ArrayList<>(edges);
        Collections.reverse(backward);
        return new Route(graph, backward);
    }

    /** The items that have not entered the frontier once so many steps are done. */
    int itemsAhead(int done) {
        return itemsAhead.get(done);
    }

    /** The places of the frontier once so many steps are done, by rising item. Both directions agree on that order. */
    int[] placesByItem(int done) {
        int[] frontier = frontiers.get(done);
        return IntStream.range(0, frontier.length)
                .boxed()
                .sorted(Comparator.comparingInt(place -> frontier[place]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The number of edges in the first so many steps. */
    int edgesIn(int done) {
        return (int) steps.subList(0, done).stream()
                .filter(step -> step.edge() != Problem.NONE)
                .count();
    }

    /** Whether a search along it mostly ends within seconds. */
    boolean isNarrow() {
        return frontiers.stream().allMatch(frontier -> frontier.length <= NARROW);
    }

    private void add(Step step, List<Integer> frontier) {
        itemsAhead.add(itemsAhead(steps.size()) - (step.entering() == Problem.NONE ? 0 : 1));
        steps.add(step);
        frontiers.add(frontier.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Each item's edges to the items before it. Another item's last edge goes first, since it narrows the frontier. */
    private static List<Integer> itemByItem(ItemGraph graph, BitSet edges, int[] order) {
        int[] undecided = degrees(graph, edges.stream().boxed().toList());
        BitSet placed = new BitSet();
        List<Integer> inOrder = new ArrayList<>();
        for (int item : order) {
            List<Integer> back = Arrays.stream(graph.incident(item))
                    .filter(edge -> edges.get(edge) && placed.get(graph.other(edge, item)))
                    .boxed()
                    .sorted(Comparator.comparingInt(edge -> undecided[graph.other(edge, item)]))
                    .toList();
            back.forEach(edge -> undecided[graph.other(edge, item)]--);
            undecided[item] -= back.size();
            inOrder.addAll(back);
            placed.set(item);
        }
        return inOrder;
    }

    private static int[] degrees(ItemGraph graph, List<Integer> edges) {
        int[] degrees = new int[graph.items()];
        for (int edge : edges) {
            degrees[graph.source(edge)]++;
            degrees[graph.target(edge)]++;
        }
        return degrees;
    }
}
