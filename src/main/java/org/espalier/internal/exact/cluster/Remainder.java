package org.espalier.internal.exact.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/**
 * Tests what is left of the graph when a cluster is taken out. Clusters are connected, so each piece that is left must
 * split into whole clusters, and the pieces together into the number that remains.
 */
final class Remainder {
    static final int CANNOT_SPLIT = -1;

    private final Problem problem;
    private final CountingBounds counting;
    private final ClusterLimits limits;
    private final Piece whole;
    // For each item, the totals of its connected part of the graph, and the numbers of clusters that the other parts
    // can have.
    private final Piece[] partOf;
    private final Interval[] elsewhere;
    private final int[] queue;
    private final long[] visitedAt;
    private final long[] adjacentAt;
    private long now;

    Remainder(Problem problem, CountingBounds counting, ClusterLimits limits) {
        this.problem = problem;
        this.counting = counting;
        this.limits = limits;
        whole = new Piece(problem.types().size());
        IntStream.range(0, problem.items()).forEach(item -> whole.add(problem, item));
        partOf = new Piece[problem.items()];
        elsewhere = new Interval[problem.items()];
        measureParts();
        queue = new int[problem.items()];
        visitedAt = new long[problem.items()];
        adjacentAt = new long[problem.items()];
    }

    private void measureParts() {
        Map<Piece, Interval> counts = new HashMap<>();
        for (List<String> ids : problem.instance().parts()) {
            Piece part = new Piece(whole.ofType.length);
            ids.stream().mapToInt(problem.instance()::indexOf).forEach(item -> {
                part.add(problem, item);
                partOf[item] = part;
            });
            counts.put(part, part.clusters(limits, counting, limits.clusters().max()));
        }
        long fewest = counts.values().stream().mapToLong(Interval::min).sum();
        long most = counts.values().stream().mapToLong(Interval::max).sum();
        Arrays.setAll(elsewhere, item -> {
            Interval own = Objects.requireNonNull(counts.get(partOf[item]));
            return new Interval(fewest - own.min(), most - own.max());
        });
    }

    /**
     * Whether an item that stays outside the cluster is shut in with too few others to make a cluster, as it is behind a
     * bridge to a small branch. Growing the cluster only makes that pocket smaller.
     */
    boolean isStranded(int item, Tally cluster) {
        now++;
        visitedAt[item] = now;
        queue[0] = item;
        int tail = 1;
        for (int head = 0; head < tail && tail < limits.size().min(); head++) {
            tail = enqueueNeighbours(queue[head], tail, cluster);
        }
        return tail < limits.size().min();
    }

    private int enqueueNeighbours(int item, int tail, Tally cluster) {
        int end = tail;
        for (int next : problem.graph().neighbours(item)) {
            if (visitedAt[next] != now && !cluster.holds(next)) {
                visitedAt[next] = now;
                queue[end++] = next;
            }
        }
        return end;
    }

    /** The number of pieces that the cluster leaves of its part of the graph, or CANNOT_SPLIT. */
    int pieces(int[] items, Tally cluster) {
        Piece rest = whole.copy();
        rest.subtract(cluster.ofType, cluster.size, cluster.weight);
        if (rest.size == 0) {
            return limits.clusters().contains(1) ? 0 : CANNOT_SPLIT;
        }
        if (limits.clusters().isFixed()
                && cluster.deviation()
                                + counting.deviationSumOfPart(
                                        rest.ofType, (int) limits.clusters().max() - 1)
                        > limits.deviationSum()) {
            return CANNOT_SPLIT;
        }
        Piece last = partOf[items[0]].copy();
        last.subtract(cluster.ofType, cluster.size, cluster.weight);
        List<Piece> pieces = last.size == 0 ? new ArrayList<>() : smallPieces(items, cluster);
        pieces.forEach(piece -> last.subtract(piece.ofType, piece.size, piece.weight));
        if (last.size > 0) {
            pieces.add(last);
        }
        long fewest = 1 + elsewhere[items[0]].min();
        long most = 1 + elsewhere[items[0]].max();
        for (Piece piece : pieces) {
            Interval count = piece.clusters(limits, counting, limits.clusters().max() - pieces.size());
            if (count.isEmpty()) {
                return CANNOT_SPLIT;
            }
            fewest += count.min();
            most += count.max();
        }
        return limits.clusters().within(fewest, most).isEmpty() ? CANNOT_SPLIT : pieces.size();
    }

    /** All pieces but the last, whose search ends as soon as it has met every neighbour of the cluster that is left. */
    private List<Piece> smallPieces(int[] items, Tally cluster) {
        ItemGraph graph = problem.graph();
        now++;
        int unmet = 0;
        for (int item : items) {
            for (int neighbour : graph.neighbours(item)) {
                if (!cluster.holds(neighbour) && adjacentAt[neighbour] != now) {
                    adjacentAt[neighbour] = now;
                    unmet++;
                }
            }
        }
        List<Piece> pieces = new ArrayList<>();
        for (int item : items) {
            for (int start : graph.neighbours(item)) {
                if (cluster.holds(start) || visitedAt[start] == now) {
                    continue;
                }
                Piece piece = new Piece(whole.ofType.length);
                visitedAt[start] = now;
                queue[0] = start;
                for (int head = 0, tail = 1; head < tail; head++) {
                    if (adjacentAt[queue[head]] == now && --unmet == 0) {
                        return pieces;
                    }
                    piece.add(problem, queue[head]);
                    tail = enqueueNeighbours(queue[head], tail, cluster);
                }
                pieces.add(piece);
            }
        }
        throw new IllegalStateException("a cluster leaves items of its part, but has no neighbour");
    }
}
