package org.espalier.internal.geometry;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.espalier.internal.model.GreatCircle;
import org.espalier.problem.Position;

/**
 * Pairs of neighbouring positions. Longitude and latitude become points on the unit sphere, where chords order pairs as
 * great circles do, and the ball on a chord cuts out the cap that has the pair as its diameter.
 */
public final class Neighbours {
    /** The Earth's mean radius, in kilometres. */
    static final double EARTH_RADIUS = GreatCircle.EARTH_RADIUS;

    private static final int PLACES = 6;

    /** Lets a right angle be one in spite of rounding, so that a grid gets no diagonals. */
    private static final double SLACK = 1e-9;

    private final boolean geographic;
    private final double[][] points;

    /** Takes a pair by the places of its positions. */
    @FunctionalInterface
    public interface Pairs {
        void add(int one, int other);
    }

    /** The positions are all geographic or all planar, and there is at least one. */
    public Neighbours(List<Position> positions) {
        geographic = positions.get(0).geographic();
        points = positions.stream().map(Neighbours::point).toArray(double[][]::new);
    }

    /** The straight or great-circle distance, the latter in kilometres, rounded to six places. */
    public BigDecimal length(int one, int other) {
        double chord = Math.sqrt(squared(points[one], points[other]));
        double length = geographic ? 2 * EARTH_RADIUS * StrictMath.asin(Math.min(1, chord / 2)) : chord;
        return BigDecimal.valueOf(length).setScale(PLACES, RoundingMode.HALF_UP);
    }

    /**
     * The Gabriel graph. It holds a minimum spanning tree, and so is connected. Of positions that coincide, the first
     * stands for all, and the others are joined to it.
     */
    public void gabriel(Pairs pairs) {
        Map<List<Double>, Integer> firstAt = new LinkedHashMap<>();
        for (int i = 0; i < points.length; i++) {
            Integer first = firstAt.putIfAbsent(List.of(points[i][0], points[i][1], points[i][2]), i);
            if (first != null) {
                pairs.add(first, i);
            }
        }
        List<Integer> places = List.copyOf(firstAt.values());
        double[][] sites = places.stream().map(place -> points[place]).toArray(double[][]::new);
        KdTree tree = new KdTree(sites);
        for (int p = 0; p < sites.length; p++) {
            for (int q : candidates(tree, sites, p)) {
                if (p < q && isFree(tree, sites, sites[p], sites[q])) {
                    pairs.add(places.get(p), places.get(q));
                }
            }
        }
    }

    /** Each position with its nearest others; a pair may come twice. Of two equally near, the earlier counts. */
    public void nearest(int count, Pairs pairs) {
        KdTree tree = new KdTree(points);
        for (int i = 0; i < points.length; i++) {
            int p = i;
            Comparator<Integer> nearness = Comparator.<Integer>comparingDouble(q -> squared(points[p], points[q]))
                    .thenComparingInt(q -> q);
            PriorityQueue<Integer> found = new PriorityQueue<>(nearness.reversed());
            tree.visit(
                    points[p],
                    box -> found.size() == count
                            && box.squaredDistance(points[p]) > squared(points[p], points[found.element()]),
                    q -> {
                        if (q != p) {
                            found.add(q);
                        }
                        if (found.size() > count) {
                            found.remove();
                        }
                    });
            found.forEach(q -> pairs.add(p, q));
        }
    }

    /** The pairs whose {@link #length} is at most the radius. */
    public void within(BigDecimal radius, Pairs pairs) {
        // A chord is never longer than its arc, and the margin covers the rounding of lengths.
        double reach = (radius.doubleValue() * (1 + SLACK) + Math.pow(10, -PLACES)) / (geographic ? EARTH_RADIUS : 1);
        KdTree tree = new KdTree(points);
        for (int i = 0; i < points.length; i++) {
            int p = i;
            tree.visit(points[p], box -> box.squaredDistance(points[p]) > reach * reach, q -> {
                if (p < q
                        && squared(points[p], points[q]) <= reach * reach
                        && length(p, q).compareTo(radius) <= 0) {
                    pairs.add(p, q);
                }
            });
        }
    }

    /** A superset of the site's neighbours: whatever lies behind a site that was met before is blocked by that site. */
    private static List<Integer> candidates(KdTree tree, double[][] sites, int p) {
        List<Integer> met = new ArrayList<>();
        tree.visit(sites[p], box -> any(met, r -> box.isBehind(sites[p], sites[r])), q -> {
            if (q != p && !any(met, r -> blocks(sites[p], sites[q], sites[r]))) {
                met.removeIf(r -> blocks(sites[p], sites[r], sites[q]));
                met.add(q);
            }
        });
        return met;
    }

    private static boolean any(List<Integer> sites, IntPredicate test) {
        for (int site : sites) {
            if (test.test(site)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isFree(KdTree tree, double[][] sites, double[] p, double[] q) {
        double[] centre = {(p[0] + q[0]) / 2, (p[1] + q[1]) / 2, (p[2] + q[2]) / 2};
        double reach = squared(p, q) / 4 * (1 + 1000 * SLACK);
        boolean[] blocked = {false};
        tree.visit(
                centre,
                box -> blocked[0] || box.squaredDistance(centre) > reach,
                r -> blocked[0] |= blocks(p, q, sites[r]));
        return !blocked[0];
    }

    /** By Thales, r is in or on the ball on p and q. Both detours are strictly shorter, which keeps the graph connected. */
    private static boolean blocks(double[] p, double[] q, double[] r) {
        double direct = squared(p, q);
        double fromP = squared(p, r);
        double fromQ = squared(q, r);
        return fromP < direct && fromQ < direct && fromP + fromQ <= direct * (1 + SLACK);
    }

    private static double squared(double[] a, double[] b) {
        return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) + (a[2] - b[2]) * (a[2] - b[2]);
    }

    private static double[] point(Position position) {
        if (!position.geographic()) {
            return new double[] {position.x(), position.y(), 0};
        }
        double longitude = Math.toRadians(position.x());
        double latitude = Math.toRadians(position.y());
        double ring = StrictMath.cos(latitude);
        return new double[] {
            ring * StrictMath.cos(longitude), ring * StrictMath.sin(longitude), StrictMath.sin(latitude)
        };
    }
}
