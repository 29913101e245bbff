package org.espalier.internal.exact.enumeration;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.exact.cluster.Catalogue;
import org.espalier.internal.heuristic.SpanningTrees;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.jspecify.annotations.Nullable;

/**
 * Scores every partition with every tree, root and choice of layers. It keeps the solutions that no other one matches or beats
 * in all of the model's criteria, so once it is done it knows the optimum of every subproblem. Threads may share it.
 */
final class Enumeration {
    private static final int MOST_PARTITIONS = 20_000;
    private static final double SCORES_PER_EFFORT = 100_000;

    private final Context context;
    private final Problem problem;
    private final Evaluator evaluator;
    private final boolean everyRoot;
    private final List<Scored> best = new ArrayList<>();
    private @Nullable Deque<int[]> left;
    private volatile boolean hopeless;
    private long scores;

    Enumeration(Context context) {
        this.context = context;
        problem = context.problem();
        evaluator = new Evaluator(problem, context.budget());
        everyRoot = problem.layered()
                || problem.criteria().stream()
                        .anyMatch(criterion -> Traits.of(criterion).readsRoot());
    }

    boolean isHopeless() {
        return hopeless;
    }

    /** Goes on where the last turn stopped. Returns the solutions once all are scored. */
    synchronized Optional<List<Scored>> advance(Turn turn) {
        if (left == null) {
            left = listPartitions().map(ArrayDeque::new).orElse(null);
            hopeless = left == null;
        }
        Deque<int[]> partitions = left;
        if (partitions == null) {
            return Optional.empty();
        }
        double end = (double) scores + turn.effort() * SCORES_PER_EFFORT;
        while (!partitions.isEmpty() && (double) scores <= end && !turn.budget().spent()) {
            SpanningTrees.of(problem, partitions.element(), everyRoot).forEach(tree -> {
                int[] layerOf = new int[tree.clusters()];
                Arrays.fill(layerOf, Problem.NONE);
                layerOf[tree.roots()[0]] = 0;
                chooseLayers(tree, layerOf);
            });
            partitions.remove();
        }
        return partitions.isEmpty() ? Optional.of(List.copyOf(best)) : Optional.empty();
    }

    private Optional<List<int[]>> listPartitions() {
        ClusterLimits limits = context.limits(problem.required());
        if (limits.isEmpty()) {
            return Optional.of(List.of());
        }
        return Catalogue.list(
                        problem,
                        context.counting(),
                        limits,
                        context.edges(problem.required(), limits),
                        MOST_PARTITIONS,
                        context.budget())
                .flatMap(columns -> Partitions.of(problem.items(), columns, limits.clusters(), MOST_PARTITIONS));
    }

    /** Going down from the root, a child is one layer below its parent, or in the top layer with it. */
    private void chooseLayers(Candidate tree, int[] layerOf) {
        for (int link : tree.links()) {
            int a = tree.clusterOf()[problem.graph().source(link)];
            int b = tree.clusterOf()[problem.graph().target(link)];
            if ((layerOf[a] == Problem.NONE) != (layerOf[b] == Problem.NONE)) {
                int child = layerOf[a] == Problem.NONE ? a : b;
                int above = layerOf[a + b - child];
                for (int layer = above == 0 ? 0 : above + 1; layer <= above + 1 && layer < problem.layers(); layer++) {
                    layerOf[child] = layer;
                    if (count(layerOf, layer) <= problem.clustersIn(layer).max()) {
                        chooseLayers(tree, layerOf);
                    }
                }
                layerOf[child] = Problem.NONE;
                return;
            }
        }
        scores++;
        evaluator
                .score(new Candidate(tree.clusterOf(), layerOf, tree.links(), tree.roots()), "search")
                .ifPresent(this::keep);
    }

    private static int count(int[] layerOf, int layer) {
        int count = 0;
        for (int other : layerOf) {
            count += other == layer ? 1 : 0;
        }
        return count;
    }

    private void keep(Scored solution) {
        if (best.stream().noneMatch(other -> isNoWorse(other, solution))) {
            best.removeIf(other -> isNoWorse(solution, other));
            best.add(solution);
        }
    }

    private boolean isNoWorse(Scored a, Scored b) {
        return problem.criteria().stream().allMatch(criterion -> a.value(criterion) <= b.value(criterion));
    }
}
