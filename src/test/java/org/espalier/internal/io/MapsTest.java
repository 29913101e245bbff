package org.espalier.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.internal.study.generate.Family;
import org.espalier.internal.study.generate.Generator;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** GeoJSON, and the neighbours of its polygons. */
class MapsTest {
    private static final String SQUARE = "0 0, 1 0, 1 1, 0 1, 0 0";

    @TempDir
    Path folder;

    /** Bricks of random widths, so that few corners are shared; turned, moved and rounded as a real map is. */
    @Test
    void aBrickWallHasTheNeighboursOfItsPlan() {
        for (long seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<int[]> bricks = new ArrayList<>();
            for (int row = 0; row < 5; row++) {
                for (int left = 0; left < 12; left = bricks.get(bricks.size() - 1)[2]) {
                    bricks.add(new int[] {row, left, Math.min(12, left + random.nextInt(1, 5))});
                }
            }
            double angle = seed % 5 == 0 ? 0 : random.nextDouble(7);
            double size = seed % 2 == 0 ? 0.01 : 250;
            double origin = seed % 2 == 0 ? 47.3 : 5_300_000;
            int places = seed % 3 == 0 ? 15 : seed % 2 == 0 ? 6 : 2;
            BiFunction<Integer, Integer, String> corner = (x, y) -> String.format(
                    Locale.ROOT,
                    "%." + places + "f %." + places + "f",
                    origin + size * (x * Math.cos(angle) - y * Math.sin(angle)),
                    origin + size * (x * Math.sin(angle) + y * Math.cos(angle)));
            String map = map(bricks.stream()
                    .map(b -> polygon(String.join(
                            ", ",
                            corner.apply(b[1], b[0]),
                            corner.apply(b[2], b[0]),
                            corner.apply(b[2], b[0] + 1),
                            corner.apply(b[1], b[0] + 1),
                            corner.apply(b[1], b[0]))))
                    .toArray(String[]::new));

            for (boolean queen : List.of(false, true)) {
                List<String> right = new ArrayList<>();
                for (int i = 0; i < bricks.size(); i++) {
                    for (int j = i + 1; j < bricks.size(); j++) {
                        int rows = bricks.get(j)[0] - bricks.get(i)[0];
                        int shared = Math.min(bricks.get(i)[2], bricks.get(j)[2])
                                - Math.max(bricks.get(i)[1], bricks.get(j)[1]);
                        if (rows <= 1 && shared >= (rows == 0 || queen ? 0 : 1)) {
                            right.add((i + 1) + "-" + (j + 1) + ":1");
                        }
                    }
                }
                LoadedInstance loaded = read(map, unweighted().withConnect(new Connection.Contiguity(queen)));
                assertThat(Samples.edges(loaded.instance()))
                        .as("seed %d, queen %s", seed, queen)
                        .isEqualTo(String.join(" ", right));
                assertThat(loaded.warnings())
                        .as("seed %d", seed)
                        .noneMatch(warning -> warning.contains("overlap") || warning.contains("gap"));
            }
        }
    }

    @Test
    void aGeneratedMapAndItsFileOfNeighboursAgree() {
        Instance made =
                Generator.generate(Family.MAP, 400, Map.of("A", 1), false, 3).instance();
        Path map = folder.resolve("made.geojson");
        InstanceFiles.write(made, map);
        StringBuilder gal = new StringBuilder(made.items().size() + "\n");
        for (Item item : made.items()) {
            List<String> near = made.edges().stream()
                    .filter(edge ->
                            edge.source().equals(item.id()) || edge.target().equals(item.id()))
                    .map(edge -> String.valueOf(
                            made.indexOf(edge.source().equals(item.id()) ? edge.target() : edge.source())))
                    .toList();
            gal.append(made.indexOf(item.id()) + " " + near.size() + "\n" + String.join(" ", near) + "\n");
        }
        Path neighbours = Samples.file(folder, "made.gal", gal.toString());

        assertThat(InstanceFiles.read(map, ReadOptions.defaults()).instance()).isEqualTo(made);
        assertThat(InstanceFiles.read(map, ReadOptions.defaults().withEdges(neighbours))
                        .instance()
                        .hash())
                .isEqualTo(InstanceFiles.read(map, unweighted()).instance().hash());
        assertThat(InstanceFiles.read(neighbours, ReadOptions.defaults())
                        .instance()
                        .edges())
                .hasSameSizeAs(made.edges());
    }

    @Test
    void holesAndPartsHaveNeighbours() {
        String ring = "{'type': 'Polygon', 'coordinates': [" + ring("0 0, 300 0, 300 300, 0 300, 0 0") + ", "
                + ring("100 100, 200 100, 200 200, 100 200, 100 100") + "]}";
        String parts = "{'type': 'MultiPolygon', 'coordinates': [[" + ring("900 0, 990 0, 990 90, 900 0") + "], ["
                + ring("300 50, 310 50, 300 60, 300 50") + "]]}";
        Instance instance = read(
                        map(ring, polygon("100 100, 200 100, 200 200, 100 200, 100 100"), parts),
                        ReadOptions.defaults().withEdgeWeight("border"))
                .instance();
        assertThat(Samples.edges(instance)).isEqualTo("1-2:400 1-3:10");
        assertThat(instance.items().get(0).position())
                .isNotEqualTo(instance.items().get(1).position());
    }

