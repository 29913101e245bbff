package org.espalier.internal.study.gap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.Options;
import org.espalier.Strategy;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.heuristic.Heuristics;
import org.espalier.internal.model.Problem;
import org.espalier.internal.search.Search;
import org.espalier.problem.Cluster;
import org.espalier.problem.Criterion;
import org.espalier.problem.Gap;
import org.espalier.problem.Gap.OnFront;
import org.espalier.problem.InputException;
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

class GapsTest {
    // Cutting after a, b, c, d or e scores (4, 1), (2, 5), (0, 4), (2, 2) or (4, 8).
    private static final Problem PATH = Problem.of(
            Fixtures.parse("a b c d e f", "a-b:1 b-c:5 c-d:4 d-e:2 e-f:8"),
            Model.defaults().withClusters(2).withObjectives("size-spread", "links"));
    private static final Solution AFTER_B = Solution.of(List.of(Cluster.of("a", "b"), Cluster.of("c", "d", "e", "f")));

    @Test
    void spanLeafIsOnThePapersFrontAndMissesAPoint() {
        Problem problem = Problem.of(Fixtures.levin(), Model.defaults());
        List<Strategy> leaf = List.of(Strategy.SPAN_LEAF);
        Result run = Heuristics.run(problem, leaf, false, Options.defaults(), step -> {});
        Gap gap = Gaps.compare(Search.solve(problem, Options.defaults()), Gaps.subjects(leaf, run));
        Gap.Subject subject = gap.subjects().get(0);
        assertThat(subject.points().get(0).onFront()).isEqualTo(OnFront.YES);
        assertThat(Fixtures.show(subject.missed())).isEqualTo("(1, 2)");
        assertThat(subject.hypervolumeShare()).hasToString("0.8");
    }

    @Test
    void measuresADominatedSolution() {
        Gap gap = Gaps.compare(exact(PATH), Map.of("mine", List.of(AFTER_B)));
        Gap.Entry entry = gap.subjects().get(0).points().get(0);
        assertThat(gap.complete()).isTrue();
        assertThat(gap.reference()).hasToString("{size-spread=6, links=6}");
        assertThat(entry.onFront()).isEqualTo(OnFront.NO);
        assertThat(Fixtures.show(entry.dominatedBy())).isEqualTo("(0, 4) (2, 2)");
        assertThat(entry.absolute()).hasToString("{size-spread=2, links=3}");
        assertThat(entry.relative()).hasToString("{size-spread=1, links=0.6}");
        Solution middle = exact(PATH).points().get(1).solution();
        assertThat(Gaps.compare(exact(PATH), Map.of("mine", List.of(middle)))
                        .subjects()
                        .get(0)
                        .hypervolumeShare())
                .hasToString("0.727272");
    }

    @Test
    void aSolutionNearTheFrontHasMostOfItsVolume() {
        Problem problem = Problem.of(
                Fixtures.parse("a b c", "a-b:103 b-c:100"),
                Model.defaults().withClusters(2).withObjectives("links"));
        Solution near = Solution.of(List.of(Cluster.of("a"), Cluster.of("b", "c")));
        Gap gap = Gaps.compare(exact(problem), Map.of("near", List.of(near)));
        assertThat(gap.reference()).hasToString("{links=110}");
        assertThat(gap.subjects().get(0).hypervolumeShare()).hasToString("0.7");
    }

    @Test
    void reportsAnInfeasibleSolutionAndAnEmptySubject() {
        Solution torn = Solution.of(List.of(Cluster.of("a", "f"), Cluster.of("b", "c", "d", "e")));
        Gap.Entry entry = Gaps.compare(exact(PATH), Map.of("torn", List.of(torn)))
                .subjects()
                .get(0)
                .points()
                .get(0);
        assertThat(entry.evaluation().violations()).anyMatch(violation -> violation.contains("{a}, {f}"));
        assertThat(entry.onFront()).isEqualTo(OnFront.NO);
        assertThat(entry.absolute()).isEmpty();
        Gap.Subject none =
                Gaps.compare(exact(PATH), Map.of("none", List.of())).subjects().get(0);
        assertThat(none.missed()).hasSize(3);
        assertThat(none.hypervolumeShare()).isEqualTo(Range.exactly(0));
    }

    @Test
    void claimsNothingAgainstAnEmptyFront() {
        Gap gap = Gaps.compare(result(PATH, Status.UNKNOWN, List.of(), List.of()), Map.of("mine", List.of(AFTER_B)));
        Gap.Entry entry = gap.subjects().get(0).points().get(0);
        assertThat(entry.onFront()).isEqualTo(OnFront.UNKNOWN);
        assertThat(entry.absolute()).hasToString("{size-spread=0..2, links=0..5}");
        assertThat(gap.subjects().get(0).hypervolumeShare()).hasToString("0.142857..1");
    }

