package org.espalier.internal.io.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.espalier.internal.geometry.Footprint;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.Instance;

/**
 * A map whose features are an instance's items, in order.
 *
 * @param text the GeoJSON, which the instance keeps
 * @param geographic whether the coordinates are longitude and latitude
 */
public record Atlas(String text, List<Footprint> footprints, boolean geographic) {
    /** The systems in degrees: OGC's, EPSG's block of them, and the newer ones of America, Japan and Australia. */
    private static final Pattern DEGREES =
            Pattern.compile("(?is).*(CRS:?(84|83|27)h?|EPSG\\D.*\\b(4\\d{3}|6318|6668|7844))\\W*");

    /** The instance's map, if it has one. */
    public static Optional<Atlas> of(Instance instance) {
        return instance.map()
                .map(text -> of(GeoJson.parse(text), text, instance.items().size()));
    }

    static Atlas of(Value root, String text, int items) {
        List<Footprint> footprints = GeoJson.features(root, items).stream()
                .map(feature -> feature.find("geometry").map(Geometries::read).orElse(Footprint.NOWHERE))
                .toList();
        // The standard has only degrees, but GDAL and GeoPandas write projected maps too, with or without saying so.
        boolean projected = root.find("crs")
                .filter(crs -> crs.is(Value.Kind.OBJECT))
                .flatMap(crs -> crs.find("properties"))
                .flatMap(properties -> properties.find("name"))
                .filter(name -> !DEGREES.matcher(name.text()).matches())
                .isPresent();
        return new Atlas(text, footprints, !projected && footprints.stream().allMatch(Footprint::fitsTheGlobe));
    }

    public boolean hasPolygons() {
        return footprints.stream().anyMatch(Footprint::isArea);
    }
}
