package org.espalier.internal.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.Options;
import org.espalier.Strategy;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Numbering;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Layer;
import org.espalier.problem.Method;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Range;
import org.espalier.problem.Result;
import org.espalier.problem.Shape;
import org.espalier.problem.Status;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.Fixtures;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class HeuristicsTest {
    private static final List<Strategy> ALL = List.of(Strategy.values());
    private static final Problem LEVIN = Problem.of(Fixtures.levin(), Model.defaults());

    @Test
    void spanLeafFollowsThePaper() {
        List<String> steps = new ArrayList<>();
        Result result = Heuristics.run(LEVIN, List.of(Strategy.SPAN_LEAF), false, Options.defaults(), steps::add);
        assertThat(Fixtures.show(result.points())).isEqualTo("(2, 0)");
        assertThat(clusters(result))
                .containsExactly("a14 a17 a18 a19", "a4 a7 a8", "a6 a11 a12", "a13 a15 a16", "a5 a9 a10", "a1 a2 a3");
        assertThat(steps)
                .containsSubsequence(
                        "span-leaf: cluster 1 is {a14, a17, a18}: start at a18, add a14, a17; deviation 0",
                        "span-leaf: cluster 6 is {a1, a2, a3}: start at a2, add a1, a3; deviation 2",
                        "span-leaf: join {a19}, left alone, to cluster 1, the nearest",
                        "span-leaf: that scores balance 2, degree:3 0");
    }

    @Test
    void theSchemesDifferInWhereTheyStart() {
        Instance path = Fixtures.parse("a:A b:B c:A d:B e:C f:A g:A h:B", "a-b:4 b-c:9 c-d:2 d-e:9 e-f:8 f-g:1 g-h:3");
        Problem problem = Problem.of(
                path, Model.defaults().withTarget(Map.of("A", 1, "B", 1)).withRoot("a"));
        assertThat(firstStep(problem, Strategy.SPAN_EDGE, "C")).contains("{c, d}");
        assertThat(firstStep(problem, Strategy.SPAN_LEAF, "C")).contains("{g, h}");
        assertThat(firstStep(problem, Strategy.SPAN_ROOT, "C")).contains("{a, b}");
        assertThat(firstStep(problem, Strategy.SPAN_CENTRE, "c")).contains("start at e, add f");
        assertThat(firstStep(problem, Strategy.SPAN_CENTRE, "B")).contains("start at d, add c");
        assertThatThrownBy(() -> firstStep(problem, Strategy.SPAN_CENTRE, "Z"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Use one of: A, B, C");
    }

    @Test
    void everyResultIsFeasibleOrReportedAsNoneAndNeverBeatsTheFront() {
        int solvable = 0;
        int solved = 0;
        for (long seed = 0; seed < 133; seed++) {
            Problem problem = RandomProblems.small(seed);
            List<Point> front = Exhaustive.front(problem);
            Result result = run(problem, ALL, false);
            assertThat(result.status()).isEqualTo(result.points().isEmpty() ? Status.UNKNOWN : Status.FEASIBLE);
            for (Strategy strategy : ALL) {
                long points = result.points().stream()
                        .filter(point -> point.origin().equals(strategy.toString()))
                        .count();
                long nones = result.notes().stream()
                        .filter(note -> note.startsWith(strategy + " found no solution"))
                        .count();
                assertThat(points + nones).as("seed %d, %s", seed, strategy).isOne();
            }
            for (Point point : result.points()) {
                assertThat(point.proven()).isFalse();
                assertThat(new Evaluator(problem).check(point.solution()).scores())
                        .containsAllEntriesOf(point.values());
                assertThat(front).as("seed %d", seed).anyMatch(best -> asGood(problem, best, point));
            }
            solvable += front.isEmpty() ? 0 : ALL.size();
            solved += result.points().size();
        }
        assertThat(solved).isGreaterThan(solvable * 95 / 100);
    }

    @Test
    void improvingNeverMakesAResultWorse() {
        for (long seed = 0; seed < 21; seed++) {
            Problem problem = RandomProblems.small(seed);
            List<Strategy> one = List.of(ALL.get((int) seed % ALL.size()));
            List<Point> improved = run(problem, one, true).points();
            List<Point> front = Exhaustive.front(problem);
            assertThat(run(problem, one, false).points())
                    .as("seed %d", seed)
                    .allMatch(plain -> improved.stream().anyMatch(point -> asGood(problem, point, plain)));
            assertThat(improved)
                    .as("seed %d", seed)
                    .allMatch(point -> point.origin().equals(one.get(0).toString())
                            && front.stream().anyMatch(best -> asGood(problem, best, point)));
        }
    }

    @Test
    void aTargetAndANumberOfClustersAlwaysGiveTheSameResultWithoutRepair() {
        for (long seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int items = random.nextInt(1, 70);
            Problem problem = Problem.of(
                    RandomProblems.instance(random, items, random.nextInt(items)),
                    Model.defaults()
                            .withTarget(Map.of("A", random.nextInt(4), "B", random.nextInt(3)))
                            .withClusters(random.nextInt(1, items + 1)));
            List<String> steps = new ArrayList<>();
            Result result = Heuristics.run(problem, ALL, false, Options.defaults(), steps::add);
            assertThat(steps).as("seed %d", seed).noneMatch(step -> step.contains("repair"));
            assertThat(result.points())
                    .as("seed %d", seed)
                    .hasSize(ALL.size())
                    .isEqualTo(run(problem, ALL, false).points());
        }
    }

    @Test
    void aTargetWithNumbersOfClustersAndTreesAlwaysGivesAResultWithoutRepair() {
        for (long seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int items = random.nextInt(1, 40);
            Instance whole = RandomProblems.instance(random, items, random.nextInt(items));
            Instance instance = Instance.ofParts(
                    whole.items(),
                    whole.edges().stream().filter(edge -> random.nextInt(5) > 0).toList());
            int trees = random.nextInt(
                    instance.parts().size(), Math.min(items, instance.parts().size() + 3) + 1);
            Problem problem = Problem.of(
                    instance,
                    Model.defaults()
                            .withTargetRanges(Map.of(
                                    "A", Range.between(random.nextInt(3), 3), "B", Range.exactly(random.nextInt(3))))
                            .withTrees(trees)
                            .withClusters(random.nextInt(trees, items + 1)));
            List<String> steps = new ArrayList<>();
            Result result = Heuristics.run(problem, ALL, false, Options.defaults(), steps::add);

            assertThat(steps).as("seed %d", seed).noneMatch(step -> step.contains("repair"));
            assertThat(result.points()).as("seed %d", seed).hasSize(ALL.size());
        }
    }

    @Test
    void saysThatTheTreesAreTooFew() {
        Problem problem =
                Problem.of(Fixtures.levin(), Model.defaults().withTrees(2).withRoots(List.of("a1", "a5", "a9")));

        assertThat(run(problem, ALL, true).notes())
                .hasSize(ALL.size())
                .allMatch(note -> note.contains("need 3 trees, and the model has 2"));
    }

    @Test
    void startsAreConnectedClustersInATreeWhateverTheModel() {
        for (long seed = 0; seed < 400; seed++) {
            Problem problem = RandomProblems.of(seed, 1 + (int) seed % 45);
            List<Candidate> starts = Heuristics.starts(problem, Budget.unlimited());
            boolean possible = !problem.clusters().isEmpty() && problem.treesNeeded() <= problem.trees();
            assertThat(!starts.isEmpty()).as("seed %d", seed).isEqualTo(possible);
            for (Candidate start : starts) {
                Problem loose = Problem.of(
                        problem.instance(),
                        Model.defaults().withClusters(start.clusters()).withTrees(problem.trees()));
                Candidate flat =
                        new Candidate(start.clusterOf(), new int[start.clusters()], start.links(), start.roots());
                assertThat(new Evaluator(loose).score(flat, "start"))
                        .as("seed %d", seed)
                        .isPresent();
                assertThat(problem.clusters().contains(start.clusters()))
                        .as("seed %d", seed)
                        .isTrue();
            }
        }
    }

    @Test
    void splitsAStarIntoManyClusters() {
        Instance star = Instance.of(
                IntStream.range(0, 900)
                        .mapToObj(v -> Item.of("v" + v, "T" + v % 3))
                        .toList(),
                IntStream.range(1, 900).mapToObj(v -> Edge.of("v0", "v" + v, v)).toList());
        assertThat(run(Problem.of(star, Model.defaults()), ALL, false).points())
                .hasSize(ALL.size())
                .allMatch(point -> point.solution().clusters().size() == 300);
    }

    @Test
    void layeredSharesATypeBetweenLayers() {
        Instance instance = Fixtures.parse("r:1 s:2 t:2 u:2 v:3 w:2 x:3", "r-s:5 r-t:5 s-u:1 u-v:9 t-w:1 w-x:9");
        Model model = Model.defaults()
                .withObjectives("balance")
                .withLayers(List.of(
                        new Layer("top", Range.exactly(1), Map.of("1", 1, "2", 2)),
                        new Layer("low", Range.exactly(2), Map.of("2", 1, "3", 1))));
        Result result = run(Problem.of(instance, model), List.of(Strategy.LAYERED), false);
        assertThat(Fixtures.show(result.points())).isEqualTo("(0)");
    }

    @Test
    void followsWeightsAndEarlierClustersWhereTheModelAsksForThem() {
        Instance path = Fixtures.parse("a:A:4 b:A:1 c:A:1 d:A:1 e:A:1", "a-b b-c c-d d-e");
        Model two = Model.defaults().withClusters(2);
        assertThat(run(Problem.of(path, two.withObjectives("weight-spread")), ALL.subList(0, 1), false)
                        .points())
                .allMatch(point -> point.value("weight-spread").signum() == 0)
                .hasSize(1);
        Model moved = two.withObjectives("moves").withFrom(Map.of("a", "x", "b", "x", "c", "x", "d", "x", "e", "y"));
        assertThat(clusters(run(Problem.of(path, moved), ALL.subList(0, 1), false)))
                .containsExactly("a b c d", "e");
    }

    @Test
    void repairsARequirementOnTheFirstObjective() {
        Problem strict = Problem.of(Fixtures.levin(), Model.defaults().withRequire("balance<=1"));
        assertThat(Fixtures.show(run(strict, List.of(Strategy.SPAN_LEAF), false).points()))
                .startsWith("(1, ");
    }

    @Test
    void saysWhyItFoundNone() {
        Problem tooMany = Problem.of(Fixtures.levin(), Model.defaults().withClusters(20));
        assertThat(Heuristics.starts(tooMany, Budget.unlimited())).isEmpty();
        assertThat(run(tooMany, ALL, true).notes()).hasSize(ALL.size()).allMatch(note -> note.contains("1 to 19"));
        Result late = Heuristics.run(LEVIN, ALL, true, Options.defaults().withTimeLimit(Duration.ZERO), step -> {});
        assertThat(late.status()).isEqualTo(Status.UNKNOWN);
        assertThat(late.reason()).contains("time limit");
    }

    @Test
    void aShapeTooLargeToScoreIsReportedAndStillGivesStarts() {
        Problem problem = Problem.of(
                RandomProblems.instance(new SplittableRandom(1), 2200, 500),
                Model.defaults()
                        .withClusters(1100)
                        .withShape(Shape.parse("kary:2"))
                        .withObjectives("shape"));
        assertThat(Heuristics.starts(problem, Budget.unlimited())).isNotEmpty();
        assertThat(run(problem, ALL.subList(0, 1), false).notes())
                .anyMatch(note -> note.contains("no solution: shape"));
    }

    private static Result run(Problem problem, List<Strategy> strategies, boolean improve) {
        return Heuristics.run(problem, strategies, improve, Options.defaults(), step -> {});
    }

    private static String firstStep(Problem problem, Strategy strategy, String centre) {
        List<String> steps = new ArrayList<>();
        Heuristics.run(problem, List.of(strategy), false, Options.defaults(), steps::add, centre);
        return steps.stream()
                .filter(step -> step.contains("cluster 1 is"))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> clusters(Result result) {
        return result.points().get(0).solution().clusters().stream()
                .map(cluster -> String.join(" ", cluster.items()))
                .toList();
    }

    /** Throws if either is infeasible. */
    private static boolean asGood(Problem problem, Point a, Point b) {
        return problem.model().method() == Method.LEX
                ? score(problem, a).compareRanked(score(problem, b)) <= 0
                : score(problem, a).covers(score(problem, b));
    }

    private static Scored score(Problem problem, Point point) {
        Candidate candidate =
                Numbering.of(problem, point.solution()).candidate().orElseThrow();
        return new Evaluator(problem).score(candidate, point.origin()).orElseThrow();
    }
}
