package org.espalier.internal.study.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.internal.geometry.Voronoi;
import org.espalier.internal.io.InstanceFiles;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.text.Decimals;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;

/** A map of polygons with populations. It lies in the open sea, north-east of where the equator meets the prime meridian. */
final class InventedMap {
    /** Items are about 100 apart, which becomes about a kilometre. */
    private static final int PLACES_SHIFTED = 4;

    private static final int PLACES_KEPT = 9;
    private static final int MARGIN = 50;

    private InventedMap() {}

    /** Each item gets the part of a rectangle that is nearest to its position. */
    static Instance around(List<Item> items, Random random) {
        List<double[]> cells = Voronoi.cells(
                items.stream()
                        .map(item -> Objects.requireNonNull(item.position()))
                        .toList(),
                MARGIN);
        List<Object> features = new ArrayList<>();
        for (Item item : items) {
            double[] cell = cells.get(features.size());
            List<List<BigDecimal>> ring = IntStream.range(0, cell.length / 2)
                    .mapToObj(i -> List.of(degrees(cell[2 * i]), degrees(cell[2 * i + 1])))
                    .toList();
            features.add(JsonWriter.object(
                    "type",
                    "Feature",
                    "properties",
                    JsonWriter.object(
                            "id", item.id(), "type", item.type(), "population", 10 * (20 + random.nextInt(181))),
                    "geometry",
                    JsonWriter.object("type", "Polygon", "coordinates", List.of(ring))));
        }
        return InstanceFiles.readMap(Source.of(
                "the generated map",
                JsonWriter.write(JsonWriter.object("type", "FeatureCollection", "features", features))));
    }

    private static BigDecimal degrees(double coordinate) {
        return Decimals.plain(BigDecimal.valueOf(coordinate + MARGIN)
                .movePointLeft(PLACES_SHIFTED)
                .setScale(PLACES_KEPT, RoundingMode.HALF_UP));
    }
}