    @Test
    void aGapIsNoBorderAndAnOverlapIsOne() {
        String base = polygon("0 -1, 2 -1, 2 0, 0 0, 0 -1");
        LoadedInstance gap =
                read(map(polygon(SQUARE), polygon("1.000001 0, 2 0, 2 1, 1.000001 1, 1.000001 0"), base), unweighted());
        assertThat(Samples.edges(gap.instance())).isEqualTo("1-3:1 2-3:1");
        assertThat(gap.warnings()).anyMatch(warning -> warning.contains("not neighbours: 1-2"));
        LoadedInstance overlap = read(map(polygon(SQUARE), polygon("0.5 0.5, 2 0.5, 2 2, 0.5 0.5")), unweighted());
        assertThat(overlap.warnings()).anyMatch(warning -> warning.contains("overlap count as neighbours: 1-2"));
    }

    @Test
    void theDateLineIsNoGap() {
        String map =
                map(polygon("179 0, 180 0, 180 1, 179 1, 179 0"), polygon("-180 0, -179 0, -179 1, -180 1, -180 0"));
        assertThat(Samples.edges(read(map, ReadOptions.defaults().withEdgeWeight("border"))
                        .instance()))
                .isEqualTo("1-2:111.19508");
    }

    @Test
    void pointsAreInDegreesUnlessTheMapSaysOtherwise() {
        String map =
                map("{'type': 'Point', 'coordinates': [0, 0, 12]}", "{'type': 'MultiPoint', 'coordinates': [[0, 1]]}");
        String system =
                "{'crs': {'type': 'name', 'properties': {'name': 'urn:ogc:def:crs:EPSG::%d'}}, " + map.substring(1);
        assertThat(Samples.edges(read(map, ReadOptions.defaults()).instance())).isEqualTo("1-2:111.19508");
        assertThat(Samples.edges(
                        read(system.formatted(4269), ReadOptions.defaults()).instance()))
                .isEqualTo("1-2:111.19508");
        assertThat(Samples.edges(
                        read(system.formatted(25832), ReadOptions.defaults()).instance()))
                .isEqualTo("1-2:1");
    }

    @Test
    void propertiesMayDifferOnlyInCase() {
        String text = map(polygon(SQUARE), polygon("1 0, 2 0, 2 1, 1 1, 1 0"))
                .replaceFirst("null", "{'ID': 7, 'Id': 0, 'NAME': 'A', 'Name': 'a'}")
                .replaceFirst("null", "{'ID': 8, 'Id': 0, 'NAME': 'B', 'Name': 'b'}");
        assertThat(Samples.edges(read(text, unweighted().withId("ID")).instance()))
                .isEqualTo("7-8:1");
        assertThat(Samples.edges(read(text.replaceAll("'I[Dd]': \\d, ", ""), unweighted())
                        .instance()))
                .isEqualTo("1-2:1");
    }

    static Stream<Arguments> refusals() {
        String two = map(polygon(SQUARE), polygon("1 0, 2 0, 2 1, 1 1, 1 0"));
        return Stream.of(
                arguments(two.substring(0, two.length() - 30), "cut short"),
                arguments(map(polygon(SQUARE), polygon("1 0, 2 0, 2 1, 1 1")), "line 3: a ring is not closed"),
                arguments(map(polygon("0 0, 1 0, 0 0")), "line 2: a ring has 3 positions"),
                arguments(map(polygon(SQUARE), "null"), "line 3: the feature has no geometry"),
                arguments(map(polygon(SQUARE), "{'type': 'Point', 'coordinates': [0, 0]}"), "a point among polygons"),
                arguments(map("{'type': 'LineString', 'coordinates': [[0, 0], [1, 1]]}"), "the feature is a line"),
                arguments(map(polygon(SQUARE), polygon("1 1, 2 1, 2 2, 1 1")), "--connect queen"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void refusals(String text, String message) {
        assertThatThrownBy(() -> read(text, ReadOptions.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static ReadOptions unweighted() {
        return ReadOptions.defaults().withEdgeWeight("none");
    }

    private static String ring(String corners) {
        return "[" + corners.replaceAll("([^\\s,]+) ([^\\s,]+)", "[$1, $2]") + "]";
    }

    private static String polygon(String corners) {
        return "{'type': 'Polygon', 'coordinates': [" + ring(corners) + "]}";
    }

    private static String map(String... geometries) {
        return Arrays.stream(geometries)
                .map(geometry -> "{'type': 'Feature', 'properties': null, 'geometry': " + geometry + "}")
                .collect(Collectors.joining(",\n", "{'type': 'FeatureCollection', 'features': [\n", "]}"));
    }

    private LoadedInstance read(String text, ReadOptions options) {
        return InstanceFiles.read(Samples.file(folder, "g.geojson", text), options);
    }
}
