package org.espalier.internal.exact.peeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.cluster.Tally;
import org.espalier.internal.model.ItemGraph;

/**
 * Lists the clusters within a region whose boundary in it is short. A cluster grows item by item, and each neighbour is
 * decided in or out. A flow from the inside to the outside is kept at its maximum: every completion cuts at least that
 * much, so a branch ends as soon as the flow exceeds the allowed boundary.
 */
final class ShortBoundaries {
    private enum Side {
        OPEN,
        IN,
        OUT,
        ABSENT
    }

    private static final int STEPS_PER_NEIGHBOUR = 7;

    private final ItemGraph graph;
    private final Tally cluster;
    private final Work work;
    private final long mostFound;
    private final Side[] side;
    private final boolean[] met;
    private final int[] candidates;
    // For each item, the arcs to its neighbours; an arc's reverse is its number with the last bit flipped.
    private final int[][] arcs;
    private final long[] spare;
    private final int[] queue;
    private final int[] cameBy;
    private final int[] cameFrom;
    private final long[] seenAt;
    private final BitSet inside = new BitSet();
    private List<Enclosure> found = new ArrayList<>();
    private int[] pushedArcs = new int[64];
    private long[] pushedAmounts = new long[64];
    private int pushes;
    private long searches;
    private long longest;

    ShortBoundaries(ItemGraph graph, long[] length, Tally cluster, long mostFound, Work work) {
        this.mostFound = mostFound;
        this.graph = graph;
        this.cluster = cluster;
        this.work = work;
        int n = graph.items();
        side = new Side[n];
        met = new boolean[n];
        candidates = new int[n];
        queue = new int[n];
        cameBy = new int[n];
        cameFrom = new int[n];
        seenAt = new long[n];
        spare = IntStream.range(0, 2 * graph.edges())
                .mapToLong(arc -> length[arc / 2])
                .toArray();
        arcs = IntStream.range(0, n)
                .mapToObj(item -> Arrays.stream(graph.incident(item))
                        .map(edge -> 2 * edge + (graph.source(edge) == item ? 0 : 1))
                        .toArray())
                .toArray(int[][]::new);
    }

    /**
     * The clusters, shortest boundary first. Throws {@link Stopped} if there are too many.
     *
     * @param order all items, in the order in which they start a cluster
     * @param firstOnly whether to list only the clusters that hold the region's first item
     */
    List<Enclosure> within(BitSet region, int[] order, long longestBoundary, boolean firstOnly) {
        longest = longestBoundary;
        found = new ArrayList<>();
        for (int item = 0; item < side.length; item++) {
            side[item] = region.get(item) ? Side.OPEN : Side.ABSENT;
            met[item] = !region.get(item);
        }
        for (int first : order) {
            if (region.get(first)) {
                met[first] = true;
                grow(first, 0, 0, 0);
                side[first] = Side.OUT;
                if (firstOnly) {
                    break;
                }
            }
        }
        found.sort(Comparator.comparingLong(Enclosure::boundary));
        return found;
    }

    /** Takes the item in, and then decides candidates[from..to) and the item's new neighbours. */
    private void grow(int item, int from, int to, long flowBefore) {
        work.add(STEPS_PER_NEIGHBOUR * (1L + graph.neighbours(item).length));
        if (found.size() > mostFound) {
            throw new Stopped("too many clusters have a short boundary");
        }
        cluster.add(item);
        if (cluster.canGrowIntoCluster()) {
            int pushesBefore = pushes;
            inside.set(item);
            side[item] = Side.IN;
            long flow = augment(item, Side.OUT, flowBefore);
            int end = to;
            for (int neighbour : graph.neighbours(item)) {
                if (!met[neighbour]) {
                    met[neighbour] = true;
                    candidates[end++] = neighbour;
                }
            }
            int next = from;
            for (; next < end && flow <= longest; next++) {
                grow(candidates[next], next + 1, end, flow);
                side[candidates[next]] = Side.OUT;
                flow = augment(candidates[next], Side.IN, flow);
            }
            // With every neighbour outside, the flow is the boundary.
            if (flow <= longest && cluster.isCluster()) {
                found.add(new Enclosure((BitSet) inside.clone(), flow));
            }
            for (int i = from; i < next; i++) {
                side[candidates[i]] = Side.OPEN;
            }
            for (int i = to; i < end; i++) {
                met[candidates[i]] = false;
            }
            undoPushes(pushesBefore);
            side[item] = Side.OPEN;
            inside.clear(item);
        }
        cluster.remove(item);
    }

    /** The flow was at its maximum before the item was decided, so any new path ends at that item. */
    private long augment(int item, Side goal, long flowBefore) {
        int reversed = goal == Side.IN ? 1 : 0;
        long flow = flowBefore;
        while (flow <= longest) {
            int end = pathTo(item, goal, reversed);
            if (end < 0) {
                break;
            }
            long amount = Long.MAX_VALUE;
            for (int at = end; at != item; at = cameFrom[at]) {
                amount = Math.min(amount, spare[cameBy[at]]);
            }
            for (int at = end; at != item; at = cameFrom[at]) {
                push(cameBy[at], amount);
            }
            flow += amount;
        }
        return flow;
    }

    private int pathTo(int start, Side goal, int reversed) {
        searches++;
        queue[0] = start;
        for (int head = 0, tail = 1; head < tail; head++) {
            int at = queue[head];
            int[] neighbours = graph.neighbours(at);
            for (int i = 0; i < neighbours.length; i++) {
                int next = neighbours[i];
                int arc = arcs[at][i] ^ reversed;
                if (spare[arc] > 0 && seenAt[next] != searches && (side[next] == Side.OPEN || side[next] == goal)) {
                    seenAt[next] = searches;
                    cameBy[next] = arc;
                    cameFrom[next] = at;
                    if (side[next] == goal) {
                        return next;
                    }
                    queue[tail++] = next;
                }
            }
        }
        return -1;
    }

    private void push(int arc, long amount) {
        if (pushes == pushedArcs.length) {
            pushedArcs = Arrays.copyOf(pushedArcs, 2 * pushes);
            pushedAmounts = Arrays.copyOf(pushedAmounts, 2 * pushes);
        }
        pushedArcs[pushes] = arc;
        pushedAmounts[pushes++] = amount;
        spare[arc] -= amount;
        spare[arc ^ 1] += amount;
    }

    private void undoPushes(int kept) {
        while (pushes > kept) {
            pushes--;
            spare[pushedArcs[pushes]] += pushedAmounts[pushes];
            spare[pushedArcs[pushes] ^ 1] -= pushedAmounts[pushes];
        }
    }
}
