package org.espalier.internal.exact.pricing;

import java.util.Arrays;
import org.espalier.internal.model.Interval;

/**
 * For each node of a diagram and each number of items taken so far, the cheapest way to the end that gives an allowed size.
 * One backward pass works it out. It knows no types and no weights, so it is a lower bound wherever those have limits.
 */
final class Completions {
    private static final int TICKS_PER_ARC = 4;

    private final Diagram diagram;
    private final int[] fewest;
    private final int[] most;
    // The entry of a node and a size is at the node's offset plus the size.
    private final int[] offset;
    private final int[] usedNodes;
    private final long cells;
    private final long ticks;
    private long[] cheapest = new long[0];

    Completions(Diagram diagram, Interval size) {
        this.diagram = diagram;
        int nodes = diagram.nodes();
        fewest = new int[nodes];
        most = new int[nodes];
        offset = new int[nodes];
        int[] used = new int[nodes];
        int count = 0;
        long total = 0;
        long work = 0;
        for (int node = 0; node < nodes; node++) {
            fewest[node] = (int) Math.max(diagram.fewestBefore[node], size.min() - diagram.mostAfter[node]);
            most[node] = (int) Math.min(diagram.mostBefore[node], size.max() - diagram.fewestAfter[node]);
            if (fewest[node] <= most[node]) {
                int sizes = most[node] - fewest[node] + 1;
                offset[node] = (int) total - fewest[node];
                total += sizes;
                work += (long) (diagram.firstArc[node + 1] - diagram.firstArc[node]) * (TICKS_PER_ARC + sizes);
                used[count++] = node;
            }
        }
        usedNodes = Arrays.copyOf(used, count);
        cells = total;
        ticks = work;
    }

    /** The length of the array that a pass needs. */
    long cells() {
        return cells;
    }

    /** The work of one pass. */
    long ticks() {
        return ticks;
    }

    /** A step whose cost is {@link WholeDuals#INFINITE} is forbidden. The results stay in the given array. */
    void compute(long[] costOfStep, long[] space) {
        cheapest = space;
        Arrays.fill(space, 0, (int) cells, WholeDuals.INFINITE);
        for (int size = fewest[Diagram.END]; size <= most[Diagram.END]; size++) {
            space[offset[Diagram.END] + size] = 0;
        }
        for (int i = usedNodes.length - 1; i >= 0; i--) {
            relax(usedNodes[i], costOfStep, space);
        }
    }

    /** Where there is no way, this is at least half of {@link WholeDuals#INFINITE}. */
    long from(int node, int size) {
        return size < fewest[node] || size > most[node] ? WholeDuals.INFINITE : cheapest[offset[node] + size];
    }

    private void relax(int node, long[] costOfStep, long[] space) {
        for (int arc = diagram.firstArc[node]; arc < diagram.firstArc[node + 1]; arc++) {
            int head = diagram.head[arc];
            int step = diagram.stepOf[arc];
            int taken = diagram.takes[step];
            long cost = costOfStep[step];
            int shift = offset[head] + taken - offset[node];
            int last = offset[node] + Math.min(most[node], most[head] - taken);
            for (int at = offset[node] + Math.max(fewest[node], fewest[head] - taken); at <= last; at++) {
                space[at] = Math.min(space[at], cost + space[at + shift]);
            }
        }
    }
}
