package org.espalier.internal.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Words;

/** Grows clusters toward the goal, one after another, along the edges of a graph on the items. */
final class RegionGrowing {
    private final Grouping grouping;
    private final ItemGraph graph;
    private final boolean corneredFirst;
    private final int[] freeNeighbours;

    /** With corneredFirst, neighbours with few free neighbours are taken before those on light edges. */
    RegionGrowing(Grouping grouping, ItemGraph graph, boolean corneredFirst) {
        this.grouping = grouping;
        this.graph = graph;
        this.corneredFirst = corneredFirst;
        freeNeighbours = new int[graph.items()];
        Arrays.setAll(freeNeighbours, item -> graph.neighbours(item).length);
    }

    /** Puts every item in a cluster. Each starts at the item with the fewest free neighbours, lest it be stranded. */
    static void cover(Grouping grouping, ItemGraph graph, IntUnaryOperator layerOf) {
        RegionGrowing growth = new RegionGrowing(grouping, graph, true);
        Queue<Ranked> seeds = new PriorityQueue<>();
        IntConsumer offer = item -> seeds.add(new Ranked(growth.freeNeighbours(item), 0, item));
        for (int item = 0; item < graph.items(); item++) {
            offer.accept(item);
        }
        while (!seeds.isEmpty()) {
            int seed = seeds.remove().subject();
            if (growth.isFree(seed)) {
                growth.grow(seed, seed, layerOf.applyAsInt(seed), offer);
            }
        }
    }

    boolean isFree(int item) {
        return !grouping.of(item).isCluster();
    }

    int freeNeighbours(int item) {
        return freeNeighbours[item];
    }

    /**
     * Makes one cluster.
     *
     * @param partner a free neighbour of the seed to take first, or the seed itself
     * @param bordering is told of each free item that has just lost a free neighbour
     */
    void grow(int seed, int partner, int layer, IntConsumer bordering) {
        OutOfTime.check(grouping.budget);
        Queue<Ranked> untried = new PriorityQueue<>();
        Queue<Ranked> unhelpful = new PriorityQueue<>();
        List<Integer> added = new ArrayList<>();
        grouping.makeCluster(grouping.of(seed));
        offerNeighbours(grouping.of(seed), untried);
        if (lowersDeviation(seed, partner, layer) || grouping.goal.isShort(grouping.of(seed), layer)) {
            take(seed, partner, untried, added);
        }
        // An item that does not lower the deviation now will not lower it once the cluster is larger.
        while (!untried.isEmpty() || (!unhelpful.isEmpty() && grouping.goal.isShort(grouping.of(seed), layer))) {
            if (untried.isEmpty()) {
                take(seed, unhelpful.remove().subject(), untried, added);
            } else if (lowersDeviation(seed, untried.element().subject(), layer)) {
                take(seed, untried.remove().subject(), untried, added);
            } else {
                unhelpful.add(untried.remove());
            }
        }
        Group cluster = grouping.of(seed);
        grouping.explain(() -> describe(seed, added, layer));
        for (int item : cluster.items) {
            for (int next : graph.neighbours(item)) {
                if (isFree(next)) {
                    freeNeighbours[next]--;
                    bordering.accept(next);
                }
            }
        }
    }

    private boolean lowersDeviation(int seed, int item, int layer) {
        Group cluster = grouping.of(seed);
        return isFree(item)
                && grouping.goal.deviation(cluster, grouping.of(item), layer) < grouping.goal.deviation(cluster, layer);
    }

    private void take(int seed, int item, Queue<Ranked> untried, List<Integer> added) {
        if (isFree(item) && grouping.of(seed).mayJoin(grouping.of(item))) {
            offerNeighbours(grouping.of(item), untried);
            grouping.merge(grouping.of(seed), grouping.of(item));
            added.add(item);
        }
    }

    private void offerNeighbours(Group group, Queue<Ranked> untried) {
        for (int item : group.items) {
            for (int edge : graph.incident(item)) {
                int next = graph.other(edge, item);
                if (isFree(next)) {
                    untried.add(new Ranked(corneredFirst ? freeNeighbours[next] : 0, graph.weight(edge), next));
                }
            }
        }
    }

    private String describe(int seed, List<Integer> added, int layer) {
        Problem problem = grouping.problem;
        Group cluster = grouping.of(seed);
        return "cluster " + cluster.number + " is " + grouping.name(cluster.items) + ": start at " + problem.id(seed)
                + (added.isEmpty()
                        ? ""
                        : ", add " + Words.list(added.stream().map(problem::id).toList()))
                + (problem.hasTarget() ? "; deviation " + grouping.goal.typeDeviation(cluster, layer) : "");
    }
}
