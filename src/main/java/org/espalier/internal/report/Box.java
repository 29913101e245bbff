package org.espalier.internal.report;

/** The room that a label or a mark takes. */
record Box(Spot centre, double halfWidth, double halfHeight) {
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
