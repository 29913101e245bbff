package org.espalier.internal.exact.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Effort;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each pricer against all subsets, under random duals and random branchings. */
class PricerTest {
    private static final List<String> SUMS = List.of("wiring", "cut", "cut-edges", "balance-sum", "moves", "clusters");
    private static final long ENDLESS = Long.MAX_VALUE / 4;
    private static final Engines ENGINES = new Engines(Solver.CHOCO);

    enum Means {
        DIAGRAM(1 << 28, DiagramPricer.class),
        GROWTH(0, GrowthPricer.class);

        final long bytes;
        final Class<? extends Pricer> pricer;

        Means(long bytes, Class<? extends Pricer> pricer) {
            this.bytes = bytes;
            this.pricer = pricer;
        }
    }

    private record Draw(
            int seed, Question question, Node node, WholeDuals duals, Pricer pricer, List<Pattern> allowed) {}

    @ParameterizedTest
    @EnumSource(Means.class)
    void findsTheCheapestClusterAndAllWithinAGap(Means means) {
        List<Draw> draws = draws(means);
        for (Draw draw : draws) {
            long[] costs = draw.allowed().stream()
                    .mapToLong(draw.duals()::reducedCost)
                    .sorted()
                    .toArray();
            BestOfEachLeader best = new BestOfEachLeader(draw.question());
            assertThat(draw.pricer().search(draw.duals(), best, ENDLESS, effort()))
                    .isTrue();
            assertThat(draw.allowed()).as("seed %d", draw.seed()).containsAll(best.patterns());
            assertThat(best.patterns().stream()
                            .mapToLong(draw.duals()::reducedCost)
                            .min()
                            .orElse(0))
                    .as("seed %d", draw.seed())
                    .isEqualTo(costs.length == 0 ? 0 : Math.min(0, costs[0]));
            Cheapest list = new Cheapest(
                    1 + draw.seed() % 40, costs.length == 0 ? 0 : costs[costs.length / 2], -WholeDuals.INFINITE);
            assertThat(draw.pricer().search(draw.duals(), list, ENDLESS, effort()))
                    .isTrue();
            assertThat(list.patterns())
                    .as("seed %d", draw.seed())
                    .containsAll(draw.allowed().stream()
                            .filter(pattern -> draw.duals().reducedCost(pattern) <= list.wholeUpTo())
                            .toList())
                    .allMatch(draw.allowed()::contains);
        }
        assertThat(draws.stream().filter(draw -> draw.allowed().size() > 20)).hasSizeGreaterThan(100);
    }

    @ParameterizedTest
    @EnumSource(Means.class)
    void saysWhenItWasCutShort(Means means) {
        int cutShort = 0;
        for (Draw draw : draws(means)) {
            Cheapest list = new Cheapest(Integer.MAX_VALUE, WholeDuals.INFINITE / 4, -WholeDuals.INFINITE);
            if (draw.pricer().search(draw.duals(), list, 500, effort())) {
                assertThat(list.patterns())
                        .as("seed %d", draw.seed())
                        .containsExactlyInAnyOrderElementsOf(draw.allowed());
            } else {
                cutShort++;
            }
        }
        assertThat(cutShort).isGreaterThan(100);
    }

    @Test
    void aSearchThatWasCutShortGivesNoBound() {
        Draw draw = draws(Means.GROWTH).get(0);
        assertThat(new Engines(Solver.CP_SAT).isChoco()).isFalse();
        double[] high = new double[draw.question().rows()];
        Arrays.fill(high, 0, draw.question().countRow(), 1_000);
        draw.node().centre = high;
        Pricer silent = (duals, sink, patience, effort) -> false;
        Effort brief = new Effort(new Turn(Double.MIN_NORMAL, 1, Budget.unlimited()));
        assertThat(new ColumnGeneration(draw.question(), draw.node(), silent, () -> 0, brief).run())
                .isEqualTo(ColumnGeneration.Ending.PAUSED);
        assertThat(draw.node().lower).isZero();
    }

    private static List<Draw> draws(Means means) {
        List<Draw> draws = new ArrayList<>();
        for (int seed = 0; seed < 500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Problem problem = problem(seed, random);
            Context context =
                    Context.of(problem, Options.defaults(), Budget.unlimited(), new Tuning(Set.of(), 1), ENGINES);
            ClusterLimits limits = context.limits(problem.required());
            if (limits.isEmpty()) {
                continue;
            }
            Question question = new Question(context, problem.objectives().get(0), problem.required(), limits);
            Branch branch = new Branch(problem.graph(), limits);
            for (int edge = 0; edge < problem.graph().edges(); edge++) {
                branch = random.nextInt(16) == 0 ? branch.with(edge, random.nextBoolean()) : branch;
            }
            double[] duals = random.doubles(question.rows(), -2, 3).toArray();
            Node node = new Node(branch, 0, 0, duals, 1, List.of());
            Pricer pricer = new Pricers(context, new PricingLimits(0, means.bytes, 0))
                    .of(question, node, new Workspace(problem));
            assertThat(pricer).isInstanceOf(means.pricer);
            draws.add(
                    new Draw(seed, question, node, new WholeDuals(question, duals), pricer, allowed(question, branch)));
        }
        return draws;
    }

    private static Problem problem(int seed, SplittableRandom random) {
        int n = random.nextInt(6, 11);
        Instance instance = RandomProblems.instance(random, n, random.nextInt(10));
        Model model = Model.defaults()
                .withTarget(Map.of("A", random.nextInt(3), "B", random.nextInt(3)))
                .withClusters(random.nextInt(1, 4))
                .withObjectives(SUMS.get(seed % SUMS.size()))
                .withFrom(instance.items().stream()
                        .skip(1)
                        .collect(Collectors.toMap(Item::id, item -> "c" + random.nextInt(3))))
                .withRequire(
                        "balance<=" + random.nextInt(2, 10),
                        SUMS.get(random.nextInt(SUMS.size())) + "<=" + random.nextInt(3, 12))
                .withWeight(seed % 5 == 0 ? Range.between(random.nextInt(3), random.nextInt(5, 40)) : Range.ANY)
                .withTogether(seed % 7 == 0 ? List.of(List.of("v0", "v4")) : List.of())
                .withApart(seed % 11 == 0 ? List.of(List.of("v1", "v5")) : List.of());
        return Problem.of(instance, model);
    }

    /** With every match, also those that share no item. */
    private static List<Pattern> allowed(Question question, Branch branch) {
        Problem problem = question.problem;
        Patterns patterns = new Patterns(problem);
        List<Pattern> allowed = new ArrayList<>();
        ConnectedSets.withWiring(problem.graph()).forEach((set, wiring) -> {
            int[] items = ConnectedSets.items(set);
            IntPredicate held = item -> ((set >> item) & 1) != 0;
            for (int match = Problem.NONE; match < question.matches; match++) {
                Pattern pattern = patterns.of(items, items.length, match);
                assertThat(pattern.amount(Part.WIRE_WEIGHT)).isEqualTo(wiring);
                if (branch.allows(pattern)
                        && problem.together().stream().allMatch(pair -> held.test(pair[0]) == held.test(pair[1]))
                        && problem.apart().stream()
                                .noneMatch(pair -> Arrays.stream(pair).allMatch(held))) {
                    allowed.add(pattern);
                }
            }
        });
        return allowed;
    }

    private static Effort effort() {
        return new Effort(new Turn(Turn.ENDLESS, 1, Budget.unlimited()));
    }
}
