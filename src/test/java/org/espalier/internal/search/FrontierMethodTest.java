package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.exact.constraint.ConstraintMethod;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.exact.frontier.FrontierLimits;
import org.espalier.internal.exact.frontier.FrontierMethod;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Layer;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

/** Dynamic programming along the frontier, alone on one subproblem. */
class FrontierMethodTest {
    private static final Engines ENGINES = new Engines(Solver.CP_SAT);
    private static final long BYTES = 100_000_000;
    private static final FrontierLimits EXACT_ONLY = new FrontierLimits(1_000_000, Long.MAX_VALUE, BYTES);
    private static final FrontierLimits BEAMS_AND_SIZES = new FrontierLimits(1, 0, BYTES);
    private static final List<String> SUMS = List.of("cost", "links", "wiring", "hubs", "degree:3", "degree:1");
    private static final List<String> RULES =
            List.of("diameter<=2", "diameter<=3", "depth<=1", "max-degree<=2", "hubs<=2", "degree:3<=1");

    @Test
    void itsBoundsAndSolutionsHoldForAnyModel() {
        int settled = 0;
        for (int seed = 0; seed < 900; seed++) {
            Problem problem = RandomProblems.small(seed);
            Subproblem subproblem =
                    solve(problem, seed % 2 == 0 ? EXACT_ONLY : BEAMS_AND_SIZES).orElse(null);
            if (subproblem != null) {
                assertThat(subproblem.lower()).as("seed %d", seed).isLessThanOrEqualTo(optimum(problem));
                settled += subproblem.reached() ? 1 : 0;
            }
        }
        assertThat(settled).isGreaterThan(100);
    }

    @Test
    void itFindsTheOptimumThatExhaustiveSearchFinds() {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < 240; seed++) {
            Problem problem = problem(seed, 6 + seed % 7 / 4);
            long optimum = optimum(problem);
            for (FrontierLimits limits : List.of(EXACT_ONLY, BEAMS_AND_SIZES)) {
                Subproblem subproblem = solve(problem, limits).orElseThrow();
                assertThat(subproblem.reached()).as("seed %d", seed).isTrue();
                assertThat(subproblem.lower()).as("seed %d", seed).isEqualTo(optimum);
            }
            outcomes[optimum == Goal.NO_SOLUTION ? 0 : 1]++;
        }
        assertThat(Arrays.stream(outcomes)).allMatch(count -> count > 20);
    }

    /** Here the frontier is wide enough for dominance, beams and the far side's bounds to matter. */
    @Test
    void itAgreesWithTheConstraintModelOnLargerGraphs() {
        int solvable = 0;
        for (int seed = 0; seed < 30; seed++) {
            Problem problem = problem(seed, 13);
            Run run = new Run(problem, Options.defaults(), Budget.unlimited(), Tuning.of(problem), ENGINES);
            Subproblem expected = new Subproblem(run, problem.objectives().get(0), problem.required());
            new ConstraintMethod(run.context)
                    .start(expected)
                    .orElseThrow()
                    .takeTurn(new Turn(Turn.ENDLESS, 1, run.budget));
            for (FrontierLimits limits : List.of(EXACT_ONLY, BEAMS_AND_SIZES)) {
                assertThat(solve(problem, limits).orElseThrow().lower())
                        .as("seed %d", seed)
                        .isEqualTo(expected.lower());
            }
            solvable += expected.best().isPresent() ? 1 : 0;
        }
        assertThat(solvable).isGreaterThan(15);
    }

    @Test
    void aSearchThatOutgrowsItsMemoryProvesNothing() {
        Problem problem = Problem.of(
                RandomProblems.instance(new SplittableRandom(3), 14, 8),
                Model.defaults()
                        .withClusters(Range.exactly(5))
                        .withObjectives("hubs")
                        .withRequire("hubs<=4"));
        assertThat(solve(problem, EXACT_ONLY).orElseThrow().reached()).isTrue();
        assertThat(solve(problem, new FrontierLimits(1, 0, 1)).orElseThrow().reached())
                .isFalse();
    }

    /** A model whose every rule the program keeps exactly. Some have weights too large to be packed. */
    private static Problem problem(int seed, int items) {
        SplittableRandom random = new SplittableRandom(seed);
        Instance drawn = RandomProblems.instance(random, items, random.nextInt(2, items / 2 + 2));
        BigDecimal scale = BigDecimal.valueOf(seed % 5 == 0 ? 100_000_000 : 1);
        Instance instance = Instance.of(
                drawn.items().stream()
                        .map(item -> Item.of(item.id(), random.nextInt(3) == 0 ? "B" : "A"))
                        .toList(),
                drawn.edges().stream()
                        .map(edge -> new Edge(
                                edge.source(), edge.target(), edge.weight().multiply(scale)))
                        .toList());
        int k = random.nextInt(3, items / 2 + 2);
        Map<String, Integer> target = Map.of("A", random.nextInt(1, 3), "B", random.nextInt(2));
        boolean layered = random.nextInt(3) == 0;
        String rule = RULES.get(random.nextInt(RULES.size()));
        int top = random.nextInt(1, 3);
        Model model = Model.defaults()
                .withObjectives(SUMS.get(seed % SUMS.size()))
                .withRequire(
                        "balance<=" + random.nextInt(1, 5), layered && rule.startsWith("depth") ? "hubs<=3" : rule);
        return Problem.of(
                instance,
                layered
                        ? model.withLayers(List.of(
                                new Layer("top", Range.exactly(top), Map.of("A", 2, "B", 1)),
                                new Layer("bottom", Range.between(Math.max(1, k - top - seed % 2), k - top), target)))
                        : model.withTarget(target).withClusters(Range.between(k - random.nextInt(2), k)));
    }

    private static long optimum(Problem problem) {
        return Exhaustive.all(problem).stream()
                .mapToLong(solution -> solution.value(problem.objectives().get(0)))
                .min()
                .orElse(Goal.NO_SOLUTION);
    }

    /** In the shortest turns, so that it is broken off after each step. */
    private static Optional<Subproblem> solve(Problem problem, FrontierLimits limits) {
        Run run = new Run(problem, Options.defaults(), Budget.unlimited(), Tuning.of(problem), ENGINES);
        Subproblem subproblem = new Subproblem(run, problem.objectives().get(0), problem.required());
        return new FrontierMethod(run.context, limits).start(subproblem).map(attempt -> {
            while (!subproblem.reached() && attempt.prospect() != Prospect.NONE) {
                attempt.takeTurn(new Turn(Double.MIN_NORMAL, 1, run.budget));
            }
            return subproblem;
        });
    }
}
