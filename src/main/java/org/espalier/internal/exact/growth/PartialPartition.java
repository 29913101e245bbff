package org.espalier.internal.exact.growth;

import java.util.Arrays;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.exact.cluster.Tally;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;

/** A partition in the making: finished clusters, one that is growing, and free items, some of which it has refused. */
final class PartialPartition {
    private static final int FREE = -1;

    final int[] clusterOf;

    private final Tally[] clusters;
    private final Capacity[] capacities;
    private final int[] firstItem;
    private final boolean[][] refused;
    private int finished = -1;
    private int free;

    PartialPartition(Problem problem, Bounds bounds, ClusterLimits limits, int k) {
        free = problem.items();
        clusterOf = new int[free];
        Arrays.fill(clusterOf, FREE);
        clusters = Stream.generate(() -> new Tally(problem, limits, 0)).limit(k).toArray(Tally[]::new);
        capacities = new Capacity[k];
        Arrays.fill(capacities, Capacity.of(problem, bounds, limits, k));
        firstItem = new int[k];
        refused = new boolean[k][free];
    }

    /** Finishes the growing cluster, if there is one, and starts the next. */
    void start(int item) {
        if (finished >= 0) {
            capacities[finished + 1] = capacity().after(growing());
        }
        firstItem[++finished] = item;
        take(item);
    }

    void take(int item) {
        clusterOf[item] = finished;
        growing().add(item);
        free--;
    }

    /** Undoes the last start or take. */
    void release(int item) {
        clusterOf[item] = FREE;
        growing().remove(item);
        free++;
        finished -= growing().size == 0 ? 1 : 0;
    }

    void setRefused(int item, boolean isRefused) {
        refused[finished][item] = isRefused;
    }

    Tally growing() {
        return clusters[finished];
    }

    /** Of the growing cluster and the unstarted ones. */
    Capacity capacity() {
        return capacities[finished];
    }

    int finished() {
        return finished;
    }

    int unstarted() {
        return clusters.length - finished - 1;
    }

    boolean hasFreeItems() {
        return free > 0;
    }

    int firstItemOf(int cluster) {
        return firstItem[cluster];
    }

    boolean isFree(int item) {
        return clusterOf[item] == FREE;
    }

    boolean isGrowing(int item) {
        return clusterOf[item] == finished;
    }

    boolean isRefused(int item) {
        return refused[finished][item];
    }

    /** Whether the growing cluster may still take the item. */
    boolean isOnOffer(int item) {
        return isFree(item) && !isRefused(item);
    }
}
