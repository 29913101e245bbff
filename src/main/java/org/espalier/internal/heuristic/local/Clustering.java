package org.espalier.internal.heuristic.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;
import org.espalier.internal.model.Target;

/**
 * A partition with each cluster's layer and totals, whose changes can be undone. A cluster keeps its number while it
 * has items, so the numbers in use have gaps. Other classes read the arrays and never write them.
 */
final class Clustering {
    // A search may pass through a few more clusters than the model allows.
    private static final int SPARE_CLUSTERS = 4;

    final Problem problem;
    final ItemGraph graph;
    final int capacity;
    final Quota[] quotas;
    final int[] clusterOf;
    final int[][] members;
    final int[] size;
    final long[] weight;
    final long[] deviation;
    final int[] layer;
    final int[] clustersInLayer;
    final IndexSet active;
    /** The clusters whose items or layer changed in this step. */
    final IndexSet changed;
    /** The items that moved in this step. */
    final IndexSet moved;
    /** The clusters that were given a layer in this step. */
    final IndexSet relayered;

    private final int types;
    private final Target[] targets;
    private final boolean ranged;
    // Per cluster and type, the items that it has beyond the lower end of its target.
    private final int[] surplus;
    // Per cluster and quota.
    private final long[] totals;
    private final int[] seat;
    private final boolean tracksCut;
    // Pairs of an item and its former cluster, or of a complemented cluster and its former layer.
    private final IntStack journal = new IntStack();
    private long cutWeight;
    private int cutEdges;

    Clustering(Problem problem, Candidate start, boolean tracksCut) {
        this.problem = problem;
        this.tracksCut = tracksCut;
        graph = problem.graph();
        capacity = (int) Math.max(start.clusters(), problem.clusters().max()) + SPARE_CLUSTERS;
        types = problem.types().size();
        clusterOf = start.clusterOf().clone();
        members = new int[capacity][4];
        size = new int[capacity];
        weight = new long[capacity];
        deviation = new long[capacity];
        layer = Arrays.copyOf(start.layerOf(), capacity);
        clustersInLayer = new int[problem.layers()];
        active = new IndexSet(capacity);
        changed = new IndexSet(capacity);
        relayered = new IndexSet(capacity);
        moved = new IndexSet(problem.items());
        targets = IntStream.range(0, problem.layers()).mapToObj(problem::makeUp).toArray(Target[]::new);
        ranged = !Arrays.stream(targets).allMatch(Target::isFixed);
        surplus = new int[cellsFor(capacity)];
        quotas = problem.quotas().toArray(new Quota[0]);
        totals = new long[capacity * quotas.length];
        seat = new int[problem.items()];
        for (int cluster = 0; cluster < capacity; cluster++) {
            addTarget(cluster, -1);
        }
        for (int item = 0; item < clusterOf.length; item++) {
            enter(item, clusterOf[item]);
        }
        for (int edge = 0; tracksCut && edge < graph.edges(); edge++) {
            if (isCut(edge)) {
                countCut(edge, 1);
            }
        }
    }

    int count() {
        return active.size();
    }

    boolean isCut(int edge) {
        return clusterOf[graph.source(edge)] != clusterOf[graph.target(edge)];
    }

    long cutWeight() {
        return cutWeight;
    }

    int cutEdges() {
        return cutEdges;
    }

    int itemsOfType(int cluster, int type) {
        return surplus[cluster * types + type] + targets[layer[cluster]].fewest(type);
    }

    long total(int cluster, int quota) {
        return totals[cluster * quotas.length + quota];
    }

    /** The length of an array with one count of each type for so many rows. */
    int cellsFor(int rows) {
        long cells = (long) rows * types;
        if (cells > Integer.MAX_VALUE) {
            throw new OutOfMemoryError("no array holds " + cells + " counts");
        }
        return (int) cells;
    }

    /** The cluster's deviation once it has gained (1) or lost (-1) the item. */
    long deviationAfter(int cluster, int item, int change) {
        int type = problem.type(item);
        if (!ranged) {
            // The same value, without reading the target in the innermost loop.
            return deviation[cluster] + (surplus[cluster * types + type] * change < 0 ? -1 : 1);
        }
        int fewer = itemsOfType(cluster, type) + Math.min(0, change);
        return deviation[cluster] + (long) change * targets[layer[cluster]].change(type, fewer);
    }

    /** An empty cluster in the layer, or NONE if there is no room for one. */
    int vacant(int inLayer) {
        if (count() == capacity) {
            return Problem.NONE;
        }
        int cluster = active.get(count());
        if (layer[cluster] != inLayer) {
            setLayer(cluster, inLayer);
        }
        return cluster;
    }

    void move(int item, int to) {
        journal.push(item);
        journal.push(clusterOf[item]);
        changed.add(clusterOf[item]);
        changed.add(to);
        moved.add(item);
        transfer(item, to);
    }

    void setLayer(int cluster, int to) {
        journal.push(~cluster);
        journal.push(layer[cluster]);
        changed.add(cluster);
        relayered.add(cluster);
        relayer(cluster, to);
    }

    void keep() {
        journal.clear();
        changed.clear();
        moved.clear();
        relayered.clear();
    }

    void undo() {
        while (journal.size() > 0) {
            int former = journal.pop();
            int subject = journal.pop();
            if (subject >= 0) {
                transfer(subject, former);
            } else {
                relayer(~subject, former);
            }
        }
        keep();
    }

    private void transfer(int item, int to) {
        int from = clusterOf[item];
        if (tracksCut) {
            int[] near = graph.neighbours(item);
            for (int i = 0; i < near.length; i++) {
                int other = clusterOf[near[i]];
                countCut(graph.incident(item)[i], (other == from ? 1 : 0) - (other == to ? 1 : 0));
            }
        }
        int last = members[from][--size[from]];
        members[from][seat[item]] = last;
        seat[last] = seat[item];
        tally(item, from, -1);
        if (size[from] == 0) {
            active.set(from, false);
            clustersInLayer[layer[from]]--;
        }
        enter(item, to);
    }

    private void enter(int item, int cluster) {
        if (size[cluster] == 0) {
            active.add(cluster);
            clustersInLayer[layer[cluster]]++;
        } else if (size[cluster] == members[cluster].length) {
            members[cluster] = Arrays.copyOf(members[cluster], 2 * size[cluster]);
        }
        clusterOf[item] = cluster;
        seat[item] = size[cluster]++;
        members[cluster][seat[item]] = item;
        tally(item, cluster, 1);
    }

    private void tally(int item, int cluster, int change) {
        deviation[cluster] = deviationAfter(cluster, item, change);
        surplus[cluster * types + problem.type(item)] += change;
        for (int quota = 0; quota < quotas.length; quota++) {
            totals[cluster * quotas.length + quota] += change * quotas[quota].amount(item);
        }
        weight[cluster] += change * problem.itemWeight(item);
    }

    private void countCut(int edge, int change) {
        cutEdges += change;
        cutWeight += change * graph.weight(edge);
    }

    private void relayer(int cluster, int to) {
        if (size[cluster] > 0) {
            clustersInLayer[layer[cluster]]--;
            clustersInLayer[to]++;
        }
        addTarget(cluster, 1);
        layer[cluster] = to;
        addTarget(cluster, -1);
    }

    private void addTarget(int cluster, int sign) {
        Target target = targets[layer[cluster]];
        deviation[cluster] = 0;
        for (int type = 0; type < types; type++) {
            surplus[cluster * types + type] += sign * target.fewest(type);
            deviation[cluster] += target.deviation(type, itemsOfType(cluster, type));
        }
    }
}
