package org.espalier.internal.exact.heads;

import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** The pieces of a set of items that are cut off from its head, and the cheapest paths of free items that would join them. */
final class Pieces {
    private final ItemGraph graph;
    private final Flips set;
    private final long[] seen;
    private final int[] previous;
    private final int[] queue;
    private final long[] heap;
    private long visit;
    private int waiting;
    private int reached;
    private int choice;

    // Of the piece that was visited last: what it costs to take it out, and its dearest item.
    private long leaving;
    private int dearest;

    Pieces(ItemGraph graph, Flips set) {
        this.graph = graph;
        this.set = set;
        seen = new long[graph.items()];
        previous = new int[graph.items()];
        queue = new int[graph.items()];
        heap = new long[graph.items()];
    }

    /**
     * Follows the paths from the head that cost less than the room, by Dijkstra's algorithm. It returns the items of the set
     * that none reaches, which must leave.
     */
    int[] outOfReach(Territory territory, long room) {
        visit++;
        waiting = 0;
        reached = 0;
        choice = Problem.NONE;
        long hardest = -1;
        flood(territory.head(), Problem.NONE, 0, room);
        while (reached < set.size && waiting > 0) {
            long nearest = poll();
            int item = ReducedCosts.item(nearest);
            long length = ReducedCosts.rank(nearest);
            for (int other : graph.neighbours(item)) {
                if (seen[other] != visit && set.inside[other]) {
                    flood(other, item, length, room);
                    if (Math.min(length, leaving) > hardest) {
                        hardest = Math.min(length, leaving);
                        choice = leaving < length ? dearest : dearestOnPathTo(item);
                    }
                } else if (seen[other] != visit) {
                    offer(other, item, length, room);
                }
            }
            set.work += 12;
        }
        int[] lost = new int[set.size - reached];
        for (int at = 0, size = 0; size < lost.length; at++) {
            if (set.inside[territory.items[at]] && seen[territory.items[at]] != visit) {
                lost[size++] = territory.items[at];
            }
        }
        return lost;
    }

    /** If nothing was out of reach: a free item whose flip helps with the piece that is dearest to mend, or NONE for a connected set. */
    int choice() {
        return choice;
    }

    private void flood(int start, int from, long length, long room) {
        int size = 0;
        queue[size++] = start;
        seen[start] = visit;
        leaving = 0;
        dearest = start;
        for (int at = 0; at < size; at++) {
            int item = queue[at];
            previous[item] = from;
            leaving = set.free[item] ? leaving + set.cost(item) : Math.max(leaving, room);
            dearest = set.cost(item) > set.cost(dearest) ? item : dearest;
            for (int other : graph.neighbours(item)) {
                if (seen[other] != visit && set.inside[other]) {
                    seen[other] = visit;
                    queue[size++] = other;
                } else if (seen[other] != visit) {
                    offer(other, item, length, room);
                }
            }
        }
        reached += size;
        set.work += 6L * size;
    }

    private int dearestOnPathTo(int end) {
        int found = end;
        for (int item = end; item != Problem.NONE; item = previous[item]) {
            found = !set.inside[item] && set.cost(item) > set.cost(found) ? item : found;
        }
        return found;
    }

    /** The costs are on the items, so the first path to reach one is its cheapest. */
    private void offer(int item, int from, long length, long room) {
        seen[item] = visit;
        if (set.free[item] && length + set.cost(item) < room) {
            previous[item] = from;
            // Rounding a length down only brings more within reach.
            long key = ReducedCosts.key(Math.min(length + set.cost(item), 256 * ScaledCosts.LARGEST), item);
            int at = waiting++;
            for (; at > 0 && heap[(at - 1) / 2] > key; at = (at - 1) / 2) {
                heap[at] = heap[(at - 1) / 2];
            }
            heap[at] = key;
        }
    }

    private long poll() {
        long least = heap[0];
        long last = heap[--waiting];
        int at = 0;
        for (int child = 1; child < waiting; child = 2 * at + 1) {
            child += child + 1 < waiting && heap[child + 1] < heap[child] ? 1 : 0;
            if (heap[child] >= last) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = last;
        return least;
    }
}
