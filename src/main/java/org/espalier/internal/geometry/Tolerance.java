package org.espalier.internal.geometry;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How far a corner may lie from a side of another polygon, and still be on it. Where only one of two neighbours has a
 * corner on their border, rounding has moved that corner off the other's side.
 *
 * @param noise what binary arithmetic leaves behind
 * @param unit the step to which the coordinates were rounded, or 0
 * @param reach the widest gap that is looked at; one beyond the tolerance is worth a warning
 */
record Tolerance(double noise, double unit, double reach) {
    private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

    static Tolerance of(List<double[]> rings) {
        int places = 0;
        boolean floats = true;
        double largest = 0;
        DoubleStream.Builder sides = DoubleStream.builder();
        for (double[] ring : rings) {
            for (int i = 0; i < ring.length; i++) {
                while (places < POWERS.length && Math.rint(ring[i] * POWERS[places]) / POWERS[places] != ring[i]) {
                    places++;
                }
                floats &= (float) ring[i] == ring[i];
                largest = Math.max(largest, Math.abs(ring[i]));
                if (i >= 2 && i % 2 == 0) {
                    sides.add(Math.max(Math.abs(ring[i] - ring[i - 2]), Math.abs(ring[i + 1] - ring[i - 1])));
                }
            }
        }
        double[] sorted = sides.build().filter(side -> side > 0).sorted().toArray();
        double median = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
        double noise = Math.max(1e-7 * median, 1e-14 * largest);
        double unit = places < POWERS.length ? 1 / POWERS[places] : floats ? Math.ulp((float) largest) : 0;
        return new Tolerance(noise, unit, Math.max(noise, Math.max(median / 1000, 1.5 * Math.min(unit, median / 20))));
    }

    /**
     * For a side with these extents. Rounding moves the corner and the side by half a step along each axis, so a whole
     * step is a true gap. Coordinates as coarse as the side itself were not rounded, but chosen.
     */
    double across(double dx, double dy, double length) {
        double rounding = 0.99 * unit * (Math.abs(dx) + Math.abs(dy)) / length;
        return Math.max(noise, Math.min(rounding, Math.min(reach, length / 100)));
    }
}
