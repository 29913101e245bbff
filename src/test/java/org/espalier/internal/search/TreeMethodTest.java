package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.exact.tree.TreeMethod;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class TreeMethodTest {
    private static final List<String> CRITERIA = List.of(
            "balance",
            "balance-sum",
            "clusters",
            "degree:3",
            "degree:0",
            "hubs",
            "links",
            "wiring",
            "cost",
            "cut",
            "cut-edges");

    @Test
    void findsTheOptimumThatExhaustiveSearchFinds() {
        int feasible = 0;
        for (int seed = 0; seed < 330; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Criterion criterion = Criterion.parse(CRITERIA.get(seed % CRITERIA.size()));
            int k = random.nextInt(1, 6);
            Model model = Model.defaults()
                    .withTarget(Map.of("A", random.nextInt(3), "B", random.nextInt(2)))
                    .withClusters(Range.between(k, k + random.nextInt(2)))
                    .withSize(Range.between(random.nextInt(1, 3), random.nextInt(3, 9)))
                    .withObjectives(List.of(criterion))
                    .withRequire("balance<=" + random.nextInt(1, 6));
            Problem problem = Problem.of(RandomProblems.instance(random, random.nextInt(1, 9), 0), model);
            Run run = new Run(
                    problem, Options.defaults(), Budget.unlimited(), Tuning.of(problem), new Engines(Solver.CHOCO));
            Subproblem subproblem = new Subproblem(run, criterion, problem.required());
            new TreeMethod(run.context).start(subproblem).orElseThrow().takeTurn(new Turn(1, 1, Budget.unlimited()));
            assertThat(subproblem.reached()).as("seed %d", seed).isTrue();
            assertThat(subproblem.best().map(best -> best.value(criterion)))
                    .as("seed %d", seed)
                    .isEqualTo(Exhaustive.all(problem).stream()
                            .map(solution -> solution.value(criterion))
                            .min(Long::compare));
            feasible += subproblem.best().isPresent() ? 1 : 0;
        }
        assertThat(feasible).isGreaterThan(100);
    }
}
