package org.espalier.internal.exact.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.bound.EdgeFixing;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Lists every cluster that a solution within some limits could use. A list that was cut short is never returned. */
public final class Catalogue {
    private static final int VISITS_PER_COLUMN = 60;
    private static final int VISITS_BETWEEN_CLOCK_READINGS = 1024;

    private final ItemGraph graph;
    private final EdgeFixing fixing;
    private final Remainder remainder;
    private final Budget budget;
    private final int mostColumns;
    private final int spareTrees;
    private final int[][] wiredNeighbours;
    private final int[] rank;
    private final int[] chosen;
    private final int[] candidates;
    private final boolean[] met;
    private final boolean[] refused;
    private final int[] placeInCluster;
    private final int[] innerRanks;
    private final List<Column> columns = new ArrayList<>();
    private long visits;

    private Catalogue(
            Problem problem,
            CountingBounds counting,
            ClusterLimits limits,
            EdgeFixing fixing,
            int mostColumns,
            Budget budget) {
        graph = problem.graph();
        this.fixing = fixing;
        spareTrees = problem.trees() - problem.parts();
        this.mostColumns = mostColumns;
        this.budget = budget;
        remainder = new Remainder(problem, counting, limits);
        // A cluster is connected by its wires, so it grows only along edges that can be wires.
        wiredNeighbours = IntStream.range(0, graph.items())
                .mapToObj(item -> Arrays.stream(graph.incident(item))
                        .filter(fixing::allowsWires)
                        .map(edge -> graph.other(edge, item))
                        .toArray())
                .toArray(int[][]::new);
        rank = new int[graph.edges()];
        for (int i = 0; i < rank.length; i++) {
            rank[graph.byWeight()[i]] = i;
        }
        chosen = new int[graph.items()];
        candidates = new int[graph.items()];
        met = new boolean[graph.items()];
        refused = new boolean[graph.items()];
        placeInCluster = new int[graph.items()];
        innerRanks = new int[graph.edges()];
    }

    /** The whole list, or nothing if it is longer than allowed, or takes as long to make. The limits are not empty. */
    public static Optional<List<Column>> list(
            Problem problem,
            CountingBounds counting,
            ClusterLimits limits,
            EdgeFixing fixing,
            int mostColumns,
            Budget budget) {
        Catalogue catalogue = new Catalogue(problem, counting, limits, fixing, mostColumns, budget);
        for (int layer = 0; layer < problem.layers(); layer++) {
            Tally cluster = new Tally(problem, limits, layer);
            Arrays.fill(catalogue.met, false);
            Arrays.fill(catalogue.refused, false);
            // Each cluster is listed once, from its first item; items before that one stay marked as met.
            for (int first = 0;
                    first < problem.items() && problem.clustersIn(layer).max() > 0;
                    first++) {
                catalogue.met[first] = true;
                if (!catalogue.grow(cluster, layer, first, 0, 0)) {
                    return Optional.empty();
                }
                catalogue.refused[first] = true;
            }
        }
        return Optional.of(catalogue.columns);
    }

    /** Adds the item, and visits every connected set that adds more from candidates[from..to) and their neighbours. */
    private boolean grow(Tally cluster, int layer, int item, int from, int to) {
        if (++visits % VISITS_BETWEEN_CLOCK_READINGS == 0) {
            Stopped.ifSpent(budget);
        }
        if (columns.size() > mostColumns || visits > (long) VISITS_PER_COLUMN * mostColumns) {
            return false;
        }
        boolean whole = true;
        chosen[cluster.size] = item;
        cluster.add(item);
        boolean alive = cluster.canGrowIntoCluster() && !strandsNeighbour(item, cluster);
        if (alive && cluster.isCluster()) {
            offer(cluster, layer);
        }
        if (alive && cluster.hasRoom()) {
            int end = to;
            for (int neighbour : wiredNeighbours[item]) {
                if (!met[neighbour]) {
                    met[neighbour] = true;
                    candidates[end++] = neighbour;
                }
            }
            int next = from;
            for (; next < end && whole && alive; next++) {
                whole = grow(cluster, layer, candidates[next], next + 1, end);
                refused[candidates[next]] = true;
                alive = !remainder.isStranded(candidates[next], cluster);
            }
            while (next > from) {
                refused[candidates[--next]] = false;
            }
            for (int i = to; i < end; i++) {
                met[candidates[i]] = false;
            }
        }
        cluster.remove(item);
        return whole;
    }

    private boolean strandsNeighbour(int item, Tally cluster) {
        for (int neighbour : graph.neighbours(item)) {
            if (refused[neighbour] && remainder.isStranded(neighbour, cluster)) {
                return true;
            }
        }
        return false;
    }

    private void offer(Tally cluster, int layer) {
        int[] items = Arrays.copyOf(chosen, cluster.size);
        int[] wires = minimumSpanningTree(items, cluster);
        int pieces = fixing.allowsWires(wires) ? remainder.pieces(items, cluster) : Remainder.CANNOT_SPLIT;
        if (pieces != Remainder.CANNOT_SPLIT) {
            Arrays.sort(items);
            columns.add(new Column(items, wires, layer, cluster.deviation(), Math.max(0, pieces - spareTrees)));
        }
    }

    private int[] minimumSpanningTree(int[] items, Tally cluster) {
        int inner = 0;
        for (int i = 0; i < items.length; i++) {
            placeInCluster[items[i]] = i;
            for (int edge : graph.incident(items[i])) {
                if (graph.source(edge) == items[i] && cluster.holds(graph.target(edge))) {
                    innerRanks[inner++] = rank[edge];
                }
            }
        }
        Arrays.sort(innerRanks, 0, inner);
        DisjointSets joined = new DisjointSets(items.length);
        int[] wires = new int[items.length - 1];
        for (int i = 0, taken = 0; taken < wires.length; i++) {
            int edge = graph.byWeight()[innerRanks[i]];
            if (joined.union(placeInCluster[graph.source(edge)], placeInCluster[graph.target(edge)])) {
                wires[taken++] = edge;
            }
        }
        return wires;
    }
}
