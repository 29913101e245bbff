package org.espalier.internal.exact.peeling;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Faces;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.RandomProblems;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PeelingTest {
    private static final Criterion CUT = Criterion.parse("cut");

    @Test
    void findsTheLeastCutThatExhaustiveSearchFinds() {
        int feasible = 0;
        for (int seed = 0; seed < 500; seed++) {
            Problem drawn = RandomProblems.small(seed);
            if (drawn.layered() || !drawn.clusters().isFixed()) {
                continue;
            }
            Criterion cut = Criterion.parse(seed % 2 == 0 ? "cut" : "cut-edges");
            Problem problem = Problem.of(
                    drawn.instance(),
                    drawn.model()
                            .withObjectives(List.of(cut))
                            .withThen(List.of())
                            .withRequire("balance<=" + (2 + seed % 5)));
            OptionalLong least = Exhaustive.all(problem).stream()
                    .mapToLong(solution -> solution.value(cut))
                    .min();
            CountingBounds counting = new CountingBounds(problem);
            ClusterLimits limits = ClusterLimits.of(problem, counting, problem.required());
            if (limits.isEmpty()) {
                assertThat(least).as("seed %d", seed).isEmpty();
                continue;
            }
            Peeling peeling = peeling(problem, cut, null);
            int k = (int) problem.clusters().min();
            assertThat(peeling.best(k, least.orElse(counting.upper(cut) + 1) - 1))
                    .as("seed %d", seed)
                    .isEmpty();
            if (least.isPresent()) {
                feasible++;
                Peeling.Split split =
                        peeling.best(k, least.getAsLong() + seed % 3).orElseThrow();
                Scored scored = new Evaluator(problem)
                        .score(Candidate.withLightestTree(problem, split.clusterOf(problem.items())), "test")
                        .orElseThrow();
                assertThat(List.of(split.cut(), scored.value(cut)))
                        .as("seed %d", seed)
                        .containsOnly(least.getAsLong());
            }
        }
        assertThat(feasible).isGreaterThan(100);
    }

    @Test
    void theDualGraphGivesTheLeastCutThatExhaustiveSearchFinds() {
        int feasible = 0;
        for (int seed = 0; seed < 90; seed++) {
            Problem problem = districts(seed, 8, 2 + seed % 3);
            OptionalLong least = Exhaustive.all(problem).stream()
                    .mapToLong(solution -> solution.value(CUT))
                    .min();
            feasible += assertDualFinds(problem, least, seed);
        }
        assertThat(feasible).isGreaterThan(30);
    }

    /** Five clusters or more may need a bond with several on each side, and are beyond exhaustive search. */
    @Test
    void theDualGraphAgreesWithFlowsOnMoreClusters() {
        int feasible = 0;
        for (int seed = 0; seed < 900; seed++) {
            Problem problem = districts(seed, 12 + seed % 5, 3 + seed % 6);
            if (!limits(problem).isEmpty()) {
                OptionalLong least =
                        peeling(problem, CUT, null)
                                .best((int) problem.clusters().min(), problem.totalEdgeWeight())
                                .stream()
                                .mapToLong(Peeling.Split::cut)
                                .min();
                feasible += assertDualFinds(problem, least, seed);
            }
        }
        assertThat(feasible).isGreaterThan(150);
    }

    /** Only the middle cluster has a short boundary: the path has long edges at both its ends. */
    @Test
    void aClusterWithAShortBoundaryMayLeaveTwoPieces() {
        Problem problem = Problem.of(
                Instance.of(
                        IntStream.range(0, 5)
                                .mapToObj(item -> Item.of("v" + item, "A"))
                                .toList(),
                        IntStream.range(0, 4)
                                .mapToObj(item -> new Edge(
                                        "v" + item, "v" + (item + 1), BigDecimal.valueOf(item % 3 == 0 ? 10 : 1)))
                                .toList()),
                Model.defaults()
                        .withClusters(Range.exactly(5))
                        .withWeight(Range.exactly(1))
                        .withObjectives(List.of(CUT)));
        assertDualFinds(problem, OptionalLong.of(22), 0);
    }

    /** Returns the number of solutions found. */
    private static int assertDualFinds(Problem problem, OptionalLong least, int seed) {
        if (limits(problem).isEmpty()) {
            assertThat(least).as("seed %d", seed).isEmpty();
            return 0;
        }
        int k = (int) problem.clusters().min();
        Peeling peeling = peeling(problem, CUT, PlanarMaps.faces(problem));
        assertThat(peeling.best(k, least.orElse(problem.totalEdgeWeight() + 1) - 1))
                .as("seed %d", seed)
                .isEmpty();
        if (least.isEmpty()) {
            return 0;
        }
        Peeling.Split split = peeling.best(k, least.getAsLong() + seed % 2).orElseThrow();
        Scored scored = new Evaluator(problem)
                .score(Candidate.withLightestTree(problem, split.clusterOf(problem.items())), "test")
                .orElseThrow();
        assertThat(List.of(split.cut(), scored.value(CUT))).as("seed %d", seed).containsOnly(least.getAsLong());
        return 1;
    }

    private static Problem districts(int seed, int items, int k) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] weights = random.longs(items, 0, 20).toArray();
        long mean = Arrays.stream(weights).sum() / k;
        long slack = random.nextLong(mean / 8, mean / 5 + 1);
        int longest = random.nextInt(1, 8);
        return Problem.of(
                PlanarMaps.of(
                        random,
                        weights,
                        random.nextInt(2, 6),
                        random.nextDouble(0.3, 1.2),
                        () -> 1 + random.nextInt(longest)),
                Model.defaults()
                        .withClusters(Range.exactly(k))
                        .withWeight(Range.between(mean - slack, mean + slack))
                        .withObjectives(List.of(CUT)));
    }

    private static ClusterLimits limits(Problem problem) {
        return ClusterLimits.of(problem, new CountingBounds(problem), problem.required());
    }

    private static Peeling peeling(Problem problem, Criterion cut, @Nullable Faces faces) {
        return new Peeling(
                problem,
                new CountingBounds(problem),
                limits(problem),
                faces,
                PeelingMethod.lengths(problem.graph(), cut),
                new KnownSplits(problem.items()),
                new Work(Long.MAX_VALUE, Budget.unlimited()));
    }
}
