package org.espalier.internal.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Looks for a layer or a group for each cluster, such that some forest keeps the layers' rules and the deviations are small. */
final class LayerChoice {
    private static final long FAULT = 1L << 40;
    private static final int STEPS_PER_SETBACK = 30;

    private final Partition partition;
    private final Problem problem;
    private final ItemGraph graph;
    // Per cluster and layer.
    private final long[][] deviation;
    private final int[][] brokenRules;

    LayerChoice(Partition partition) {
        this.partition = partition;
        this.problem = partition.problem;
        this.graph = partition.graph;
        int[][] members = partition
                .candidate(new int[0], new int[0], new int[partition.clusters])
                .members();
        deviation = new long[members.length][problem.layers()];
        brokenRules = new int[members.length][problem.layers()];
        long[] smallestSizes = GrowthTarget.smallestSizes(problem);
        for (int cluster = 0; cluster < members.length && problem.layered(); cluster++) {
            Group group = new Group(
                    problem,
                    smallestSizes,
                    Arrays.stream(members[cluster]).boxed().toList());
            for (int layer = 0; layer < problem.layers(); layer++) {
                deviation[cluster][layer] = group.deviation(layer);
                brokenRules[cluster][layer] = group.brokenQuotas(layer);
                for (int item : members[cluster]) {
                    brokenRules[cluster][layer] +=
                            problem.pin(item) == Problem.NONE || problem.pin(item) == layer ? 0 : 1;
                }
            }
        }
    }

    /** Whether the cluster keeps its pins, the layer's own quotas, and any layer that it was given. */
    boolean allows(int cluster, int layer) {
        return brokenRules[cluster][layer] == 0 && isOpen(cluster, layer);
    }

    /** The cluster's deviation in the layer that suits it best. */
    long leastDeviation(int cluster) {
        return Arrays.stream(deviation[cluster]).min().orElseThrow();
    }

    /** Broken pins and quotas, and clusters too many or too few in the layers. */
    long faults(int[] layerOf) {
        long faults = 0;
        long[] counts = new long[problem.layers()];
        for (int cluster = 0; cluster < layerOf.length; cluster++) {
            counts[layerOf[cluster]]++;
            faults += brokenRules[cluster][layerOf[cluster]];
        }
        for (int layer = 0; layer < counts.length; layer++) {
            Interval wanted = problem.clustersIn(layer);
            faults += Math.max(
                    0,
                    Math.min(layerOf.length + 1, Math.max(wanted.min() - counts[layer], counts[layer] - wanted.max())));
        }
        return faults;
    }

    /** Walks from the better of two guesses, changing one cluster's layer or swapping two at each step. */
    int[] choose(long steps, SplittableRandom random, Budget budget) {
        if (!problem.layered()) {
            return new int[partition.clusters];
        }
        int[] fitting = byFit();
        int[] ordered = byDistance(partition.roots(Graphs.parts(graph), fitting, IntStream.empty()));
        int[] best = cost(fitting) <= cost(ordered) ? fitting : ordered;
        int[] current = best;
        long bestCost = cost(best);
        long currentCost = bestCost;
        for (long step = 0; step < steps && !budget.spent(); step++) {
            int a = random.nextInt(current.length);
            int b = random.nextBoolean() ? a : random.nextInt(current.length);
            int[] next = current.clone();
            next[b] = current[a];
            next[a] = a == b ? random.nextInt(problem.layers()) : current[b];
            long cost = isOpen(a, next[a]) && isOpen(b, next[b]) ? cost(next) : Long.MAX_VALUE;
            if (cost <= currentCost || (cost < bestCost + 2 * FAULT && random.nextInt(STEPS_PER_SETBACK) == 0)) {
                current = next;
                currentCost = cost;
            }
            if (cost < bestCost) {
                best = next;
                bestCost = cost;
            }
        }
        return best;
    }

    private boolean isOpen(int cluster, int layer) {
        return partition.layerOf[cluster] == Problem.NONE || partition.layerOf[cluster] == layer;
    }

    private int[] byFit() {
        int[] layerOf = new int[partition.clusters];
        for (int cluster = 0; cluster < layerOf.length; cluster++) {
            for (int layer = 1; layer < problem.layers(); layer++) {
                if (isOpen(cluster, layer)
                        && (!isOpen(cluster, layerOf[cluster])
                                || misfit(cluster, layer) < misfit(cluster, layerOf[cluster]))) {
                    layerOf[cluster] = layer;
                }
            }
        }
        return layerOf;
    }

    /** Fills the layers from the top with the clusters nearest to the roots. Spare clusters go as high as they may. */
    private int[] byDistance(int[] roots) {
        int[] layerOf = new int[partition.clusters];
        long spare = Math.max(0, partition.clusters - problem.clusters().min());
        int layer = 0;
        long filled = 0;
        for (int cluster : Graphs.walk(graph, roots).order()) {
            while (layer < problem.layers() - 1
                    && filled >= problem.clustersIn(layer).min()
                    && (spare <= 0 || filled >= problem.clustersIn(layer).max())) {
                layer++;
                filled = 0;
            }
            spare -= filled++ >= problem.clustersIn(layer).min() ? 1 : 0;
            layerOf[cluster] = isOpen(cluster, layer) ? layer : partition.layerOf[cluster];
        }
        return layerOf;
    }

    private long misfit(int cluster, int layer) {
        return FAULT * brokenRules[cluster][layer] + deviation[cluster][layer];
    }

    private long cost(int[] layerOf) {
        long deviations = 0;
        for (int cluster = 0; cluster < layerOf.length; cluster++) {
            deviations += deviation[cluster][layerOf[cluster]];
        }
        return FAULT * (faults(layerOf) + (problem.ranksLayers() ? linkFaults(layerOf) : 0)) + deviations;
    }

    /** The trees exist where the top layer makes so many, and every other cluster has a neighbour in the layer above. */
    private long linkFaults(int[] layerOf) {
        DisjointSets top = partition.rootsJoined();
        int inTop = 0;
        int topLinks = 0;
        int upLinks = 0;
        for (int cluster = 0; cluster < layerOf.length; cluster++) {
            inTop += layerOf[cluster] == 0 ? 1 : 0;
            for (int next : graph.neighbours(cluster)) {
                if (layerOf[cluster] > 0 && layerOf[next] == layerOf[cluster] - 1) {
                    upLinks++;
                    break;
                }
                topLinks += layerOf[cluster] + layerOf[next] == 0 && top.union(cluster, next) ? 1 : 0;
            }
        }
        int spare = Math.max(1, inTop) - partition.trees;
        // Where the top layer has too few clusters, the links upward alone are too many by as much.
        long faults = (long) layerOf.length
                - partition.trees
                - upLinks
                - (spare < 0 ? 2L * spare : Math.min(spare, topLinks));
        for (int root : partition.fixedRoots) {
            faults += layerOf[root] > 0 ? 1 : 0;
        }
        return faults;
    }
}
