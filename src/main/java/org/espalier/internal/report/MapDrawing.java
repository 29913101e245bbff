package org.espalier.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.espalier.internal.geometry.Footprint;

/** The polygons of a map, filled by cluster. */
final class MapDrawing {
    /** In units of the drawing. Finer detail would show only at the deepest zoom, and is repeated for every point. */
    private static final double DETAIL = 0.05;

    private final List<String> paths;
    private final double radius;

    MapDrawing(List<List<List<Spot>>> outlines, FittedPlaces places) {
        radius = places.radius();
        paths = outlines.stream()
                .map(rings -> rings.stream().map(ring -> path(ring, places)).collect(Collectors.joining()))
                .toList();
    }

    /** The outline is drawn first, so the fill hides it between the cluster's own polygons, and leaves it around them. */
    void cluster(Markup svg, int[] members, Ink.Tint tint) {
        String path = Arrays.stream(members).mapToObj(paths::get).collect(Collectors.joining());
        Ink.stroke(svg, path, Ink.MUTED, Math.max(0.8, 0.5 * radius));
        svg.empty(
                "path",
                "class",
                "area",
                "d",
                path,
                "fill",
                tint.fill(),
                "fill-rule",
                "evenodd",
                "stroke",
                tint.fill(),
                "stroke-width",
                0.3,
                "stroke-linejoin",
                "round");
    }

    void borders(Markup svg) {
        svg.open("g", "class", "lines", "stroke-opacity", 0.55, "pointer-events", "none");
        Ink.stroke(svg, String.join("", paths), Ink.EDGE, Math.max(0.1, 0.08 * radius));
        svg.close().newline();
    }

    private static String path(List<Spot> ring, FittedPlaces places) {
        double[] flat = ring.stream()
                .map(places.placing())
                .flatMapToDouble(spot -> DoubleStream.of(spot.x(), spot.y()))
                .toArray();
        return Markup.line(Footprint.simplified(flat, DETAIL)) + "Z";
    }
}
