package org.espalier.internal.exact.peeling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class PeelingTest {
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
            Peeling peeling = new Peeling(
                    problem,
                    counting,
                    limits,
                    seed % 2 == 0 ? problem.graph()::weight : edge -> 1,
                    Long.MAX_VALUE,
                    Budget.unlimited());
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
}
