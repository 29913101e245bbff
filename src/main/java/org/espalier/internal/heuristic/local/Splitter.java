package org.espalier.internal.heuristic.local;

import java.util.Arrays;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Target;

/** Splits a cluster in two connected parts, at the edge of a random spanning tree that leaves the least strain. */
final class Splitter {
    private static final double SPLIT_NOISE = 0.3;

    private final Clustering clustering;
    private final Problem problem;
    private final Violations faults;
    private final RandomSource dice;
    private final int types;
    private final IndexSet reached;
    private final IntStack frontier = new IntStack();
    // These are indexed by the order in which the tree reached the items, and describe the subtree there.
    private final int[] parent;
    private final int[] size;
    private final long[] weight;
    private final long[][] totals;
    private int[] counts = new int[0];

    Splitter(Clustering clustering, Violations faults, RandomSource dice) {
        this.clustering = clustering;
        this.faults = faults;
        this.dice = dice;
        problem = clustering.problem;
        types = problem.types().size();
        reached = new IndexSet(problem.items());
        parent = new int[problem.items()];
        size = new int[problem.items()];
        weight = new long[problem.items()];
        totals = new long[clustering.quotas.length][problem.items()];
    }

    /** Gives the new part the layer, and returns whether there was room to split. */
    boolean split(int cluster, int layer) {
        int fresh = clustering.size[cluster] < 2 ? Problem.NONE : clustering.vacant(layer);
        if (fresh == Problem.NONE) {
            return false;
        }
        span(cluster);
        int top = bestSubtree(cluster, layer);
        clustering.move(reached.get(top), fresh);
        for (int at = top + 1; at < reached.size(); at++) {
            if (clustering.clusterOf[reached.get(parent[at])] == fresh) {
                clustering.move(reached.get(at), fresh);
            }
        }
        return true;
    }

    private void span(int cluster) {
        int items = clustering.size[cluster];
        int cells = clustering.cellsFor(items);
        if (counts.length < cells) {
            counts = new int[cells];
        }
        Arrays.fill(counts, 0, cells, 0);
        reached.clear();
        frontier.clear();
        reach(clustering.members[cluster][dice.below(items)], Problem.NONE);
        while (reached.size() < items) {
            int edge = frontier.take(dice.below(frontier.size()));
            int source = clustering.graph.source(edge);
            int target = clustering.graph.target(edge);
            if (!reached.contains(source)) {
                reach(source, reached.indexOf(target));
            } else if (!reached.contains(target)) {
                reach(target, reached.indexOf(source));
            }
        }
    }

    private void reach(int item, int from) {
        int at = reached.size();
        reached.add(item);
        parent[at] = from;
        size[at] = 1;
        weight[at] = problem.itemWeight(item);
        counts[at * types + problem.type(item)] = 1;
        for (int quota = 0; quota < totals.length; quota++) {
            totals[quota][at] = clustering.quotas[quota].amount(item);
        }
        int[] near = clustering.graph.neighbours(item);
        for (int i = 0; i < near.length; i++) {
            if (clustering.clusterOf[near[i]] == clustering.clusterOf[item] && !reached.contains(near[i])) {
                frontier.push(clustering.graph.incident(item)[i]);
            }
        }
    }

    private int bestSubtree(int cluster, int layer) {
        Target target = problem.makeUp(layer);
        Target restTarget = problem.makeUp(clustering.layer[cluster]);
        int best = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int at = reached.size() - 1; at > 0; at--) {
            long deviation = 0;
            long restDeviation = 0;
            for (int type = 0; type < types; type++) {
                int count = counts[at * types + type];
                deviation += target.deviation(type, count);
                restDeviation += restTarget.deviation(type, (long) clustering.itemsOfType(cluster, type) - count);
                counts[parent[at] * types + type] += count;
            }
            size[parent[at]] += size[at];
            weight[parent[at]] += weight[at];
            double strain = faults.strain(size[at], weight[at], deviation)
                    + faults.strain(reached.size() - size[at], clustering.weight[cluster] - weight[at], restDeviation)
                    - SPLIT_NOISE * dice.exponential();
            for (int quota = 0; quota < totals.length; quota++) {
                long total = totals[quota][at];
                totals[quota][parent[at]] += total;
                strain += faults.quotaStrain(quota, layer, total)
                        + faults.quotaStrain(
                                quota, clustering.layer[cluster], clustering.total(cluster, quota) - total);
            }
            if (strain < least) {
                least = strain;
                best = at;
            }
        }
        return best;
    }
}
