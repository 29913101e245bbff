package org.espalier.internal.report;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.espalier.internal.io.format.Atlas;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Words;
import org.espalier.problem.Position;
import org.jspecify.annotations.Nullable;

/**
 * Where the items lie, at any scale.
 *
 * @param source tells a reader where the places come from
 * @param outlines the rings of each item's polygons; no list at all if the instance is no map of polygons
 */
record Coordinates(List<Spot> spots, String source, List<List<List<Spot>>> outlines) {
    /** Maps a place, and the corners around it, to a drawing. A map of the Earth wraps around at the cut. */
    private record Projection(@Nullable Double cut, double xDivisor, double yDivisor) {
        Spot apply(Position position) {
            return new Spot(
                    (cut == null ? position.x() : eastOf(cut, position.x())) / xDivisor, -position.y() / yDivisor);
        }

        /** A ring is moved as a whole, so that the cut never tears it. */
        List<Spot> apply(double[] ring) {
            double middle = IntStream.range(0, ring.length / 2)
                    .mapToDouble(i -> ring[2 * i])
                    .average()
                    .orElseThrow();
            double shift = cut == null ? 0 : eastOf(cut, middle) - middle;
            return IntStream.range(0, ring.length / 2)
                    .mapToObj(i -> new Spot((ring[2 * i] + shift) / xDivisor, -ring[2 * i + 1] / yDivisor))
                    .toList();
        }
    }

    /** The instance's own positions if at least half of the items have one and they differ, or else a layout. */
    static Coordinates of(Problem problem) {
        Map<Integer, Position> given = new TreeMap<>();
        for (int item = 0; item < problem.items(); item++) {
            Position position = problem.instance().items().get(item).position();
            if (position != null && Double.isFinite(position.x()) && Double.isFinite(position.y())) {
                given.put(item, position);
            }
        }
        List<Position> positions = List.copyOf(given.values());
        if (2 * given.size() < problem.items()
                || positions.stream().map(Position::geographic).distinct().count() > 1) {
            return computed(problem);
        }
        boolean geographic = positions.get(0).geographic();
        Projection projection = geographic ? map(positions) : plane(positions);
        List<List<List<Spot>>> outlines = Atlas.of(problem.instance()).filter(Atlas::hasPolygons).stream()
                .flatMap(atlas -> atlas.footprints().stream())
                .map(footprint ->
                        footprint.rings().stream().map(projection::apply).toList())
                .toList();
        Spot[] spots = new Spot[problem.items()];
        given.forEach((item, position) -> spots[item] = projection.apply(position));
        double step = extent(positions.stream().map(projection::apply).toList()) / Math.sqrt(spots.length) / 4;
        if (step == 0 && outlines.isEmpty()) {
            return computed(problem);
        }
        placeBesideNeighbours(problem.graph(), spots, new ArrayDeque<>(given.keySet()));
        // No item of such a part has a position.
        Spot anywhere = projection.apply(positions.get(0));
        Arrays.setAll(spots, item -> Objects.requireNonNullElse(spots[item], anywhere));
        Map<Spot, Integer> sharing = new HashMap<>();
        Arrays.setAll(spots, item -> spots[item].spiral(sharing.merge(spots[item], 1, Integer::sum) - 1, step));
        int moved = spots.length - sharing.size();
        return new Coordinates(
                List.of(spots),
                (geographic ? "Placed by longitude and latitude" : "Placed by x and y")
                        + (moved == 0
                                ? "."
                                : ", but for " + Words.count(moved, "item") + " with no position or a shared one."),
                outlines);
    }

    private static Coordinates computed(Problem problem) {
        return new Coordinates(PartsLayout.of(problem), "Computed layout: lengths do not show weights.", List.of());
    }

    /** North is up, and lengths are true at the middle latitude. */
    private static Projection map(List<Position> positions) {
        var latitudes = positions.stream().mapToDouble(Position::y).summaryStatistics();
        double squeeze = Math.max(0.1, StrictMath.cos(Math.toRadians(latitudes.getMin() / 2 + latitudes.getMax() / 2)));
        // The map is cut in the widest stretch without items, so a network across the date line stays in one piece.
        double[] longitudes = positions.stream()
                .mapToDouble(p -> eastOf(-180, p.x()))
                .sorted()
                .toArray();
        int first = 0;
        double widest = longitudes[0] + 360 - longitudes[longitudes.length - 1];
        for (int i = 1; i < longitudes.length; i++) {
            if (longitudes[i] - longitudes[i - 1] > widest) {
                widest = longitudes[i] - longitudes[i - 1];
                first = i;
            }
        }
        double cut = longitudes[first] - 180 - widest / 2;
        return new Projection(cut, 1 / squeeze, 1);
    }

    private static double eastOf(double meridian, double longitude) {
        return ((longitude - meridian) % 360 + 360) % 360;
    }

    /** Divides by the largest coordinate, so that no difference overflows. */
    private static Projection plane(List<Position> positions) {
        double largest = positions.stream()
                .mapToDouble(position -> Math.max(Math.abs(position.x()), Math.abs(position.y())))
                .reduce(0, Math::max);
        double divisor = largest == 0 ? 1 : Math.max(Double.MIN_NORMAL, largest);
        return new Projection(null, divisor, divisor);
    }

    private static double extent(List<Spot> spots) {
        return spots.stream().mapToDouble(spots.get(0)::distance).max().orElseThrow();
    }

    private static void placeBesideNeighbours(ItemGraph graph, Spot[] spots, Deque<Integer> placed) {
        while (!placed.isEmpty()) {
            int item = placed.remove();
            for (int other : graph.neighbours(item)) {
                if (spots[other] == null) {
                    spots[other] = spots[item];
                    placed.add(other);
                }
            }
        }
    }
}
