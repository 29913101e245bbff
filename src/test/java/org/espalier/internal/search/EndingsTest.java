package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.espalier.Formulation;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Numbering;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Cluster;
import org.espalier.problem.Criterion;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Method;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Range;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;
import org.espalier.problem.Status;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.Fixtures;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

/** A search that cannot finish, or finds nothing, says so and says why. */
class EndingsTest {
    private static final Options ONE_THREAD = Options.defaults().withThreads(1);

    @Test
    void whatAStoppedRunClaimsIsTrue() {
        int unfinished = 0;
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = RandomProblems.small(seed);
            List<Point> truth = Exhaustive.front(problem);
            AtomicInteger reports = new AtomicInteger(1 + seed % 7);
            Result result = Search.solve(
                    problem,
                    ONE_THREAD
                            .withWarmStart(seed % 2 == 0)
                            .withListener(progress -> reports.decrementAndGet())
                            .withCancellation(() -> reports.get() <= 0));
            List<Map<Criterion, BigDecimal>> proven = result.points().stream()
                    .filter(Point::proven)
                    .map(Point::values)
                    .toList();
            assertThat(truth.stream().map(Point::values)).as("seed %d", seed).containsAll(proven);
            for (Point point : truth) {
                boolean bounded = result.bounds().stream()
                        .anyMatch(bound -> bound.entrySet().stream()
                                .allMatch(low ->
                                        low.getValue().compareTo(point.values().get(low.getKey())) <= 0));
                assertThat(bounded || proven.contains(point.values()))
                        .as("seed %d", seed)
                        .isTrue();
            }
            for (Point point : result.points()) {
                result.lowerBounds(point).forEach((objective, lower) -> {
                    List<Criterion> held = problem.objectives().stream()
                            .takeWhile(other -> problem.model().method() == Method.PARETO || !other.equals(objective))
                            .filter(other -> !other.equals(objective))
                            .toList();
                    assertThat(truth.stream()
                                    .filter(best -> held.stream()
                                            .allMatch(other -> best.values()
                                                            .get(other)
                                                            .compareTo(point.values()
                                                                    .get(other))
                                                    <= 0)))
                            .as("%s", problem.model())
                            .allMatch(best -> lower.compareTo(best.values().get(objective)) <= 0);
                });
            }
            if (result.status() == Status.FEASIBLE || result.status() == Status.UNKNOWN) {
                unfinished++;
                assertThat(result.reason()).isEqualTo("the run was cancelled");
            }
        }
        assertThat(unfinished).isGreaterThan(30);
    }

    /** The lightest solution is not the most even, so the archive would never keep it. */
    @Test
    void aTieBreakWaitsUntilTheObjectiveIsSettled() {
        Problem problem = Problem.of(
                Fixtures.parse(
                        "a b c d e f g h", "d-e:1000 f-h:1000 g-h:1003 a-b:1006 d-g:1012 a-d:1013 b-c:1015 d-f:1019"),
                Model.defaults()
                        .withClusters(2)
                        .withObjectives("size-spread")
                        .withThen(List.of(Criterion.parse("wiring"))));
        AtomicInteger reports = new AtomicInteger();
        Result result = Search.solve(
                problem,
                ONE_THREAD
                        .withWarmStart(false)
                        .withListener(progress -> reports.incrementAndGet())
                        .withCancellation(() -> reports.get() > 1_000));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Fixtures.show(result.points())).isEqualTo(Fixtures.show(Exhaustive.front(problem)));
    }

    @Test
    void noTimeAtAllProvesNothing() {
        Result result = Search.solve(levin(Model.defaults()), ONE_THREAD.withTimeLimit(Duration.ZERO));
        assertThat(result.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
        assertThat(result.reason()).contains("--time-limit");
    }

    @Test
    void runningOutOfMemoryKeepsWhatWasFound() {
        Result result = Search.solve(
                levin(Model.defaults()), ONE_THREAD.withWarmStart(false).withListener(progress -> {
                    if (progress.proven() == 1) {
                        throw new OutOfMemoryError();
                    }
                }));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(Fixtures.show(result.points().stream().filter(Point::proven).toList()))
                .isEqualTo("(1, 2)");
        assertThat(result.reason()).contains("-Xmx");
    }

    @Test
    void countsWhereCountingShowsIt() {
        assertThat(reason(Model.defaults().withSize(Range.parse("..3"))))
                .isEqualTo("6 clusters of at most 3 items hold 18, and there are 19");
        assertThat(reason(Model.defaults().withClusters(20)))
                .isEqualTo("the model asks for 20 clusters, and 19 items can make from 1 to 19");
        assertThat(reason(Model.defaults().withRequire("balance<=0")))
                .isEqualTo(
                        "balance<=0 cannot hold: with 6 clusters, the number of items of each type makes balance at least 1");
    }

    @Test
    void namesOnlyTheRulesThatConflict() {
        Model model = Model.defaults()
                .withRoot("a5")
                .withRequire("depth<=5")
                .withTogether(List.of(List.of("a9", "a10"), List.of("a2", "a3")))
                .withApart(List.of(List.of("a1", "a2")));
        assertThat(reason(model))
                .isEqualTo("with clusters 6, these rules cannot hold together: together a2,a3; apart a1,a2");
    }

    @Test
    void chocoTakesOverWhereCpSatCannotLoad() {
        Result result = Search.solve(
                levin(Model.defaults()),
                ONE_THREAD,
                Budget.unlimited(),
                Tuning.of(levin(Model.defaults())),
                new Engines(Solver.CP_SAT, Optional::empty));
        assertThat(Fixtures.show(result.points())).isEqualTo("(1, 2) (2, 0)");
        assertThat(result.solver()).startsWith("choco");
        assertThat(result.notes()).singleElement().asString().contains("Choco took over");
    }

    @Test
    void chocoRefusesNumbersThatCpSatTakes() {
        Problem problem = Problem.of(
                Fixtures.parse("a b c", "a-b:5000000000 b-c:5000000001"),
                Model.defaults().withClusters(2).withObjectives("wiring"));
        assertThatThrownBy(() -> Search.solve(problem, ONE_THREAD.withSolver(Solver.CHOCO)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--solver cp-sat");
        assertThat(Fixtures.show(
                        Search.solve(problem, ONE_THREAD.withWarmStart(false)).points()))
                .isEqualTo("(5000000000)");
    }

    @Test
    void aCatalogueWhoseSumsOverflowGivesWayToTheAssignment() {
        List<Item> items = IntStream.range(0, 16)
                .mapToObj(i -> Item.of("v" + i, "A").withWeight(BigDecimal.valueOf(1_300_000 + i)))
                .toList();
        List<Edge> edges = new ArrayList<>();
        for (int i = 1; i < 16; i++) {
            for (int j = Math.max(0, i - 3); j < i; j++) {
                edges.add(Edge.of("v" + j, "v" + i, 1));
            }
        }
        Problem problem = Problem.of(
                Instance.of(items, edges),
                Model.defaults().withClusters(2).withSize(Range.exactly(8)).withObjectives("weight-spread"));
        Options choco = ONE_THREAD.withSolver(Solver.CHOCO).withWarmStart(false);
        assertThat(Search.solve(problem, choco.withFormulation(Formulation.CATALOGUE))
                        .reason())
                .contains("too large");
        assertThat(Fixtures.show(Search.solve(problem, choco).points())).isEqualTo("(0)");
    }

    @Test
    void aProofThatContradictsASolutionIsAFault() {
        Problem problem = levin(Model.defaults());
        Solution known = Search.solve(problem, ONE_THREAD).points().get(0).solution();
        Knowledge knowledge = new Knowledge(problem, new CountingBounds(problem));
        knowledge.add(new Evaluator(problem)
                .score(Numbering.of(problem, known).candidate().orElseThrow(), "test")
                .orElseThrow());
        assertThatThrownBy(() -> knowledge.ruleOut(Bounds.NONE.and(Criterion.parse("balance"), 1)))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aProofOfACriterionThatIsNotScoredIsAFault() {
        Problem problem = levin(Model.defaults());
        Knowledge knowledge = new Knowledge(problem, new CountingBounds(problem));
        assertThatThrownBy(() -> knowledge.ruleOut(Bounds.NONE.and(Criterion.parse("clusters"), 1)))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aUsersStartIsTheAnswerWhenNothingElseRuns() {
        Problem problem = levin(Model.defaults());
        Solution known = Search.solve(problem, ONE_THREAD).points().get(0).solution();
        Result result = Search.solve(
                problem,
                ONE_THREAD
                        .withWarmStart(false)
                        .withTimeLimit(Duration.ZERO)
                        .withStarts(List.of(Solution.of(List.of(Cluster.of("a1"))), known)));
        assertThat(result.points())
                .singleElement()
                .matches(point -> point.solution().equals(known) && !point.proven());
        assertThat(result.notes()).singleElement().asString().startsWith("start 1 is not feasible");
    }

    @Test
    void oneThreadAndOneSeedGiveTheSameSolutions() {
        Problem problem = Problem.of(
                RandomProblems.instance(new SplittableRandom(5), 24, 12),
                Model.defaults()
                        .withClusters(6)
                        .withObjectives("balance", "degree:3", "wiring")
                        .withRequire("balance<=3"));
        assertThat(Search.solve(problem, ONE_THREAD).points())
                .isNotEmpty()
                .isEqualTo(Search.solve(problem, ONE_THREAD).points());
    }

    private static String reason(Model model) {
        Result result = Search.solve(levin(model), ONE_THREAD);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        return result.reason();
    }

    private static Problem levin(Model model) {
        return Problem.of(Fixtures.levin(), model);
    }
}
