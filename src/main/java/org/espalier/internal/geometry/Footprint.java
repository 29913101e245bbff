package org.espalier.internal.geometry;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.espalier.problem.Position;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** What an item covers on a map: polygons, one point, or nothing. A ring is closed, and lists x, y, x, y and so on. */
public final class Footprint {
    public static final Footprint NOWHERE = new Footprint(List.of(), new double[0]);

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final List<List<double[]>> polygons;
    private final double[] point;

    private Footprint(List<List<double[]>> polygons, double[] point) {
        this.polygons = polygons;
        this.point = point;
    }

    /** Each polygon is its outer ring and then its holes. */
    public static Footprint of(List<List<double[]>> polygons) {
        return new Footprint(List.copyOf(polygons), new double[0]);
    }

    public static Footprint at(double x, double y) {
        return new Footprint(List.of(), new double[] {x, y});
    }

    public boolean isArea() {
        return !polygons.isEmpty();
    }

    public List<double[]> rings() {
        return polygons.stream().flatMap(List::stream).toList();
    }

    /** Whether every coordinate could be a longitude and a latitude. */
    public boolean fitsTheGlobe() {
        for (double[] ring : isArea() ? rings() : List.of(point)) {
            for (int i = 0; i < ring.length; i += 2) {
                // Reprojection leaves a pole a hair beyond 90.
                if (Math.abs(ring[i]) > 360.001 || Math.abs(ring[i + 1]) > 90.001) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The point; or the centroid of the largest polygon, or a point inside that polygon if the centroid is not. */
    public @Nullable Position centre(boolean geographic) {
        if (!isArea()) {
            return point.length == 0 ? null : new Position(point[0], point[1], geographic);
        }
        Polygon largest = polygon(
                Collections.max(polygons, Comparator.comparingDouble(rings -> Area.ofRing(corners(rings.get(0))))));
        Coordinate centre = largest.getCentroid().getCoordinate();
        if (!SimplePointInAreaLocator.isContained(centre, largest)) {
            centre = largest.getInteriorPoint().getCoordinate();
        }
        return new Position(centre.x, centre.y, geographic);
    }

    /** The ring without the corners that change it by less than the tolerance. */
    public static double[] simplified(double[] ring, double tolerance) {
        // As a line, since a ring that collapses would be dropped.
        return flat(DouglasPeuckerSimplifier.simplify(FACTORY.createLineString(corners(ring)), tolerance)
                .getCoordinates());
    }

    Geometry area() {
        return FACTORY.createMultiPolygon(
                polygons.stream().map(Footprint::polygon).toArray(Polygon[]::new));
    }

    static Coordinate[] corners(double[] ring) {
        Coordinate[] corners = new Coordinate[ring.length / 2];
        Arrays.setAll(corners, i -> new Coordinate(ring[2 * i], ring[2 * i + 1]));
        return corners;
    }

    static double[] flat(Coordinate[] corners) {
        double[] ring = new double[2 * corners.length];
        Arrays.setAll(ring, i -> corners[i / 2].getOrdinate(i % 2));
        return ring;
    }

    private static Polygon polygon(List<double[]> rings) {
        LinearRing[] all = rings.stream()
                .map(ring -> FACTORY.createLinearRing(corners(ring)))
                .toArray(LinearRing[]::new);
        return FACTORY.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
    }
}
