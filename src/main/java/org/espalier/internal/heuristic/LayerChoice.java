package org.espalier.internal.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Looks for a layer for each cluster, such that some tree keeps the layers' rules and the deviations are small. */
final class LayerChoice {
    private static final long FAULT = 1L << 40;
    private static final int STEPS_PER_SETBACK = 30;

    private final Partition partition;
    private final Problem problem;
    private final ItemGraph graph;
    // Per cluster and layer.
    private final long[][] deviation;
    private final int[][] brokenPins;

    LayerChoice(Partition partition) {
        this.partition = partition;
        this.problem = partition.problem;
        this.graph = partition.graph;
        int[][] members =
                partition.candidate(new int[0], 0, new int[partition.clusters]).members();
        deviation = new long[members.length][problem.layers()];
        brokenPins = new int[members.length][problem.layers()];
        for (int cluster = 0; cluster < members.length && problem.layered(); cluster++) {
            Group group =
                    new Group(problem, Arrays.stream(members[cluster]).boxed().toList());
            for (int layer = 0; layer < problem.layers(); layer++) {
                deviation[cluster][layer] = group.deviation(layer);
                for (int item : members[cluster]) {
                    brokenPins[cluster][layer] +=
                            problem.pin(item) == Problem.NONE || problem.pin(item) == layer ? 0 : 1;
                }
            }
        }
    }

    /** Whether the layer keeps the cluster's pins, and any layer that it was given. */
    boolean allows(int cluster, int layer) {
        return brokenPins[cluster][layer] == 0 && isOpen(cluster, layer);
    }

    /** The cluster's deviation in the layer that suits it best. */
    long leastDeviation(int cluster) {
        return Arrays.stream(deviation[cluster]).min().orElseThrow();
    }

    /** Broken pins, and clusters too many or too few in the layers. */
    long faults(int[] layerOf) {
        long faults = 0;
        long[] counts = new long[problem.layers()];
        for (int cluster = 0; cluster < layerOf.length; cluster++) {
            counts[layerOf[cluster]]++;
            faults += brokenPins[cluster][layerOf[cluster]];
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
        int[] ordered = byDistance(partition.root != Problem.NONE ? partition.root : highest(fitting));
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

    /** The first cluster of the highest layer that has one. */
    static int highest(int[] layerOf) {
        int highest = 0;
        for (int cluster = 1; cluster < layerOf.length; cluster++) {
            highest = layerOf[cluster] < layerOf[highest] ? cluster : highest;
        }
        return highest;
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

    /** Fills the layers from the top with the clusters nearest to the root. Spare clusters go as high as they may. */
    private int[] byDistance(int root) {
        int[] layerOf = new int[partition.clusters];
        long spare = Math.max(0, partition.clusters - problem.clusters().min());
        int layer = 0;
        long filled = 0;
        for (int cluster : Graphs.walk(graph, root).order()) {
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
        return FAULT * brokenPins[cluster][layer] + deviation[cluster][layer];
    }

    /** A tree exists where the top layer is connected and every other cluster has a neighbour in the layer above. */
    private long cost(int[] layerOf) {
        DisjointSets top = new DisjointSets(layerOf.length);
        long unattached = layerOf.length - 1L;
        long deviations = 0;
        for (int cluster = 0; cluster < layerOf.length; cluster++) {
            deviations += deviation[cluster][layerOf[cluster]];
            for (int next : graph.neighbours(cluster)) {
                if (layerOf[cluster] > 0 && layerOf[next] == layerOf[cluster] - 1) {
                    unattached--;
                    break;
                }
                unattached -= layerOf[cluster] + layerOf[next] == 0 && top.union(cluster, next) ? 1 : 0;
            }
        }
        boolean lowRoot = partition.root != Problem.NONE && layerOf[partition.root] > 0;
        return FAULT * (faults(layerOf) + unattached + (lowRoot ? 1 : 0)) + deviations;
    }
}
