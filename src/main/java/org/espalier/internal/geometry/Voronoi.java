package org.espalier.internal.geometry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.espalier.problem.Position;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;

/** Divides a rectangle among some points, each of which gets the part that is nearest to it. */
public final class Voronoi {
    private Voronoi() {}

    /** A counterclockwise ring for each of the distinct points. The rectangle leaves the margin around them. */
    public static List<double[]> cells(List<Position> points, double margin) {
        List<Coordinate> sites = points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toList();
        Envelope frame = new Envelope();
        sites.forEach(frame::expandToInclude);
        frame.expandBy(margin);
        GeometryFactory factory = new GeometryFactory();
        Geometry rectangle = factory.toGeometry(frame);
        VoronoiDiagramBuilder builder = new VoronoiDiagramBuilder();
        builder.setSites(sites);
        builder.setClipEnvelope(frame);
        Geometry diagram = builder.getDiagram(factory);
        Map<Object, Geometry> cellOfSite = new HashMap<>();
        for (int i = 0; i < diagram.getNumGeometries(); i++) {
            cellOfSite.put(diagram.getGeometryN(i).getUserData(), diagram.getGeometryN(i));
        }
        return sites.stream()
                .map(site -> sites.size() == 1 ? rectangle : Objects.requireNonNull(cellOfSite.get(site)))
                .map(cell -> Footprint.flat(cell.norm().reverse().getCoordinates()))
                .toList();
    }
}
