package org.espalier.internal.exact.pricing;

import java.util.Arrays;
import java.util.List;

/**
 * A decision diagram of all connected sets of items, or of all subtrees. Each path from {@link #START} to {@link #END}
 * decides on the items in one order, and takes those of one set; the items after its end are left out. Every arc leads
 * to {@link #END} or to a higher node. It knows no cost and no bound, so one diagram serves a whole run. It is immutable.
 */
final class Diagram {
    static final int END = 0;
    static final int START = 1;

    /**
     * What an arc does. Many arcs share one.
     *
     * @param item the item that it decides on
     * @param taken whether the item joins the set
     * @param toSet the edges from the item to earlier items of the set
     * @param toOthers its edges to the other earlier items
     * @param wires those of the first kind that join the subtree
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Step(int item, boolean taken, int[] toSet, int[] toOthers, int[] wires) {}

    final List<Step> steps;
    /** A node's arcs are those from its entry up to the next node's. */
    final int[] firstArc;

    final int[] head;
    final int[] stepOf;
    /** For each step, 1 if it takes its item, or else 0. */
    final byte[] takes;
    // For each node, the fewest and the most items on a path from the start, and on a path to the end.
    final short[] fewestBefore;
    final short[] mostBefore;
    final short[] fewestAfter;
    final short[] mostAfter;

    /** A node that has no path to the end gets more items after it than there are. */
    Diagram(int items, List<Step> steps, int[] firstArc, int[] head, int[] stepOf) {
        this.steps = List.copyOf(steps);
        this.firstArc = firstArc;
        this.head = head;
        this.stepOf = stepOf;
        takes = new byte[steps.size()];
        for (int step = 0; step < takes.length; step++) {
            takes[step] = (byte) (steps.get(step).taken() ? 1 : 0);
        }
        int nodes = nodes();
        fewestBefore = new short[nodes];
        mostBefore = new short[nodes];
        fewestAfter = new short[nodes];
        mostAfter = new short[nodes];
        Arrays.fill(fewestBefore, (short) (items + 1));
        Arrays.fill(fewestAfter, (short) (items + 1));
        fewestBefore[START] = 0;
        fewestAfter[END] = 0;
        for (int node = START; node < nodes; node++) {
            for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
                extend(fewestBefore, mostBefore, node, head[arc], takes[stepOf[arc]]);
            }
        }
        for (int node = nodes - 1; node >= START; node--) {
            for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
                extend(fewestAfter, mostAfter, head[arc], node, takes[stepOf[arc]]);
            }
        }
    }

    int nodes() {
        return firstArc.length - 1;
    }

    private static void extend(short[] fewest, short[] most, int from, int to, int taken) {
        fewest[to] = (short) Math.min(fewest[to], fewest[from] + taken);
        most[to] = (short) Math.max(most[to], most[from] + taken);
    }
}
