package org.espalier.internal.certificate.check;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion.Kind;

/**
 * A binary decision diagram with a path for each connected set of items, and for each tree of wires that spans it. It
 * decides on the items in a given order, and after each item on its edges to the earlier ones. The <i>frontier</i> is the
 * decided items that have an undecided edge. Two paths share a node if their sets have the same connected pieces there.
 * Any order gives a right diagram, and a good one gives a small diagram.
 */
public final class SetDiagram {
    static final int DEAD = 0;
    static final int END = 1;

    /** A decision on an item, or on an edge within the set. The arc that says yes takes the item, or makes the edge a wire. */
    record Choice(int item, int edge, int no, int yes) {}

    /** The slots are bits, which stand for the items of the frontier. With neither an item nor an edge, that slot is vacated. */
    private record Step(int item, int edge, long slots) {}

    /** Each arc leads to an earlier node. */
    final List<Choice> nodes = new ArrayList<>();

    final int root;
    private final List<Step> steps = new ArrayList<>();
    // For each step, the node of each state. A state is its pieces, sorted, and each piece is a set of slots.
    private final List<Map<LongBuffer, Integer>> known = new ArrayList<>();
    private final boolean wired;
    private final int mostStates;
    private final Budget budget;
    private int states;

    /** The order lists each item once. Throws {@link GaveUpException} if the diagram needs more states than given. */
    public SetDiagram(BoxRules rules, int[] order, int mostStates, Budget budget) {
        this.mostStates = mostStates;
        this.budget = budget;
        wired = rules.bounds(Kind.WIRING, Kind.LINKS, Kind.COST);
        plan(rules.problem.graph(), rules.edges, order);
        nodes.addAll(Collections.nCopies(END + 1, new Choice(Problem.NONE, Problem.NONE, DEAD, DEAD)));
        steps.forEach(step -> known.add(new HashMap<>()));
        root = node(0, new long[0]);
        known.clear();
    }

    private void plan(ItemGraph graph, BitSet edges, int[] order) {
        long[] slot = new long[order.length];
        long[] undecided = new long[order.length];
        Arrays.setAll(
                undecided,
                item -> Arrays.stream(graph.incident(item)).filter(edges::get).count());
        long used = 0;
        for (int item : order) {
            if (used == -1) {
                throw new GaveUpException("the order of the items has over 64 in its frontier");
            }
            slot[item] = Long.lowestOneBit(~used);
            used |= slot[item];
            steps.add(new Step(item, Problem.NONE, slot[item]));
            for (int edge : graph.incident(item)) {
                int other = graph.other(edge, item);
                if (edges.get(edge) && slot[other] != 0) {
                    steps.add(new Step(Problem.NONE, edge, slot[item] | slot[other]));
                    undecided[item]--;
                    used ^= --undecided[other] == 0 ? vacate(slot[other]) : 0;
                }
            }
            used ^= undecided[item] == 0 ? vacate(slot[item]) : 0;
        }
    }

    private long vacate(long slot) {
        steps.add(new Step(Problem.NONE, Problem.NONE, slot));
        return slot;
    }

    /** The node of the next real choice, from this step on. */
    private int node(int from, long[] given) {
        long[] pieces = given;
        for (int at = from; at < steps.size(); at++) {
            Step step = steps.get(at);
            long touched = 0;
            for (long piece : pieces) {
                touched |= (piece & step.slots()) == 0 ? 0 : piece;
            }
            boolean within = (touched & step.slots()) == step.slots();
            if (step.item() != Problem.NONE || (step.edge() != Problem.NONE && within)) {
                return choice(at, pieces, touched | step.slots());
            }
            if (step.edge() == Problem.NONE && within) {
                if (touched == step.slots()) {
                    // A piece that leaves the frontier can join nothing more, so it must be the whole set.
                    return pieces.length == 1 ? END : DEAD;
                }
                pieces = replaced(pieces, touched, touched ^ step.slots());
            }
        }
        return DEAD;
    }

    /** Saying yes makes one piece of the given slots. */
    private int choice(int at, long[] pieces, long joined) {
        Integer earlier = known.get(at).get(LongBuffer.wrap(pieces));
        if (earlier != null) {
            return earlier;
        }
        GaveUpException.ifSpent(budget, "the diagram of the clusters was built");
        if (++states > mostStates) {
            throw new GaveUpException("the diagram of the clusters would have over " + mostStates + " nodes");
        }
        Step step = steps.get(at);
        boolean closesCycle = Arrays.binarySearch(pieces, joined) >= 0;
        // Where wires cost nothing, one tree for each set is enough: that which takes each edge as soon as it can.
        boolean mustJoin = step.edge() != Problem.NONE && !wired && !closesCycle;
        int no = mustJoin ? DEAD : node(at + 1, pieces);
        int yes = closesCycle ? DEAD : node(at + 1, replaced(pieces, joined, joined));
        int node = DEAD;
        if (no != DEAD || yes != DEAD) {
            node = nodes.size();
            nodes.add(new Choice(step.item(), step.edge(), no, yes));
        }
        known.get(at).put(LongBuffer.wrap(pieces), node);
        return node;
    }

    /** The pieces without those that meet the slots, and with one more. */
    private static long[] replaced(long[] pieces, long slots, long by) {
        long[] result = new long[pieces.length + 1];
        int count = 0;
        for (long piece : pieces) {
            result[count] = piece;
            count += (piece & slots) == 0 ? 1 : 0;
        }
        result[count] = by;
        result = Arrays.copyOf(result, count + 1);
        Arrays.sort(result);
        return result;
    }

    public int size() {
        return nodes.size();
    }
}
