package org.espalier.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The items' places, fitted into a frame.
 *
 * @param radius of an item's mark: small enough that the outlines of neighbouring clusters seldom touch
 * @param placing where any other place of the same drawing goes
 */
record FittedPlaces(List<Spot> spots, double width, double height, double radius, UnaryOperator<Spot> placing) {
    static final double FULL_RADIUS = 7;
    private static final double LEAST_RADIUS = 0.3;
    private static final double RADIUS_PER_SPACING = 0.25;
    private static final double SIDE_MARGIN = 64;
    private static final double TOP_MARGIN = 36;
    private static final double LEAST_HEIGHT = 240;
    private static final int SAMPLE = 400;
    private static final int PARTING_ROUNDS = 5;

    /** Scales both directions alike; the frame is only as high as the items need. */
    static FittedPlaces fit(List<Spot> given, double width, double mostHeight) {
        return fit(given, List.of(), width, mostHeight);
    }

    /** The frame also holds these corners of the items' polygons. On such a map, no item is moved out of its own. */
    static FittedPlaces fit(List<Spot> given, List<Spot> corners, double width, double mostHeight) {
        Box box = Box.around(corners.isEmpty() ? given : corners);
        double wide = 2 * box.halfWidth();
        double high = 2 * box.halfHeight();
        // A handful of items would look lost in the whole frame.
        double room = 170 * Math.sqrt(given.size());
        double tight = Math.min(
                Math.min(room, width - 2 * SIDE_MARGIN) / wide, Math.min(room, mostHeight - 2 * TOP_MARGIN) / high);
        double scale = Double.isFinite(tight) ? tight : 0;
        double height = Math.max(LEAST_HEIGHT, Math.ceil(high * scale + 2 * TOP_MARGIN));
        UnaryOperator<Spot> placing = spot -> new Spot(
                width / 2 + (spot.x() - box.centre().x()) * scale,
                height / 2 + (spot.y() - box.centre().y()) * scale);
        List<Spot> spots = given.stream().map(placing).toList();
        double radius = Math.max(LEAST_RADIUS, Math.min(FULL_RADIUS, RADIUS_PER_SPACING * spacing(spots)));
        return new FittedPlaces(
                corners.isEmpty() && spots.size() <= ItemLabels.MOST_AT_ONCE ? parted(spots, 2.8 * radius) : spots,
                width,
                height,
                radius,
                placing);
    }

    /** Whether text that is sized to the marks can be read without zooming. */
    boolean legible() {
        return radius >= 0.6 * FULL_RADIUS;
    }

    Spot of(int item) {
        return spots.get(item);
    }

    /** Eases apart the items whose marks would cover each other, since on paper nobody can zoom in. */
    private static List<Spot> parted(List<Spot> given, double gap) {
        List<Spot> spots = new ArrayList<>(given);
        for (int round = 0; round < PARTING_ROUNDS; round++) {
            for (int a = 0; a < spots.size(); a++) {
                for (int b = 0; b < a; b++) {
                    double lack = gap - spots.get(a).distance(spots.get(b));
                    if (lack > 0) {
                        double angle = spots.get(a).angleTo(spots.get(b));
                        spots.set(a, spots.get(a).moved(angle, -lack / 2));
                        spots.set(b, spots.get(b).moved(angle, lack / 2));
                    }
                }
            }
        }
        return List.copyOf(spots);
    }

    /** The median distance from an item to the nearest other. */
    private static double spacing(List<Spot> spots) {
        double[] nearest = IntStream.iterate(0, i -> i < spots.size(), i -> i + 1 + spots.size() / SAMPLE)
                .mapToDouble(i -> IntStream.range(0, spots.size())
                        .filter(other -> other != i)
                        .mapToDouble(other -> spots.get(i).distance(spots.get(other)))
                        .min()
                        .orElse(Double.MAX_VALUE))
                .sorted()
                .toArray();
        return nearest[nearest.length / 2];
    }
}
