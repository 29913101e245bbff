package org.espalier.internal.io.format;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.espalier.internal.geometry.Footprint;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;

/** The geometry of one GeoJSON feature. */
final class Geometries {
    private static final double FARTHEST = 1e100;

    private final List<List<double[]>> polygons = new ArrayList<>();
    private final List<Value> points = new ArrayList<>();
    private boolean lines;

    private Geometries() {}

    /** Beside polygons, lines and points are what a clipping left over, and are ignored. */
    static Footprint read(Value geometry) {
        Geometries parts = new Geometries();
        parts.add(geometry);
        if (!parts.polygons.isEmpty()) {
            return Footprint.of(parts.polygons);
        }
        if (parts.lines || parts.points.size() > 1) {
            throw geometry.error("the feature is " + (parts.lines ? "a line" : "several points")
                    + ", and an item is a polygon or one point; give such a layer, or take the features' centroids");
        }
        return parts.points.isEmpty()
                ? Footprint.NOWHERE
                : Footprint.at(ordinate(parts.points.get(0), 0), ordinate(parts.points.get(0), 1));
    }

    private void add(Value unparsed) {
        Value geometry = Value.ofFields(unparsed.source(), unparsed.line(), unparsed.fields());
        Value type = geometry.get("type");
        switch (Names.key(type.text())) {
            case "polygon" -> addPolygon(geometry.get("coordinates"));
            case "multipolygon" -> geometry.get("coordinates").list().forEach(this::addPolygon);
            case "point" ->
                Optional.of(geometry.get("coordinates"))
                        .filter(point -> !point.list().isEmpty())
                        .ifPresent(points::add);
            case "multipoint" -> points.addAll(geometry.get("coordinates").list());
            case "linestring", "multilinestring" -> lines = true;
            case "geometrycollection" -> geometry.get("geometries").list().forEach(this::add);
            default ->
                throw type.error(
                        "unknown geometry " + Source.quote(type.text()) + "; use Polygon, MultiPolygon or Point");
        }
    }

    private void addPolygon(Value rings) {
        if (!rings.list().isEmpty()) {
            polygons.add(rings.list(Geometries::ring));
        }
    }

    private static double[] ring(Value ring) {
        List<Value> corners = ring.list();
        double[] flat = new double[2 * corners.size()];
        Arrays.setAll(flat, i -> ordinate(corners.get(i / 2), i % 2));
        int last = flat.length - 2;
        if (last > 0 && (flat[0] != flat[last] || flat[1] != flat[last + 1])) {
            throw ring.error("a ring is not closed: it starts at " + flat[0] + ", " + flat[1] + " and ends at "
                    + flat[last] + ", " + flat[last + 1] + "; repeat its first position at its end");
        }
        if (corners.size() < 4) {
            throw ring.error("a ring has " + Words.count(corners.size(), "position")
                    + "; give at least three corners, and then the first again");
        }
        return flat;
    }

    private static double ordinate(Value position, int axis) {
        if (position.list().size() < 2) {
            throw position.error("a position needs two numbers; write it as [x, y]");
        }
        Value value = position.list().get(axis);
        double number = value.is(Value.Kind.NUMBER)
                ? NumberInput.parseDouble(value.spelling(), true)
                : value.decimal().doubleValue();
        if (Math.abs(number) > FARTHEST) {
            throw value.error("the coordinate " + Source.quote(value.spelling())
                    + " is beyond the limit of 1e100; use another unit");
        }
        return number;
    }
}
