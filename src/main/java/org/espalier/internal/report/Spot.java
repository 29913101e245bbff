package org.espalier.internal.report;

/** A place in a drawing; y grows downward. */
record Spot(double x, double y) {
    private static final double GOLDEN_ANGLE = 2.399963229728653;

    double distance(Spot other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    double angleTo(Spot other) {
        return StrictMath.atan2(other.y - y, other.x - x);
    }

    Spot moved(double angle, double length) {
        return new Spot(x + length * StrictMath.cos(angle), y + length * StrictMath.sin(angle));
    }

    /** One of many places that spiral out from here, about a step apart. Turn 0 is this place. */
    Spot spiral(int turn, double step) {
        return moved(turn * GOLDEN_ANGLE, step * Math.sqrt(turn));
    }

    Spot halfwayTo(Spot other) {
        return new Spot((x + other.x) / 2, (y + other.y) / 2);
    }

    /** Path data for the straight line from here. */
    String lineTo(Spot other) {
        return Markup.line(x, y, other.x, other.y);
    }
}
