package org.espalier.internal.model;

/** Distances on a sphere of the Earth's mean radius, the same on every machine. */
public final class GreatCircle {
    public static final double EARTH_RADIUS = 6371.0088;

    private GreatCircle() {}

    /** The arguments are in degrees. */
    public static double kilometres(double lonA, double latA, double lonB, double latB) {
        double north = StrictMath.sin((Math.toRadians(latA) - Math.toRadians(latB)) / 2);
        double east = StrictMath.sin((Math.toRadians(lonA) - Math.toRadians(lonB)) / 2);
        double half = north * north
                + StrictMath.cos(Math.toRadians(latA)) * StrictMath.cos(Math.toRadians(latB)) * (east * east);
        return 2 * EARTH_RADIUS * StrictMath.asin(Math.sqrt(Math.min(1, half)));
    }
}
