package org.espalier.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Layer;
import org.espalier.problem.Link;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Shape;
import org.espalier.testing.Fixtures;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ProblemTest {
    private static final Instance UNTYPED = Fixtures.parse("a b c d e", "a-b b-c c-d d-e");

    @Test
    void defaultsToOneOfEachTypeAndTheNearestNumberOfClusters() {
        Model resolved = Problem.of(Fixtures.levin(), Model.defaults()).model();
        assertThat(resolved.target()).contains(Map.of("1", 1, "2", 1, "3", 1));
        assertThat(resolved.clusters()).contains(Range.exactly(6));
    }

    @Test
    void roundsDefaultsHalfUp() {
        assertThat(Problem.of(UNTYPED, Model.defaults().withClusters(2)).model().target())
                .contains(Map.of("A", 3));
        assertThat(Problem.of(UNTYPED, Model.defaults().withTarget(Map.of("A", 2)))
                        .model()
                        .clusters())
                .contains(Range.exactly(3));
        assertThat(Problem.of(UNTYPED, Model.defaults().withTarget(Map.of("A", 99)))
                        .model()
                        .clusters())
                .contains(Range.exactly(1));
    }

    @Test
    void resolvingTwiceChangesNothing() {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = RandomProblems.small(seed);
            assertThat(Problem.of(problem.instance(), problem.model()).model())
                    .as("seed %d", seed)
                    .isEqualTo(problem.model());
        }
    }

    @Test
    void anIdWinsOverALabel() {
        Instance instance =
                Instance.of(List.of(labelled("1", "2"), labelled("2", "Oslo")), List.of(Edge.of("1", "2", 1)));
        Model model = Model.defaults().withClusters(1);
        assertThat(Problem.of(instance, model.withRoot("2")).model().root()).contains("2");
        assertThat(Problem.of(instance, model.withRoot("Oslo")).model().root()).contains("2");
    }

    @Test
    void reportsRoundedWeights() {
        Instance instance = Fixtures.parse("a b c", "a-b:0.1234565 b-c:2");
        Problem problem = Problem.of(instance, Model.defaults().withClusters(1));
        assertThat(problem.graph().weight(0)).isEqualTo(123_457);
        assertThat(problem.notes())
                .singleElement()
                .asString()
                .startsWith("1 edge weight rounded half up to 6 decimal places");
        assertThat(Problem.of(instance, Model.defaults().withClusters(1).withPrecision(7))
                        .notes())
                .isEmpty();
    }

    @Test
    void refusesWeightsBeyondExactArithmetic() {
        Instance instance = Fixtures.parse("a b c", "a-b:0.000001 b-c:99999999999999999999999");
        assertThatThrownBy(() -> Problem.of(instance, Model.defaults().withClusters(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--precision");
    }

    static Stream<Arguments> malformed() {
        Model two = Model.defaults().withClusters(2);
        return Stream.of(
                Arguments.of(Model.defaults(), "give --clusters"),
                Arguments.of(Model.defaults().withClusters(Range.parse("2..3")), "give --target"),
                Arguments.of(two.withRoot("z"), "root: unknown item 'z'"),
                Arguments.of(two.withApart(List.of(List.of("a", "aa"))), "Did you mean 'a'?"),
                Arguments.of(two.withSize(Range.parse("1.5..3")), "not in whole numbers"),
                Arguments.of(two.withObjectives("shape"), "give --shape"),
                Arguments.of(two.withRequire("moves<=1"), "give --from"),
                Arguments.of(
                        two.withShape(new Shape.Listed(List.of(new Link("p", "q"), new Link("q", "r")))),
                        "no tree on 2 clusters"),
                Arguments.of(
                        two.withClusters(3)
                                .withShape(new Shape.Listed(List.of(new Link("p", "q"), new Link("q", "p")))),
                        "closes a cycle"),
                Arguments.of(
                        two.withClusters(Range.parse("2..3"))
                                .withObjectives("cut")
                                .withShape(Shape.parse("star")),
                        "fixed number of clusters"),
                Arguments.of(two.withLayers(List.of(new Layer("top", Range.ANY, Map.of()))), "'layers' replaces"));
    }

    @ParameterizedTest
    @MethodSource("malformed")
    void refusesAMalformedModelWithTheRemedy(Model model, String message) {
        assertThatThrownBy(() -> Problem.of(UNTYPED, model))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static Item labelled(String id, String label) {
        return new Item(id, label, "A", BigDecimal.ONE, null, null);
    }
}
