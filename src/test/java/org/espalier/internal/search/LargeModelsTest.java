package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Technique;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Metric;
import org.espalier.problem.Model;
import org.espalier.problem.Position;
import org.espalier.problem.Range;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;

/** Corners that the small seeded problems do not reach. */
class LargeModelsTest {
    @Test
    void headsAreRefusedOnMoreItemsThanTheirDistancesFit() {
        Model model = Model.defaults().withClusters(4).withObjectives("distance");
        assertThatThrownBy(() -> Problem.of(path(4_001), model))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("4000 items");
    }

    @Test
    void aBoundOnTheClustersHoldsWithoutCounting() {
        Problem problem = Problem.of(
                path(8),
                Model.defaults()
                        .withClusters(Range.between(2, 5))
                        .withObjectives("wiring")
                        .withRequire("clusters<=3"));
        Tuning tuning = new Tuning(EnumSet.complementOf(EnumSet.of(Technique.FLOORS)), 1_000);
        Result result = Search.solve(
                problem,
                Options.defaults().withWarmStart(false),
                Budget.unlimited(),
                tuning,
                new Engines(Solver.CP_SAT));
        assertThat(Fixtures.show(result.points())).isEqualTo("(5)");
    }

    @Test
    void partsWhoseInertiaNearlyFillsTheDigitsAreSolved() {
        List<Item> items = IntStream.of(0, -5_000_000, 5_000_000, 1)
                .mapToObj(x -> new Item("v" + x, null, "A", BigDecimal.ONE, null, new Position(x, 0, false)))
                .toList();
        Instance instance =
                Instance.ofParts(items, List.of(Edge.of("v0", "v1", 1), Edge.of("v-5000000", "v5000000", 1)));
        Model model = Model.defaults()
                .withClusters(2)
                .withTrees(Model.ONE_PER_PART)
                .withMetric(Metric.parse("straight:0"))
                .withObjectives("inertia");
        Result result = Search.solve(Problem.of(instance, model), Options.defaults());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.points().get(0).value("inertia")).isEqualByComparingTo("100000000000001");
    }

    private static Instance path(int n) {
        return Instance.of(
                IntStream.range(0, n).mapToObj(item -> Item.of("v" + item, "A")).toList(),
                IntStream.range(1, n)
                        .mapToObj(item -> Edge.of("v" + (item - 1), "v" + item, 1))
                        .toList());
    }
}
