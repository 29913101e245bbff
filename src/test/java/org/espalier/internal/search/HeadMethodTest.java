package org.espalier.internal.search;
import java.util.Arrays;
import java.math.BigDecimal;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.constraint.ConstraintMethod;
import org.espalier.problem.Criterion;
import org.espalier.problem.Edge;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.testing.Exhaustive;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.heads.HeadMethod;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import java.util.List;
import java.util.Map;
import org.espalier.problem.Metric;
import org.espalier.problem.Model;
import java.util.Optional;
import org.espalier.Options;
import org.espalier.problem.Position;
import org.espalier.internal.model.Problem;
import org.espalier.internal.exact.Prospect;
import org.espalier.testing.RandomProblems;
import org.espalier.problem.Range;
import org.espalier.Solver;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.espalier.internal.model.Traits;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.Turn;

import static org.assertj.core.api.Assertions.assertThat;

/** Branch and bound on heads, alone on one subproblem. */
class HeadMethodTest {
    private static final Engines ENGINES = new Engines(Solver.CP_SAT);

    // The search for a cluster is skipped, cut short, or finished.
    private static final long[] WORK = {0, 150, 100_000};

    @Test
    void itsBoundsAndSolutionsHoldForAnyModel() {
        int settled = 0;
        for (int seed = 0; seed < 2000; seed++) {
            Problem problem = RandomProblems.small(seed);
            if (problem.criteria().stream().noneMatch(criterion -> Traits.of(criterion).hasHeads())) {
                continue;
            }
            Criterion objective = problem.objectives().get(0);
            Subproblem subproblem = solve(problem, WORK[seed % 3]).orElse(null);
            if (subproblem != null) {
                assertThat(subproblem.lower()).as("seed %d", seed).isLessThanOrEqualTo(optimum(problem));
                boolean judgesForm = Stream.concat(Stream.of(objective), problem.required().limits().keySet().stream())
                        .anyMatch(criterion -> Traits.of(criterion).judgesForm());
                assertThat(judgesForm || subproblem.reached()).as("seed %d", seed).isTrue();
                settled += subproblem.reached() ? 1 : 0;
            }
        }
        assertThat(settled).isGreaterThan(80);
    }

    @Test
    void itFindsTheOptimumThatExhaustiveSearchFinds() {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < 400; seed++) {
            Problem problem = problem(seed, 7 + seed % 3);
            long optimum = optimum(problem);
            for (long work : WORK) {
                Subproblem subproblem = solve(problem, work).orElseThrow();
                assertThat(subproblem.reached()).as("seed %d", seed).isTrue();
                assertThat(subproblem.lower()).as("seed %d", seed).isEqualTo(optimum);
            }
            outcomes[optimum == Goal.NO_SOLUTION ? 0 : 1]++;
        }
        assertThat(Arrays.stream(outcomes)).allMatch(count -> count > 40);
    }

    /** Here the search branches deeply, and clusters are often cut in pieces. */
    @Test
    void itAgreesWithTheConstraintModelOnLargerGraphs() {
        int solvable = 0;
        for (int seed = 0; seed < 30; seed++) {
            Problem problem = problem(seed, 15);
            Run run = new Run(problem, Options.defaults(), Budget.unlimited(), Tuning.of(problem), ENGINES);
            Subproblem expected = new Subproblem(run, problem.objectives().get(0), problem.required());
            new ConstraintMethod(run.context)
                    .start(expected)
                    .orElseThrow()
                    .takeTurn(new Turn(Turn.ENDLESS, 1, run.budget));
            for (long work : WORK) {
                assertThat(solve(problem, work).orElseThrow().lower()).as("seed %d", seed).isEqualTo(expected.lower());
            }
            solvable += expected.best().isPresent() ? 1 : 0;
        }
        assertThat(solvable).isGreaterThan(10);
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
                Model.defaults().withClusters(Range.exactly(4)).withObjectives("distance").withRequire("max-degree<=2"));
        assertThat(solve(problem, WORK[2]).orElseThrow().lower()).isZero();
    }

    /** Positions have nothing to do with edges, so connectivity matters. Some costs are so large that they are rounded. */
    private static Problem problem(int seed, int n) {
        SplittableRandom random = new SplittableRandom(seed);
        Instance drawn = RandomProblems.instance(random, n, random.nextInt(2, n));
        long unit = seed % 5 == 0 ? 1_000_000_007L : 1;
        List<Item> items = drawn.items().stream()
                .map(item -> new Item(item.id(), null, item.type(), BigDecimal.valueOf(random.nextInt(8) * unit + random.nextInt(2)), null, new Position(random.nextInt(30), random.nextInt(30), false)).withAttribute("area", BigDecimal.valueOf(random.nextInt(6))))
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
            case 4 -> model.withRequire("cut-edges<=" + random.nextInt(k, 2 * k + 2));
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

    /** In the shortest turns, so that it is broken off after each step. */
    private static Optional<Subproblem> solve(Problem problem, long work) {
        Run run = new Run(problem, Options.defaults(), Budget.unlimited(), Tuning.of(problem), ENGINES);
        Subproblem subproblem = new Subproblem(run, problem.objectives().get(0), problem.required());
        return new HeadMethod(run.context, work).start(subproblem).map(attempt -> {
 long t0 = System.nanoTime(); //DBG
            while (!subproblem.reached() && attempt.prospect() != Prospect.NONE) {
                attempt.takeTurn(new Turn(Double.MIN_NORMAL, 1, run.budget));
 if (System.nanoTime() - t0 > 3e9) { throw new IllegalStateException("SLOW " + work + " " + problem.items() + " " + subproblem.lower() + " " + subproblem.wanted() + problem.clusters() + problem.model()); } //DBG
            }
            return subproblem;
        });
    }
}
