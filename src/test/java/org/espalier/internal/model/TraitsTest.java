package org.espalier.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Metric;
import org.espalier.problem.Model;
import org.espalier.problem.Shape;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.Fixtures;
import org.espalier.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The table of traits must agree with the evaluator, which does not read it. */
class TraitsTest {
    private static final List<Samples.Sample> SAMPLES = Stream.concat(
                    Samples.feasible(10 * Kind.values().length), Stream.of(withEveryCriterion()))
            .toList();

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aCriterionChangesWithWhatItReadsAndWithNothingElse(Kind kind) {
        Traits traits = Traits.of(Criterion.of(kind));
        assertThat(variesBetweenSolutionsOfOne(kind, TraitsTest::partition))
                .as("it reads the tree")
                .isEqualTo(traits.readsTree());
        assertThat(variesBetweenSolutionsOfOne(
                        kind, solution -> partition(solution) + Arrays.toString(solution.links())))
                .as("it reads the root")
                .isEqualTo(traits.readsRoot());
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aCriterionGrowsWithTheWeightsOfItsUnitAlone(Kind kind) {
        Traits.Unit unit = Traits.of(Criterion.of(kind)).unit();
        LongUnaryOperator factor = stretch -> switch (unit) {
            case COUNT -> 1;
            case ITEM_WEIGHT -> 3;
            case EDGE_WEIGHT -> 7;
            case MOMENT -> 3 * stretch;
            case SECOND_MOMENT -> 3 * stretch * stretch;
        };
        assertThat(forEachUse(kind, (sample, criterion) -> {
                    Problem heavier = reweighed(sample.problem());
                    long stretch =
                            heavier.model().metric().filter(Metric::straight).isPresent() ? 1 : 7;
                    for (Scored solution : sample.some()) {
                        assertThat(new Evaluator(heavier).value(solution.candidate(), criterion))
                                .as("%s", sample)
                                .isEqualTo(factor.applyAsLong(stretch) * solution.value(criterion));
                    }
                }))
                .isPositive();
    }

    @Test
    void aSumIsTheSumOfItsParts() {
        for (Kind kind : Kind.values()) {
            Traits traits = Traits.of(Criterion.of(kind));
            assertThat(traits.sum() != null).as("%s", kind).isEqualTo(traits.fold() == Traits.Fold.SUM);
            if (traits.sum() != null) {
                forEachUse(
                        kind,
                        (sample, criterion) -> sample.some().forEach(solution -> {
                            Evaluator evaluator = new Evaluator(sample.problem());
                            assertThat(traits.cost()
                                            .sum(part ->
                                                    evaluator.value(solution.candidate(), Criterion.of(totalOf(part)))))
                                    .as("%s, %s", kind, sample)
                                    .isEqualTo(solution.value(criterion));
                        }));
            }
        }
    }

    /** Every tree on four clusters occurs here, so a criterion that reads the tree or the root is sure to change. */
    private static Samples.Sample withEveryCriterion() {
        Problem problem = Problem.of(
                Fixtures.parse("a b c d e", "a-b:1 a-c:2 a-d:3 b-c:4 b-d:5 c-d:6 d-e:7"),
                Model.defaults()
                        .withClusters(4)
                        .withShape(Shape.parse("chain"))
                        .withFrom(Map.of("a", "x", "b", "x"))
                        .withObjectives(Arrays.stream(Kind.values())
                                .map(kind -> new Criterion(kind, kind.hasParameter() ? 3 : 0))
                                .toList()));
        return new Samples.Sample(-1, problem, Exhaustive.all(problem));
    }

    private static Kind totalOf(Part part) {
        return switch (part) {
            case CLUSTER -> Kind.CLUSTERS;
            case DEVIATION -> Kind.BALANCE_SUM;
            case WIRE_WEIGHT -> Kind.WIRING;
            case LINK_WEIGHT -> Kind.LINKS;
            case CUT_WEIGHT -> Kind.CUT;
            case CUT_EDGES -> Kind.CUT_EDGES;
            case MOVES -> Kind.MOVES;
            case HEAD_DISTANCE -> Kind.DISTANCE;
            case HEAD_INERTIA -> Kind.INERTIA;
        };
    }

    private static boolean variesBetweenSolutionsOfOne(Kind kind, Function<Candidate, String> group) {
        AtomicBoolean varies = new AtomicBoolean();
        forEachUse(kind, (sample, criterion) -> {
            Map<String, Long> values = new HashMap<>();
            for (Scored solution : sample.solutions()) {
                long first =
                        values.computeIfAbsent(group.apply(solution.candidate()), key -> solution.value(criterion));
                varies.compareAndSet(false, first != solution.value(criterion));
            }
        });
        return varies.get();
    }

    /** Returns the number of uses. */
    private static int forEachUse(Kind kind, BiConsumer<Samples.Sample, Criterion> check) {
        int uses = 0;
        for (Samples.Sample sample : SAMPLES) {
            for (Criterion criterion : sample.problem().criteria()) {
                if (criterion.kind() == kind) {
                    check.accept(sample, criterion);
                    uses++;
                }
            }
        }
        return uses;
    }

    private static String partition(Candidate solution) {
        return Arrays.toString(solution.clusterOf()) + Arrays.toString(solution.layerOf());
    }

    /** Neither factor divides ten, so the scales stay as they are. */
    private static Problem reweighed(Problem problem) {
        Instance instance = problem.instance();
        return Problem.of(
                Instance.ofParts(
                        instance.items().stream()
                                .map(item -> item.withWeight(item.weight().multiply(BigDecimal.valueOf(3))))
                                .toList(),
                        instance.edges().stream()
                                .map(edge -> new Edge(
                                        edge.source(),
                                        edge.target(),
                                        edge.weight().multiply(BigDecimal.valueOf(7))))
                                .toList()),
                problem.model());
    }
}
