package org.espalier.internal.report;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Words;
import org.espalier.problem.Position;

/**
 * Where the items lie, at any scale.
 *
 * @param source tells a reader where the places come from
 */
record Coordinates(List<Spot> spots, String source) {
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
        Function<Position, Spot> projection = geographic ? map(positions) : plane(positions);
        Spot[] spots = new Spot[problem.items()];
        given.forEach((item, position) -> spots[item] = projection.apply(position));
        double step = extent(positions.stream().map(projection).toList()) / Math.sqrt(spots.length) / 4;
        if (step == 0) {
            return computed(problem);
        }
        placeBesideNeighbours(problem.graph(), spots, new ArrayDeque<>(given.keySet()));
        Map<Spot, Integer> sharing = new HashMap<>();
        Arrays.setAll(spots, item -> spots[item].spiral(sharing.merge(spots[item], 1, Integer::sum) - 1, step));
        int moved = spots.length - sharing.size();
        return new Coordinates(
                List.of(spots),
                (geographic ? "Placed by longitude and latitude" : "Placed by x and y")
                        + (moved == 0
                                ? "."
                                : ", but for " + Words.count(moved, "item") + " with no position or a shared one."));
    }

    private static Coordinates computed(Problem problem) {
        return new Coordinates(StressLayout.of(problem.graph()), "Computed layout: lengths do not show weights.");
    }

    /** North is up, and lengths are true at the middle latitude. */
    private static Function<Position, Spot> map(List<Position> positions) {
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
        return position -> new Spot(eastOf(cut, position.x()) * squeeze, -position.y());
    }

    private static double eastOf(double meridian, double longitude) {
        return ((longitude - meridian) % 360 + 360) % 360;
    }

    /** Divides by the largest coordinate, so that no difference overflows. */
    private static Function<Position, Spot> plane(List<Position> positions) {
        double largest = positions.stream()
                .mapToDouble(position -> Math.max(Math.abs(position.x()), Math.abs(position.y())))
                .reduce(Double.MIN_NORMAL, Math::max);
        return position -> new Spot(position.x() / largest, -position.y() / largest);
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
