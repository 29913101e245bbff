package org.espalier.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.problem.Position;

/**
 * Joins two points unless a third lies in or on the circle that has them as its diameter. Longitudes and latitudes are
 * taken on the sphere. Positions are first rounded to about a billionth of their extent, so that every test is exact.
 * A third point in the circle is nearer to both ends, so the graph holds a minimum spanning tree and is connected.
 */
public final class GabrielGraph {
    // Three products of two differences of this many bits fit a long.
    private static final int BITS = 30;

    /** An edge, by the places of its ends in the list of positions; the first is the lower. */
    public record Pair(int first, int second) {}

    private GabrielGraph() {}

    /**
     * Returns the edges, sorted. Of points that coincide, the first stands for all, and the others are joined to it.
     *
     * @param positions with finite coordinates, and all or none of them geographic
     */
    public static List<Pair> edges(List<Position> positions) {
        long[][] points = rounded(positions.stream().map(GabrielGraph::inSpace).toArray(double[][]::new));
        List<Pair> edges = new ArrayList<>();
        List<Integer> distinct = new ArrayList<>();
        List<Integer> sorted = IntStream.range(0, points.length)
                .boxed()
                .sorted((a, b) -> Arrays.compare(points[a], points[b]))
                .toList();
        int first = -1;
        for (int point : sorted) {
            if (first >= 0 && Arrays.equals(points[first], points[point])) {
                edges.add(new Pair(first, point));
            } else {
                first = point;
                distinct.add(point);
            }
        }
        if (distinct.size() > 1) {
            PointTree tree = new PointTree(points, distinct);
            for (int point : distinct) {
                for (int other : tree.unshadowed(point)) {
                    if (point < other && tree.circleIsEmpty(point, other)) {
                        edges.add(new Pair(point, other));
                    }
                }
            }
        }
        edges.sort(Comparator.comparingInt(Pair::first).thenComparingInt(Pair::second));
        return edges;
    }

    private static double[] inSpace(Position position) {
        if (!position.geographic()) {
            // Halved, so that no difference of two coordinates overflows.
            return new double[] {position.x() / 2, position.y() / 2};
        }
        double lon = Math.toRadians(position.x());
        double lat = Math.toRadians(position.y());
        double radius = StrictMath.cos(lat);
        return new double[] {radius * StrictMath.cos(lon), radius * StrictMath.sin(lon), StrictMath.sin(lat)};
    }

    /** The scale is a power of two, so that whole coordinates keep their exact angles. */
    private static long[][] rounded(double[][] points) {
        double extent = 0;
        for (double[] point : points) {
            for (int axis = 0; axis < point.length; axis++) {
                extent = Math.max(extent, Math.abs(point[axis] - points[0][axis]));
            }
        }
        int shift = BITS - 2 - Math.getExponent(extent);
        long[][] whole = new long[points.length][];
        for (int i = 0; i < points.length; i++) {
            double[] point = points[i];
            whole[i] = new long[point.length];
            Arrays.setAll(whole[i], axis -> Math.round(Math.scalb(point[axis] - points[0][axis], shift)));
        }
        return whole;
    }
}
