package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.Formulation;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.ExactMethod;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Technique;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.exact.pricing.PricingLimits;
import org.espalier.internal.exact.pricing.PricingMethod;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Method;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Range;
import org.espalier.problem.Result;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.Fixtures;
import org.espalier.testing.RandomProblems;
import org.espalier.testing.WiderKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Branch and price alone, so that no other method can cover for it. */
class PricingMethodTest {
    private static final List<String> CRITERIA = List.of(
            "wiring",
            "cut",
            "cut-edges",
            "balance-sum",
            "moves",
            "clusters",
            "balance",
            "size-spread",
            "weight-spread",
            "heaviest",
            "distance",
            "inertia");
    private static final Engines ENGINES = new Engines(Solver.CP_SAT);
    private static final int SEEDS = Integer.getInteger("seeds", 160);

    /** Without a cover, every fractional node is split. Without a list or memory, the growth pricer serves. */
    static Stream<PricingLimits> limits() {
        return Stream.of(
                new PricingLimits(10_000, 0, 100),
                new PricingLimits(0, 1 << 28, 0),
                new PricingLimits(0, 1 << 28, 12),
                new PricingLimits(0, 0, 0),
                new PricingLimits(0, 0, 12));
    }

    @ParameterizedTest
    @MethodSource("limits")
    void provesTheFrontOfExhaustiveSearch(PricingLimits limits) {
        int feasible = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = problem(seed, 5 + seed % 5);
            String truth = Fixtures.show(exhaustive(problem));
            assertThat(front(problem, limits, 1 + seed % 2)).as("seed %d", seed).isEqualTo(truth);
            feasible += truth.isEmpty() ? 0 : 1;
        }
        assertThat(feasible).isBetween(SEEDS / 2, SEEDS - 1);
    }

    /** Relaxations are fractional more often at this size, where the plain constraint model stands in for exhaustive search. */
    @Test
    void agreesWithTheConstraintModelOnLargerProblems() {
        List<PricingLimits> limits = limits().toList();
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            Problem problem = problem(seed, 13);
            Result truth = Search.solve(problem, Options.defaults().withFormulation(Formulation.CATALOGUE));
            assertThat(front(problem, limits.get(seed % limits.size()), 2))
                    .as("seed %d", seed)
                    .isEqualTo(Fixtures.show(truth.points()));
        }
    }

    /** Enough cycles and large enough clusters that the edges are thinned, and the lowest values are asked for first. */
    @Test
    void agreesWithGrowthOnTheWiringOfDenseGraphs() {
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = Problem.of(
                    RandomProblems.instance(new SplittableRandom(seed), 16, 150),
                    Model.defaults().withClusters(3).withObjectives("balance", "wiring"));
            Tuning tuning = new Tuning(EnumSet.complementOf(EnumSet.of(Technique.BRANCH_AND_PRICE)), 1_000);
            Result truth = Search.solve(problem, Options.defaults(), Budget.unlimited(), tuning, ENGINES);
            assertThat(front(problem, new PricingLimits(0, 1 << 22, 50), 2))
                    .as("seed %d", seed)
                    .isEqualTo(Fixtures.show(truth.points()));
        }
    }

    @Test
    void aTurnThatIsBrokenOffLosesNoNode() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = problem(seed, 8);
            Run run = run(problem, 1);
            Criterion objective = problem.objectives().get(0);
            Subproblem subproblem = new Subproblem(run, objective, problem.required());
            Attempt attempt = new PricingMethod(run.context, new PricingLimits(0, 1 << 28, 0))
                    .start(subproblem)
                    .orElseThrow();
            for (int turn = 0; turn < 10_000 && !subproblem.reached(); turn++) {
                AtomicInteger readings = new AtomicInteger(1 + turn % 4);
                Budget budget = turn % 2 == 0
                        ? Budget.unlimited().until(() -> readings.decrementAndGet() < 0)
                        : Budget.unlimited();
                attempt.takeTurn(new Turn(0.0005, 1, budget));
            }
            assertThat(subproblem.reached()).as("seed %d", seed).isTrue();
            assertThat(subproblem.lower())
                    .as("seed %d", seed)
                    .isEqualTo(exhaustive(problem).stream()
                            .mapToLong(point ->
                                    problem.scaled(objective, point.values().get(objective)))
                            .min()
                            .orElse(Goal.NO_SOLUTION));
        }
    }

    private static String front(Problem problem, PricingLimits limits, int threads) {
        Run run = run(problem, threads);
        ExactMethod refusing = new ExactMethod() {
            @Override
            public Prospect prospect(Criterion objective, Bounds bounds) {
                return Prospect.POOR;
            }

            @Override
            public Optional<Attempt> start(Goal goal) {
                return Optional.of(new Attempt() {
                    @Override
                    public Prospect prospect() {
                        return Prospect.POOR;
                    }

                    @Override
                    public void takeTurn(Turn turn) {
                        Stopped.ifSpent(run.budget);
                    }
                });
            }

            @Override
            public boolean resumes() {
                return false;
            }
        };
        Front front = new Front(run);
        front.explore(
                new Scheduler(run, new WarmStart(run), List.of(new PricingMethod(run.context, limits), refusing)));
        return Fixtures.show(front.points());
    }

    /** The minute only turns a method that has given up into a failure. */
    private static Run run(Problem problem, int threads) {
        Options options = Options.defaults().withWarmStart(false).withThreads(threads);
        return new Run(problem, options, Budget.unlimited().atMost(Duration.ofMinutes(1)), Tuning.of(problem), ENGINES);
    }

    private static final Map<String, List<Point>> TRUE_FRONTS = new HashMap<>();

    private static List<Point> exhaustive(Problem problem) {
        return TRUE_FRONTS.computeIfAbsent(
                problem.instance().hash() + problem.model(), unused -> Exhaustive.front(problem));
    }

    private static Problem problem(int seed, int n) {
        SplittableRandom random = new SplittableRandom(seed);
        Instance instance = RandomProblems.instance(random, n, random.nextInt(n));
        String first = CRITERIA.get(seed % CRITERIA.size());
        String second = seed % 3 == 0 ? CRITERIA.get(random.nextInt(CRITERIA.size())) : "balance";
        String bounded = CRITERIA.get(random.nextInt(CRITERIA.size()));
        int k = random.nextInt(2, 5);
        Model model = Model.defaults()
                .withTarget(Map.of("A", random.nextInt(3), "B", random.nextInt(2)))
                .withClusters(Range.between(k - random.nextInt(2), k))
                .withObjectives(Stream.of(first, second)
                        .distinct()
                        .map(Criterion::parse)
                        .toList())
                .withMethod(random.nextInt(6) == 0 ? Method.LEX : Method.PARETO)
                .withFrom(instance.items().stream()
                        .skip(1)
                        .collect(Collectors.toMap(Item::id, item -> "c" + random.nextInt(3))))
                .withRequire(
                        random.nextBoolean() ? new String[] {bounded + "<=" + random.nextInt(2, 3 * n)} : new String[0])
                .withWeight(
                        random.nextInt(5) == 0 ? Range.between(random.nextInt(3), random.nextInt(5, 40)) : Range.ANY)
                .withTogether(random.nextInt(5) == 0 ? List.of(List.of("v0", "v4")) : List.of())
                .withApart(random.nextInt(5) == 0 ? List.of(List.of("v1", "v3")) : List.of());
        return random.nextBoolean() ? Problem.of(instance, model) : WiderKeys.drawn(instance, model, k, random);
    }
}
