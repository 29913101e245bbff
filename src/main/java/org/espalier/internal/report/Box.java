package org.espalier.internal.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The room that a label or a mark takes. */
record Box(Spot centre, double halfWidth, double halfHeight) {
    static Box around(List<Spot> spots) {
        DoubleSummaryStatistics xs = spots.stream().mapToDouble(Spot::x).summaryStatistics();
        DoubleSummaryStatistics ys = spots.stream().mapToDouble(Spot::y).summaryStatistics();
        Spot centre = new Spot(xs.getMin(), ys.getMin()).halfwayTo(new Spot(xs.getMax(), ys.getMax()));
        return new Box(centre, (xs.getMax() - xs.getMin()) / 2, (ys.getMax() - ys.getMin()) / 2);
    }

    /** Positive if the boxes overlap, and the larger the deeper they do. */
    double overlap(Box other) {
        return Math.max(0, halfWidth + other.halfWidth - Math.abs(centre.x() - other.centre.x()))
                * Math.max(0, halfHeight + other.halfHeight - Math.abs(centre.y() - other.centre.y()));
    }

    boolean holds(Spot spot, double margin) {
        return Math.abs(spot.x() - centre.x()) < halfWidth + margin
                && Math.abs(spot.y() - centre.y()) < halfHeight + margin;
    }

    /** Whether the box sticks out at neither side of a drawing. */
    boolean within(double width) {
        return centre.x() >= halfWidth && centre.x() + halfWidth <= width;
    }
}
