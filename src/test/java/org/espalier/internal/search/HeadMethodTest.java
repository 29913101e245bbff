package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.exact.constraint.ConstraintMethod;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.exact.heads.HeadMethod;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Metric;
import org.espalier.problem.Model;
import org.espalier.problem.Position;
import org.espalier.problem.Range;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

/** Branch and bound on heads, alone on one subproblem. */
class HeadMethodTest {
    private static final Engines ENGINES = new Engines(Solver.CP_SAT);

    // The search for a cluster is often cut short, or never.
    private static final long[] WORK = {400, 100_000};

    @Test
    void itsBoundsAndSolutionsHoldForAnyModel() {
        int settled = 0;
        for (int seed = 0; seed < 1000; seed++) {
            Problem problem = RandomProblems.small(seed);
            if (problem.criteria().stream()
                    .noneMatch(criterion -> Traits.of(criterion).hasHeads())) {
                continue;
            }
            Subproblem subproblem = solve(problem, WORK[seed / 3 % 2]).orElse(null);
            if (subproblem != null) {
                assertThat(subproblem.lower()).as("seed %d", seed).isLessThanOrEqualTo(optimum(problem));
                boolean judgesForm = problem.required().limits().keySet().stream()
                        .anyMatch(criterion -> Traits.of(criterion).judgesForm());
                assertThat(judgesForm || subproblem.reached())
                        .as("seed %d", seed)
                        .isTrue();
                settled += subproblem.reached() ? 1 : 0;
            }
        }
        assertThat(settled).isGreaterThan(60);
    }

    @Test
    void itFindsTheOptimumThatExhaustiveSearchFinds() {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = problem(seed, 6 + seed % 3);
            long optimum = optimum(problem);
            for (long work : WORK) {
                Subproblem subproblem = solve(problem, work).orElseThrow();
                assertThat(subproblem.reached()).as("seed %d", seed).isTrue();
                assertThat(subproblem.lower()).as("seed %d", seed).isEqualTo(optimum);
            }
            outcomes[optimum == Goal.NO_SOLUTION ? 0 : 1]++;
        }
        assertThat(Arrays.stream(outcomes)).allMatch(count -> count > 10);
    }

    /** Here the search branches deeply, and clusters are often cut in pieces. */
    @Test
    void itAgreesWithTheConstraintModelOnLargerGraphs() {
        int solvable = 0;
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = problem(seed, 13);
            Run run = new Run(problem, Options.defaults(), Budget.unlimited(), Tuning.of(problem), ENGINES);
            Subproblem expected = new Subproblem(run, problem.objectives().get(0), problem.required());
            new ConstraintMethod(run.context)
                    .start(expected)
                    .orElseThrow()
                    .takeTurn(new Turn(Turn.ENDLESS, 1, run.budget));
            assertThat(solve(problem, WORK[1]).orElseThrow().lower())
                    .as("seed %d", seed)
                    .isEqualTo(expected.lower());
            solvable += expected.best().isPresent() ? 1 : 0;
        }
        assertThat(solvable).isGreaterThan(6);
    }

    /** The lightest links make a star here, which says nothing against the chain that other links make. */
    @Test
    void aPartitionIsNotRuledOutForItsLightestTree() {
        Instance instance = Instance.of(
                Stream.of("a", "b", "c", "d").map(id -> Item.of(id, "A")).toList(),
                List.of(
                        new Edge("a", "b", BigDecimal.ONE),
                        new Edge("a", "c", BigDecimal.ONE),
                        new Edge("a", "d", BigDecimal.ONE),
                        new Edge("c", "d", BigDecimal.TEN)));
        Problem problem = Problem.of(
                instance,
                Model.defaults()
                        .withClusters(Range.exactly(4))
                        .withObjectives("distance")
                        .withRequire("max-degree<=2"));
        assertThat(solve(problem, WORK[1]).orElseThrow().lower()).isZero();
    }

    /** Positions have nothing to do with edges, so connectivity matters. Some costs are so large that they are rounded. */
    private static Problem problem(int seed, int n) {
        SplittableRandom random = new SplittableRandom(seed);
        Instance drawn = RandomProblems.instance(random, n, random.nextInt(2, n));
        long unit = seed % 5 == 0 ? 1_000_000_007L : 1;
        List<Item> items = drawn.items().stream()
                .map(item -> new Item(
                                item.id(),
                                null,
                                item.type(),
                                BigDecimal.valueOf(random.nextInt(8) * unit + random.nextInt(2)),
                                null,
                                new Position(random.nextInt(30), random.nextInt(30), false))
                        .withAttribute("area", BigDecimal.valueOf(random.nextInt(6))))
                .toList();
        int k = random.nextInt(2, 5);
        Model model = Model.defaults()
                .withObjectives(seed % 2 == 0 ? "inertia" : "distance")
                .withMetric(unit == 1 && random.nextInt(3) == 0 ? Metric.PATH : Metric.parse("straight:0"))
                .withTarget(Map.of("A", random.nextInt(1, 3), "B", random.nextInt(2)))
                .withClusters(Range.exactly(k));
        if (random.nextInt(4) == 0) {
            model = model.withClusters(Range.between(k - 1, k)).withSize(Range.between(2, n / k + 2));
        } else {
            model = model.withWeight(Range.parse(random.nextInt(5, 60) + "%"));
            model = random.nextInt(3) == 0 ? model.withTotals(Map.of("area", Range.parse("50%"))) : model;
        }
        List<List<String>> pair = List.of(List.of("v0", "v" + random.nextInt(1, n)));
        model = switch (random.nextInt(8)) {
            case 0 -> model.withTogether(pair);
            case 1 -> model.withApart(pair);
            case 2, 3 -> model.withRequire("balance<=" + random.nextInt(1, n / k + 2));
            case 4 -> n > 7 ? model : model.withRequire("cut-edges<=" + random.nextInt(k, 2 * k + 2));
            default -> model;
        };
        return Problem.of(Instance.of(items, drawn.edges()), model);
    }

    private static long optimum(Problem problem) {
        return Exhaustive.all(problem).stream()
                .mapToLong(solution -> solution.value(problem.objectives().get(0)))
                .min()
                .orElse(Goal.NO_SOLUTION);
    }

    /** In very short turns, so that it is often broken off. */
    private static Optional<Subproblem> solve(Problem problem, long work) {
        Run run = new Run(problem, Options.defaults(), Budget.unlimited(), Tuning.of(problem), ENGINES);
        Subproblem subproblem = new Subproblem(run, problem.objectives().get(0), problem.required());
        return new HeadMethod(run.context, work).start(subproblem).map(attempt -> {
            while (!subproblem.reached() && attempt.prospect() != Prospect.NONE) {
                attempt.takeTurn(new Turn(1e-4, 1, run.budget));
            }
            return subproblem;
        });
    }
}
