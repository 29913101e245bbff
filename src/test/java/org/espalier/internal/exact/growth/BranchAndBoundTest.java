package org.espalier.internal.exact.growth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Model;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

/** Growth must list exactly the partitions within an allowance, so a rule that prunes too much shows at once. */
class BranchAndBoundTest {
    private static final List<String> BOUNDED = List.of("balance", "balance-sum", "size-spread", "weight-spread");

    @Test
    void listsWhatExhaustiveSearchListsUnderEveryRule() {
        int partitions = 0;
        for (int seed = 0; seed < 600; seed++) {
            Problem drawn = RandomProblems.small(seed);
            if (BranchAndBound.suits(drawn) && drawn.clusters().isFixed()) {
                Model model = drawn.model()
                        .withThen(List.of())
                        .withRequire(
                                "balance<=" + (2 + seed % 5),
                                "balance-sum<=" + (4 + seed % 13),
                                "weight-spread<=" + (1 + seed % 17));
                partitions += compare(Problem.of(drawn.instance(), withObjective(model, seed)), seed);
            }
        }
        assertThat(partitions).isGreaterThan(500);
    }

    @Test
    void listsWhatExhaustiveSearchListsForLargeClustersOnManyCycles() {
        int partitions = 0;
        for (int seed = 0; seed < 120; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int k = random.nextInt(2, 5);
            Model model = Model.defaults()
                    .withClusters(k)
                    .withRequire(BOUNDED.get(seed / 2 % BOUNDED.size()) + "<=" + random.nextInt(1, 6));
            partitions += compare(
                    Problem.of(
                            RandomProblems.instance(random, 17 - 2 * k, random.nextInt(3, 14)),
                            withObjective(model, seed)),
                    seed);
        }
        assertThat(partitions).isGreaterThan(2_000);
    }

    private static Model withObjective(Model model, int seed) {
        return model.withObjectives(seed % 2 == 0 ? "wiring" : "cost");
    }

    /** Returns the number of feasible partitions. */
    private static int compare(Problem problem, int seed) {
        Map<List<Integer>, Long> values = new HashMap<>();
        scoreAll(problem, new int[problem.items()], 0, 0, values);
        ClusterLimits limits = ClusterLimits.of(problem, new CountingBounds(problem), problem.required());
        if (limits.isEmpty()) {
            assertThat(values).as("seed %d", seed).isEmpty();
            return 0;
        }
        List<Long> sorted = values.values().stream().sorted().toList();
        List<Long> allowances = new ArrayList<>(List.of(problem.totalEdgeWeight()));
        if (!sorted.isEmpty()) {
            allowances.addAll(List.of(sorted.get(0) - 1, sorted.get(0), sorted.get(sorted.size() / 3)));
        }
        for (long allowance : allowances) {
            assertThat(grow(problem, limits, allowance))
                    .as("seed %d, allowance %d", seed, allowance)
                    .containsExactlyInAnyOrderElementsOf(values.keySet().stream()
                            .filter(partition -> values.get(partition) <= allowance)
                            .toList());
        }
        return values.size();
    }

    private static List<List<Integer>> grow(Problem problem, ClusterLimits limits, long allowance) {
        boolean withLinks = problem.objectives().get(0).kind() == Criterion.Kind.COST;
        BranchAndBound growth = new BranchAndBound(
                problem, problem.required(), limits, (int) problem.clusters().min(), withLinks);
        List<List<Integer>> partitions = new ArrayList<>();
        while (!growth.isOver()) {
            growth.step(allowance).ifPresent(clusterOf -> partitions.add(numberedInOrder(clusterOf)));
        }
        return partitions;
    }

    private static void scoreAll(
            Problem problem, int[] clusterOf, int item, int used, Map<List<Integer>, Long> values) {
        long k = problem.clusters().min();
        if (item < clusterOf.length) {
            for (int cluster = 0; cluster <= used && cluster < k; cluster++) {
                clusterOf[item] = cluster;
                scoreAll(problem, clusterOf, item + 1, Math.max(used, cluster + 1), values);
            }
        } else if (used == k) {
            new Evaluator(problem)
                    .score(Candidate.withLightestTree(problem, clusterOf), "test")
                    .ifPresent(solution -> values.put(
                            numberedInOrder(clusterOf),
                            solution.value(problem.objectives().get(0))));
        }
    }

    private static List<Integer> numberedInOrder(int[] clusterOf) {
        List<Integer> order = Arrays.stream(clusterOf).distinct().boxed().toList();
        return Arrays.stream(clusterOf).map(order::indexOf).boxed().toList();
    }
}
