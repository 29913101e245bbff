package org.espalier.internal.io.minizinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Layer;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Shape;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;

class DznExportTest {
    private static final Instance PATH = Fixtures.parse("a:A b:B c:A", "a-b:1.5 b-c:2");
    private static final Model TWO = Model.defaults().withClusters(2);

    @Test
    void writesCriteriaKeysAndScaledWeights() {
        Model model = TWO.withObjectives("balance", "height:1")
                .withRequire("cost<=3.59")
                .withRoot("c");
        assertThat(render(PATH, model).lines().filter(line -> line.endsWith(";")))
                .containsExactly(
                        "kind = [BALANCE, HEIGHT, COST];",
                        "parameter = [0, 1, 0];",
                        "bound = [infinity, infinity, 35];",
                        "objective = 1;",
                        "target = [1, 1];",
                        "fewest_clusters = 2;",
                        "most_clusters = 2;",
                        "root_item = 3;",
                        "items = 3;",
                        "types = 2;",
                        "edges = 2;",
                        "type_of = [1, 2, 1];",
                        "one_end = [1, 2];",
                        "other_end = [2, 3];",
                        "weight = [15, 20];");
        assertThat(render(PATH, model)).contains("1 = a, 2 = b, 3 = c", "in units of 0.1");
    }

    @Test
    void namesEverythingThatTheModelCannotExpress() {
        Model model = TWO.withObjectives("balance", "hubs")
                .withRequire("cut<=9")
                .withTogether(List.of(List.of("a", "b")))
                .withApart(List.of(List.of("a", "c")))
                .withShape(Shape.parse("chain"));
        assertThatThrownBy(() -> render(PATH, model))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'hubs'", "'cut'", "'together'", "'apart'", "'shape'");
    }

    @Test
    void writesForestsGroupsQuotasAndDistances() {
        Instance parts = Instance.ofParts(
                List.of(
                        Item.of("a", "A").withAttribute("area", new BigDecimal("0.5")),
                        Item.of("b", "B").withAttribute("area", BigDecimal.ONE).withLayer("small"),
                        Item.of("c", "A").withAttribute("area", BigDecimal.TEN).withWeight(BigDecimal.TEN)),
                List.of(new Edge("a", "b", new BigDecimal("1.5"))));
        Model model = Model.defaults()
                .withTrees(Model.ONE_PER_PART)
                .withRoots(List.of("c", "a"))
                .withObjectives("inertia")
                .withWeight(Range.parse("75%"))
                .withGroups(List.of(
                        new Layer("large", Range.exactly(1), Map.of("A", 1)),
                        new Layer(
                                "small",
                                Range.exactly(1),
                                Map.of("B", Range.parse("1..2")),
                                Range.ANY,
                                Range.ANY,
                                Map.of("area", Range.parse("..2")))));
        assertThat(render(parts, model).replace("\n    |", " |").lines())
                .contains(
                        "root_item = 3;",
                        "other_root = [1];",
                        "trees = 2;",
                        "ranked = false;",
                        "fewest_of_type = [| 1, 0 | 0, 1 |];",
                        "most_of_type = [| 1, 0 | 0, 2 |];",
                        "pin = [0, 2, 0];",
                        "quota_layer = [0, 2];",
                        "least_total = [2, 0];",
                        "most_total = [10, 20];",
                        "amount = [| 1, 1, 10 | 5, 10, 100 |];",
                        "item_weight = [1, 1, 10];",
                        "distance = [| 0, 15, 0 | 15, 0, 0 | 0, 0, 0 |];",
                        "% The criterion distance is in units of 0.1, and inertia of 0.01.");
    }

    @Test
    void refusesTotalsAndHeadsBeyond32Bits() {
        Instance heavy = Fixtures.parse("a:A:3000.000001 b:B", "a-b");
        assertThatThrownBy(() -> render(heavy, TWO.withObjectives("heaviest")))
                .hasMessageContainingAll("the item weights", "--precision");
        assertThatThrownBy(() -> render(heavy, TWO.withWeight(Range.parse("1.."))))
                .hasMessageContainingAll("'weight'", "--precision");
        Instance far = Fixtures.parse("a:A b:B", "a-b:40000");
        assertThat(render(far, TWO.withObjectives("distance"))).contains("0, 40000");
        assertThatThrownBy(() -> render(far, TWO.withObjectives("inertia")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'inertia'", "--precision");
    }

    @Test
    void refusesWeightsBeyond32BitsOnlyWhereTheyCount() {
        Instance heavy = Fixtures.parse("a:A b:B", "a-b:3000.000001");
        assertThatThrownBy(() -> render(heavy, TWO.withObjectives("links")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--precision");
        assertThat(render(heavy, TWO)).contains("weight = [3000000001];");
        assertThat(render(heavy, TWO.withObjectives("links").withPrecision(0))).contains("weight = [3000];", "rounded");
    }

    @Test
    void cutsOffBoundsBeyond32Bits() {
        assertThat(render(PATH, TWO.withRequire("balance<=1e15", "degree:3<=-1e15")))
                .contains("bound = [2147483646, -1];");
    }

    @Test
    void keepsAnIdWithALineBreakInsideItsComment() {
        Instance odd = Instance.of(List.of(Item.of("a\nobjective = 2;", "A")), List.of());
        assertThat(render(odd, Model.defaults().withClusters(1)).lines().filter(line -> line.startsWith("objective")))
                .containsExactly("objective = 1;");
    }

    private static String render(Instance instance, Model model) {
        return DznExport.render(Problem.of(instance, model));
    }
}
