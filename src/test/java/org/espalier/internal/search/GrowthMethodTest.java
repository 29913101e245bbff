package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.exact.growth.GrowthMethod;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Model;
import org.espalier.problem.Shape;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class GrowthMethodTest {
    private static final List<String> BOUNDED = List.of(
            "balance",
            "balance-sum",
            "clusters",
            "size-spread",
            "weight-spread",
            "degree:2",
            "max-degree",
            "hubs",
            "diameter",
            "height:3",
            "depth",
            "subtree-spread",
            "shape");

    @Test
    void settlesASubproblemAloneAsExhaustiveSearchDoes() {
        Engines engines = new Engines(Solver.CHOCO);
        int feasible = 0;
        int infeasible = 0;
        for (int seed = 0; seed < 900; seed++) {
            Problem drawn = RandomProblems.small(seed);
            Criterion objective = Criterion.parse(seed % 2 == 0 ? "wiring" : "cost");
            String bounded = BOUNDED.get(seed % BOUNDED.size());
            if (bounded.equals("shape") && (!drawn.clusters().isFixed() || drawn.trees() > 1)) {
                continue;
            }
            Model model = drawn.model()
                    .withObjectives(List.of(objective))
                    .withThen(List.of())
                    .withRequire(bounded + "<=" + seed % 5);
            Problem problem = Problem.of(
                    drawn.instance(), bounded.equals("shape") ? model.withShape(Shape.parse("star")) : model);
            Run run = new Run(problem, Options.defaults(), Budget.unlimited(), Tuning.of(problem), engines);
            if (new GrowthMethod(run.context).prospect(objective, problem.required()) == Prospect.NONE) {
                continue;
            }
            Subproblem subproblem = new Subproblem(run, objective, problem.required());
            Attempt attempt = new GrowthMethod(run.context).start(subproblem).orElseThrow();
            // The shortest turns, so that each pass is broken off and taken up again.
            for (int turn = 0; turn < 1_000; turn++) {
                attempt.takeTurn(new Turn(Double.MIN_NORMAL, 1, run.budget));
            }
            boolean solvable = assertSettled(problem, subproblem, seed);
            feasible += solvable ? 1 : 0;
            infeasible += solvable ? 0 : 1;
        }
        assertThat(List.of(feasible, infeasible)).allMatch(count -> count > 50);
    }

    @Test
    void minimisesAnotherCriterionUnderACapAsExhaustiveSearchDoes() {
        Engines engines = new Engines(Solver.CHOCO);
        int feasible = 0;
        for (int seed = 0; seed < 400; seed++) {
            Problem drawn = RandomProblems.small(seed);
            Criterion objective = Criterion.parse(BOUNDED.get(seed % (BOUNDED.size() - 1)));
            Problem problem = Problem.of(
                    drawn.instance(),
                    drawn.model()
                            .withObjectives(List.of(objective))
                            .withThen(List.of())
                            .withRequire((seed % 5 < 2 ? "wiring<=" : "cost<=") + (2 + seed % 23)));
            Run run = new Run(problem, Options.defaults(), Budget.unlimited(), Tuning.of(problem), engines);
            if (new GrowthMethod(run.context).prospect(objective, problem.required()) != Prospect.NONE) {
                Subproblem subproblem = new Subproblem(run, objective, problem.required());
                new GrowthMethod(run.context).start(subproblem).orElseThrow().takeTurn(new Turn(100, 1, run.budget));
                feasible += assertSettled(problem, subproblem, seed) ? 1 : 0;
            }
        }
        assertThat(feasible).isGreaterThan(100);
    }

    @Test
    void leavesABoundOnAnotherSumToTheSolver() {
        Problem problem = Problem.of(
                RandomProblems.instance(new SplittableRandom(1), 8, 4),
                Model.defaults().withClusters(4).withObjectives("cost").withRequire("cut<=20"));
        Run run =
                new Run(problem, Options.defaults(), Budget.unlimited(), Tuning.of(problem), new Engines(Solver.CHOCO));
        assertThat(new GrowthMethod(run.context).prospect(Criterion.parse("cost"), problem.required()))
                .isEqualTo(Prospect.NONE);
    }

    /** Returns whether there is a solution. */
    private static boolean assertSettled(Problem problem, Subproblem subproblem, int seed) {
        OptionalLong least = Exhaustive.all(problem).stream()
                .mapToLong(solution -> solution.value(subproblem.objective()))
                .min();
        assertThat(subproblem.reached()).as("seed %d", seed).isTrue();
        assertThat(subproblem.lower()).as("seed %d", seed).isEqualTo(least.orElse(Goal.NO_SOLUTION));
        return least.isPresent();
    }
}
