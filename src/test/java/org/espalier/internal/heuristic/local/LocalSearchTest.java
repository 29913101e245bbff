package org.espalier.internal.heuristic.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Archive;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.espalier.problem.Method;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Range;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.Fixtures;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class LocalSearchTest {
    private static final Criterion BALANCE = Criterion.of(Kind.BALANCE);
    private static final Criterion DEGREE = Criterion.parse("degree:3");
    private static final Problem LEVIN = Problem.of(Fixtures.levin(), Model.defaults());

    @Test
    void neverBeatsTheTrueFrontAndUsuallyReachesIt() {
        int solvable = 0;
        List<Long> missed = new ArrayList<>();
        for (long seed = 0; seed < 133; seed++) {
            Problem problem = RandomProblems.small(seed);
            Archive truth = new Archive();
            Exhaustive.forEach(problem, truth::add);
            List<Scored> found = improve(problem, List.of(Starts.random(problem, seed)), 30_000, seed);
            for (Scored solution : found) {
                assertThat(truth.solutions()).as("seed %d", seed).anyMatch(point -> point.covers(solution));
            }
            solvable += truth.solutions().isEmpty() ? 0 : 1;
            if (!truth.solutions().stream()
                    .limit(problem.model().method() == Method.LEX ? 1 : Long.MAX_VALUE)
                    .allMatch(point -> found.stream().anyMatch(solution -> solution.covers(point)))) {
                missed.add(seed);
            }
        }
        assertThat(solvable).isGreaterThan(80);
        assertThat(missed).hasSizeLessThan(solvable / 20);
    }

    @Test
    void coversEveryFeasibleStart() {
        int feasible = 0;
        for (long seed = 0; seed < 150; seed++) {
            Problem problem = RandomProblems.of(seed, 14);
            int k = (int) problem.clusters().max();
            List<Candidate> starts = List.of(Starts.random(problem, k, seed), Starts.random(problem, k, ~seed));
            List<Scored> found = improve(problem, starts, seed % 4 * 100, seed);
            for (Candidate start : starts) {
                Optional<Scored> before = new Evaluator(problem).score(start, "start");
                if (before.isPresent()) {
                    feasible++;
                    assertThat(found).as("seed %d", seed).anyMatch(after -> after.covers(before.get()));
                }
            }
        }
        assertThat(feasible).isGreaterThan(50);
    }

    @Test
    void theSameSeedGivesTheSameSolutions() {
        for (long seed = 0; seed < 40; seed++) {
            Problem problem = RandomProblems.of(seed, 16);
            List<Candidate> starts = List.of(Starts.random(problem, seed));
            assertThat(points(improve(problem, starts, 4000, seed)))
                    .as("seed %d", seed)
                    .isEqualTo(points(improve(problem, starts, 4000, seed)));
        }
    }

    @Test
    void findsTheFrontOfThePapersExampleFromOneCluster() {
        List<Scored> found = improve(LEVIN, List.of(Starts.random(LEVIN, 1, 0)), LocalSearch.defaultSteps(LEVIN), 0);
        assertThat(Fixtures.show(points(found))).isEqualTo("(1, 2) (2, 0)");
    }

    @Test
    void stopsAtTheFloorAndReportsOnlyImprovementsWithinTheBounds() {
        Bounds bounds = Bounds.NONE.and(BALANCE, 1);
        List<Scored> found = new ArrayList<>();
        long taken = LocalSearch.towards(
                LEVIN, Starts.random(LEVIN, 19, 0), DEGREE, bounds, 2, 1_000_000, 0, Budget.unlimited(), found::add);
        assertThat(taken).isLessThan(100_000);
        assertThat(found).allMatch(solution -> solution.keeps(bounds));
        assertThat(found.stream().map(solution -> solution.value(DEGREE)).toList())
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(2L);
    }

    @Test
    void evensOutAFewLargeClustersInsteadOfDroppingOne() {
        for (long seed = 0; seed < 4; seed++) {
            Criterion cut = Criterion.of(Kind.CUT_EDGES);
            Problem problem = Problem.of(
                    RandomProblems.instance(new SplittableRandom(seed), 400, 800),
                    Model.defaults()
                            .withObjectives(List.of(cut))
                            .withClusters(Range.exactly(4))
                            .withSize(Range.between(95, 105)));
            assertThat(improve(problem, List.of(Starts.random(problem, 4, seed)), 20_000, seed))
                    .as("seed %d", seed)
                    .hasSize(1);
        }
    }

    @Test
    void aSpentBudgetLeavesTheStart() {
        Budget spent = Budget.unlimited().until(() -> true);
        Candidate start = Starts.random(LEVIN, 6, 0);
        assertThat(LocalSearch.towards(LEVIN, start, BALANCE, Bounds.NONE, 0, Long.MAX_VALUE, 0, spent, solution -> {}))
                .isZero();
        assertThat(LocalSearch.improve(LEVIN, List.of(start), Long.MAX_VALUE, 0, spent))
                .extracting(Scored::candidate)
                .containsExactly(start);
    }

    @Test
    void noStartGivesNoSolution() {
        assertThat(improve(LEVIN, List.of(), 1000, 0)).isEmpty();
    }

    private static List<Scored> improve(Problem problem, List<Candidate> starts, long steps, long seed) {
        return LocalSearch.improve(problem, starts, steps, seed, Budget.unlimited());
    }

    private static List<Point> points(List<Scored> solutions) {
        return solutions.stream().map(solution -> solution.toPoint(false)).toList();
    }
}
