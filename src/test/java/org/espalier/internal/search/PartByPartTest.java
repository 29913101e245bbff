package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.bound.Contradictions;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

/** The parts of a graph solved apart, alone on one subproblem. */
class PartByPartTest {
    private static final Engines ENGINES = new Engines(Solver.CP_SAT);

    @Test
    void itFindsTheOptimumThatExhaustiveSearchFinds() {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < 330; seed++) {
            Problem drawn = RandomProblems.small(seed);
            Instance instance = drawn.instance();
            if (drawn.shape().isPresent() || instance.edges().size() < 3) {
                continue;
            }
            // The first item and its first neighbour are cut off from the others.
            Set<String> island = Set.of(
                    instance.edges().get(0).source(), instance.edges().get(0).target());
            Problem problem = Problem.of(
                    Instance.ofParts(
                            instance.items(),
                            instance.edges().stream()
                                    .filter(edge -> island.contains(edge.source()) == island.contains(edge.target()))
                                    .toList()),
                    drawn.model().withTrees(Model.ONE_PER_PART));
            Run run = new Run(
                    problem, Options.defaults().withThreads(1), Budget.unlimited(), Tuning.of(problem), ENGINES);
            Criterion objective = problem.objectives().get(0);
            Subproblem subproblem = new Subproblem(run, objective, problem.required());
            if (Contradictions.find(problem, run.context.counting()).isEmpty() && !subproblem.reached()) {
                new PartByPart(run).settle(subproblem);
                if (subproblem.reached()) {
                    assertThat(subproblem.lower())
                            .as("seed %d", seed)
                            .isEqualTo(Exhaustive.all(problem).stream()
                                    .mapToLong(solution -> solution.value(objective))
                                    .min()
                                    .orElse(Goal.NO_SOLUTION));
                    outcomes[subproblem.best().isPresent() ? 1 : 0]++;
                }
            }
        }
        assertThat(outcomes[0]).isGreaterThan(5);
        assertThat(outcomes[1]).isGreaterThan(25);
    }
}
