package org.espalier.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A k-d tree of distinct points with whole coordinates. A node is a range of the order, named by its middle. */
final class PointTree {
    private final long[][] points;
    private final int[] order;
    private final long[][] low;
    private final long[][] high;
    private final int[] splitAxis;

    PointTree(long[][] points, List<Integer> used) {
        this.points = points;
        low = new long[used.size()][];
        high = new long[used.size()][];
        splitAxis = new int[used.size()];
        order = used.stream().mapToInt(Integer::intValue).toArray();
        build(0, order.length);
    }

    /** A few points, among which are all Gabriel neighbours of the given one. */
    List<Integer> unshadowed(int point) {
        List<Integer> found = new ArrayList<>();
        collect(point, 0, order.length, found);
        return found;
    }

    /** Whether no third point is in or on the circle with the diameter from a to b. */
    boolean circleIsEmpty(int a, int b) {
        return isEmpty(a, b, 0, order.length);
    }

    private void build(int from, int to) {
        if (from == to) {
            return;
        }
        int node = (from + to) >>> 1;
        long[] least = points[order[from]].clone();
        long[] most = least.clone();
        int widest = 0;
        for (int axis = 0; axis < least.length; axis++) {
            for (int i = from; i < to; i++) {
                least[axis] = Math.min(least[axis], points[order[i]][axis]);
                most[axis] = Math.max(most[axis], points[order[i]][axis]);
            }
            if (most[axis] - least[axis] > most[widest] - least[widest]) {
                widest = axis;
            }
        }
        low[node] = least;
        high[node] = most;
        splitAxis[node] = widest;
        sort(from, to, widest);
        build(from, node);
        build(node + 1, to);
    }

    /** A coordinate and a point's number share one long, which sorts several times faster than boxed numbers. */
    private void sort(int from, int to, int axis) {
        long[] keys = new long[to - from];
        Arrays.setAll(keys, i -> (points[order[from + i]][axis] << Integer.SIZE) + order[from + i]);
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            order[from + i] = (int) keys[i];
        }
    }

    private void collect(int point, int from, int to, List<Integer> found) {
        int node = (from + to) >>> 1;
        if (from == to || shadowed(points[point], low[node], high[node], found)) {
            return;
        }
        long[] middle = points[order[node]];
        boolean lowFirst = points[point][splitAxis[node]] < middle[splitAxis[node]];
        collect(point, lowFirst ? from : node + 1, lowFirst ? node : to, found);
        if (order[node] != point && !shadowed(points[point], middle, middle, found)) {
            found.add(order[node]);
        }
        collect(point, lowFirst ? node + 1 : from, lowFirst ? to : node, found);
    }

    /** A point p is in the circle on a and b where (a - p)(b - p) is at most 0. One p may show that for a whole box. */
    private boolean shadowed(long[] a, long[] least, long[] most, List<Integer> blockers) {
        for (int blocker : blockers) {
            long[] p = points[blocker];
            long largest = 0;
            for (int axis = 0; axis < a.length; axis++) {
                long towards = a[axis] - p[axis];
                largest += towards * ((towards > 0 ? most : least)[axis] - p[axis]);
            }
            if (largest <= 0) {
                return true;
            }
        }
        return false;
    }

    private boolean isEmpty(int a, int b, int from, int to) {
        int node = (from + to) >>> 1;
        if (from == to || !touches(points[a], points[b], low[node], high[node])) {
            return true;
        }
        int middle = order[node];
        return (middle == a || middle == b || !touches(points[a], points[b], points[middle], points[middle]))
                && isEmpty(a, b, from, node)
                && isEmpty(a, b, node + 1, to);
    }

    /** Whether the box's point that is nearest to the circle's centre is in or on the circle. */
    private static boolean touches(long[] a, long[] b, long[] least, long[] most) {
        long product = 0;
        for (int axis = 0; axis < a.length; axis++) {
            long nearest = Math.max(least[axis], Math.min(most[axis], (a[axis] + b[axis]) / 2));
            product += (a[axis] - nearest) * (b[axis] - nearest);
        }
        return product <= 0;
    }
}
