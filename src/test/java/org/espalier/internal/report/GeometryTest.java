package org.espalier.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Cluster;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Link;
import org.espalier.problem.Model;
import org.espalier.problem.Position;
import org.espalier.problem.Solution;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class GeometryTest {
    @Test
    void theLayoutUnfoldsAGridAndIsAlwaysTheSame() {
        int side = 20;
        List<Item> items = IntStream.range(0, side * side)
                .mapToObj(i -> Item.of("v" + i, "A"))
                .toList();
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (i % side > 0) {
                edges.add(Edge.of("v" + (i - 1), "v" + i, 1));
            }
            if (i >= side) {
                edges.add(Edge.of("v" + (i - side), "v" + i, 1));
            }
        }
        Problem problem = Problem.of(Instance.of(items, edges), Model.defaults().withClusters(1));
        List<Spot> spots = StressLayout.of(problem.graph());
        assertThat(spots).isEqualTo(StressLayout.of(problem.graph()));
        assertThat(closest(spots)).isGreaterThan(0.5);
        assertThat(spots.get(0).distance(spots.get(items.size() - 1))).isGreaterThan(side);
    }

    @Test
    void aMapHasNorthUpTrueLengthsAndNoCutAtTheDateLine() {
        List<Spot> spots = coordinates(new Position(179, 59.5, true), new Position(-179, 60.5, true))
                .spots();
        assertThat(spots.get(1).x() - spots.get(0).x()).isCloseTo(1, within(1e-9));
        assertThat(spots.get(1).y() - spots.get(0).y()).isCloseTo(-1, within(1e-9));
    }

    @Test
    void itemsWithNoPositionOrASharedOneGetTheirOwnPlace() {
        Position corner = new Position(-1e308, 0, false);
        Coordinates coordinates = coordinates(corner, corner, null, new Position(1e308, 0, false));
        assertThat(coordinates.source())
                .isEqualTo("Placed by x and y, but for 2 items with no position or a shared one.");
        assertThat(closest(FittedPlaces.fit(coordinates.spots(), 800, 600).spots()))
                .isGreaterThan(14);
        assertThat(coordinates(corner, corner).source()).startsWith("Computed layout");
        assertThat(coordinates(new Position(0.0, 0, false), new Position(-0.0, 0, false))
                        .source())
                .startsWith("Computed layout");
        assertThat(coordinates(new Position(180, 0, true), new Position(-180, 0, true))
                        .source())
                .startsWith("Computed layout");
    }

    @Test
    void marksThatWouldCoverEachOtherAreParted() {
        List<Spot> given = List.of(new Spot(0, 0), new Spot(0.001, 0), new Spot(1, 0), new Spot(0, 1), new Spot(1, 1));
        FittedPlaces places = FittedPlaces.fit(given, 800, 600);
        assertThat(closest(places.spots())).isGreaterThan(2 * places.radius());
    }

    @Test
    void clustersOfATreeNeverOverlapAndHangBelowTheirParents() {
        for (long seed = 0; seed < 30; seed++) {
            Instance tree = RandomProblems.instance(new SplittableRandom(seed), 2 + 4 * (int) seed, 0);
            DrawnSolution solution = new DrawnSolution(
                    Problem.of(tree, Model.defaults().withClusters(tree.items().size())),
                    new Solution(
                            tree.items().stream()
                                    .map(item -> Cluster.of(item.id()))
                                    .toList(),
                            tree.edges().stream()
                                    .map(edge -> new Link(edge.source(), edge.target()))
                                    .toList(),
                            1));
            TreeDrawing drawing = new TreeDrawing(solution, 400, 300);
            List<Spot> spots =
                    IntStream.range(0, solution.size()).mapToObj(drawing::spot).toList();
            assertThat(closest(spots)).as("seed %d", seed).isGreaterThan(2 * drawing.radius());
            assertThat(spots)
                    .as("seed %d", seed)
                    .allMatch(spot -> new Box(new Spot(200, 150), 200, 150).holds(spot, 0));
            for (int parent : solution.topDown) {
                assertThat(solution.children.get(parent))
                        .as("seed %d", seed)
                        .allMatch(child ->
                                spots.get(child).y() > spots.get(parent).y());
            }
        }
    }

    @Test
    void ticksAreRoundAndHoldEveryValue() {
        assertThat(ticks("1", "2")).isEqualTo("1 2");
        assertThat(ticks("0")).isEqualTo("0 1");
        assertThat(ticks("2856.08", "2995.39")).isEqualTo("2850 2900 2950 3000");
        assertThat(ticks("0.1", "0.35")).isEqualTo("0.10 0.15 0.20 0.25 0.30 0.35");
        assertThat(ticks("900000000000000001", "900000000000000002"))
                .isEqualTo("900000000000000001 900000000000000002");
    }

    private static String ticks(String... values) {
        Axis axis = Axis.over(Stream.of(values).map(BigDecimal::new).toList(), 5);
        return String.join(
                " ", axis.ticks().stream().map(BigDecimal::toPlainString).toList());
    }

    /** Of a path whose items have these positions. */
    private static Coordinates coordinates(Position... positions) {
        List<Item> items = IntStream.range(0, positions.length)
                .mapToObj(i -> new Item("v" + i, null, "A", BigDecimal.ONE, null, positions[i]))
                .toList();
        List<Edge> edges = IntStream.range(1, positions.length)
                .mapToObj(i -> Edge.of("v" + (i - 1), "v" + i, 1))
                .toList();
        return Coordinates.of(
                Problem.of(Instance.of(items, edges), Model.defaults().withClusters(1)));
    }

    private static double closest(List<Spot> spots) {
        return IntStream.range(1, spots.size())
                .mapToDouble(i -> spots.subList(0, i).stream()
                        .mapToDouble(spots.get(i)::distance)
                        .min()
                        .orElseThrow())
                .min()
                .orElseThrow();
    }
}