    @Test
    void refusesAFrontThatIsRefutedOrAltered() {
        List<Point> points = exact(PATH).points();
        Map<String, List<Solution>> last = Map.of("mine", List.of(points.get(2).solution()));
        for (Result wrong : List.of(
                result(PATH, Status.OPTIMAL, points.subList(0, 2), List.of()),
                result(PATH, Status.INFEASIBLE, List.of(), List.of()))) {
            assertThatThrownBy(() -> Gaps.compare(wrong, last))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("the front is wrong");
        }
        Point altered = new Point(points.get(0).values(), true, points.get(1).solution(), "edited");
        assertThatThrownBy(() -> Gaps.compare(result(PATH, Status.OPTIMAL, List.of(altered), List.of()), last))
                .hasMessageContaining("does not have the values");
    }

    @Test
    void rangesAgainstAnUnfinishedFrontHoldTheTrueGaps() {
        for (long seed = 0; seed < 200; seed++) {
            Problem problem = RandomProblems.of(seed, 6);
            List<Scored> all = Exhaustive.all(problem);
            if (all.isEmpty()) {
                continue;
            }
            SplittableRandom random = new SplittableRandom(seed);
            Result exact = exact(problem);
            List<Point> kept = new ArrayList<>();
            List<Map<Criterion, BigDecimal>> bounds = new ArrayList<>();
            for (Point point : exact.points()) {
                boolean proven = random.nextBoolean();
                kept.add(new Point(point.values(), proven, point.solution(), point.origin()));
                if (!proven) {
                    Map<Criterion, BigDecimal> bound = new LinkedHashMap<>(point.values());
                    bound.replaceAll((criterion, value) -> value.subtract(BigDecimal.valueOf(random.nextInt(2)))
                            .max(BigDecimal.ZERO));
                    bounds.add(bound);
                }
            }
            Scored drawn = all.get(random.nextInt(all.size()));
            Map<String, List<Solution>> mine =
                    Map.of("mine", List.of(drawn.candidate().toSolution(problem)));
            Gap.Subject truth = Gaps.compare(exact, mine).subjects().get(0);
            assertMatchesDefinition(problem, all, drawn, truth.points().get(0), seed);
            // The reference follows the front's points, so shares compare only while all of them are listed.
            Gap.Subject listed = Gaps.compare(result(problem, Status.FEASIBLE, kept, bounds), mine)
                    .subjects()
                    .get(0);
            assertHolds(listed.hypervolumeShare(), truth.hypervolumeShare(), seed);
            kept.removeIf(point -> !point.proven());
            Gap.Entry loose = Gaps.compare(result(problem, Status.FEASIBLE, kept, bounds), mine)
                    .subjects()
                    .get(0)
                    .points()
                    .get(0);
            assertThat(loose.onFront())
                    .as("seed %d", seed)
                    .isIn(OnFront.UNKNOWN, truth.points().get(0).onFront());
            for (Criterion objective : problem.objectives()) {
                assertHolds(
                        loose.absolute().get(objective),
                        truth.points().get(0).absolute().get(objective),
                        seed);
            }
        }
    }

    @Test
    void hypervolumeCountsTheDominatedCells() {
        for (long seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int objectives = random.nextInt(1, 5);
            List<long[]> points = Stream.generate(
                            () -> random.longs(objectives, 0, 6).toArray())
                    .limit(random.nextInt(8))
                    .toList();
            long cells = IntStream.range(0, 1 << (2 * objectives))
                    .filter(cell -> points.stream()
                            .anyMatch(point ->
                                    IntStream.range(0, objectives).allMatch(i -> point[i] <= ((cell >> (2 * i)) & 3))))
                    .count();
            assertThat(Hypervolume.of(
                            points,
                            IntStream.range(0, objectives).mapToLong(i -> 4).toArray()))
                    .as("seed %d", seed)
                    .isEqualTo(cells);
        }
    }

    private static void assertMatchesDefinition(
            Problem problem, List<Scored> all, Scored drawn, Gap.Entry entry, long seed) {
        Scored optimum = all.stream().min(Scored::compareRanked).orElseThrow();
        boolean onFront = true;
        for (Criterion objective : problem.objectives()) {
            long best = problem.model().method() == Method.LEX
                    ? optimum.value(objective)
                    : all.stream()
                            .filter(other ->
                                    problem.objectives().stream().allMatch(c -> other.value(c) <= drawn.value(c)))
                            .mapToLong(other -> other.value(objective))
                            .min()
                            .orElseThrow();
            BigDecimal gap = problem.decimal(objective, drawn.value(objective) - best);
            assertThat(entry.absolute()).as("seed %d", seed).containsEntry(objective, new Range(gap, gap));
            onFront &= gap.signum() == 0;
        }
        assertThat(entry.onFront()).as("seed %d", seed).isEqualTo(onFront ? OnFront.YES : OnFront.NO);
    }

    private static void assertHolds(Range range, Range truth, long seed) {
        assertThat(truth.min())
                .as("seed %d", seed)
                .isBetween(range.min() == null ? truth.min().min(range.max()) : range.min(), range.max());
    }

    private static Result exact(Problem problem) {
        return result(problem, Status.OPTIMAL, Exhaustive.front(problem), List.of());
    }

    private static Result result(
            Problem problem, Status status, List<Point> points, List<Map<Criterion, BigDecimal>> bounds) {
        return new Result(
                problem.instance(),
                problem.model(),
                status,
                points,
                bounds,
                null,
                List.of(),
                "exhaustive",
                Duration.ZERO);
    }
}
