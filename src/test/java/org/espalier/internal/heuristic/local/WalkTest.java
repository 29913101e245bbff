package org.espalier.internal.heuristic.local;

import static org.assertj.core.api.Assertions.assertThat;

import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

/** The incremental scores against the evaluator's, along walks that keep some moves and undo others. */
class WalkTest {
    @Test
    void everyCriterionEqualsTheEvaluatorsAfterRandomMoves() {
        for (long seed = 0; seed < 380; seed++) {
            Problem problem = RandomProblems.of(seed, 1 + (int) (seed % 17));
            if (lacksTrees(problem)) {
                continue;
            }
            Evaluator evaluator = new Evaluator(problem);
            for (Criterion criterion : problem.criteria()) {
                Walk walk = new Walk(problem, Starts.random(problem, seed), criterion, problem.required(), seed);
                long limit = seed % 3;
                walk.energy.aimAt(limit);
                for (int check = 0; check < 10; check++) {
                    advance(walk, 25);
                    Candidate now = walk.state.completed(walk.state.snapshot());
                    long value = walk.energy.objective().value();
                    String place = "seed " + seed + ", " + criterion;
                    if (criterion.kind() != Kind.SHAPE) {
                        assertThat(walk.energy.objectiveExcess() == 0).as(place).isEqualTo(value <= limit);
                    }
                    if (!isEstimated(criterion)) {
                        assertThat(value).as(place).isEqualTo(evaluator.value(now, criterion));
                    } else if (problem.clusters().contains(now.clusters())) {
                        assertThat(value).as(place).isGreaterThanOrEqualTo(evaluator.value(now, criterion));
                    }
                }
            }
        }
    }

    @Test
    void aStateHasNoPenaltyExactlyIfTheEvaluatorAcceptsIt() {
        int feasible = 0;
        int infeasible = 0;
        for (long seed = 0; seed < 600; seed++) {
            Problem problem = RandomProblems.of(seed, 2 + (int) (seed % 13));
            if (lacksTrees(problem)
                    || problem.required().limits().keySet().stream().anyMatch(WalkTest::isEstimated)) {
                continue;
            }
            Walk walk = new Walk(
                    problem, Starts.random(problem, seed), Criterion.of(Kind.CLUSTERS), problem.required(), seed);
            for (int check = 0; check < 10; check++) {
                Candidate now = walk.state.completed(walk.state.snapshot());
                boolean accepted = new Evaluator(problem).score(now, "test").isPresent();
                assertThat(walk.isFeasible()
                                && now.clusters() <= problem.required().of(Kind.CLUSTERS))
                        .as("seed %d", seed)
                        .isEqualTo(accepted);
                feasible += accepted ? 1 : 0;
                infeasible += accepted ? 0 : 1;
                advance(walk, 40);
            }
        }
        assertThat(Math.min(feasible, infeasible)).isGreaterThan(1000);
    }

    private static void advance(Walk walk, int steps) {
        for (int step = 0; step < steps; step++) {
            walk.step(0.7);
        }
        walk.adapt(!walk.isFeasible());
    }

    private static boolean lacksTrees(Problem problem) {
        return problem.treesNeeded() > problem.trees();
    }

    private static boolean isEstimated(Criterion criterion) {
        return criterion.kind() == Kind.SHAPE || criterion.kind() == Kind.MOVES;
    }
}
