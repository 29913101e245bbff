package org.espalier.internal.geometry;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Points in space, halved again and again along the longest side of their box. */
final class KdTree {
    private static final int LEAF = 8;

    private final double[][] points;
    private final int[] order;
    private final Box root;

    /** The smallest box around the points at some places of the order. */
    final class Box {
        private final double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        private final double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        private final int from;
        private final int to;
        private final List<Box> halves;

        private Box(int from, int to, SplittableRandom random) {
            this.from = from;
            this.to = to;
            int longest = 0;
            for (int axis = 0; axis < 3; axis++) {
                for (int i = from; i < to; i++) {
                    low[axis] = Math.min(low[axis], points[order[i]][axis]);
                    high[axis] = Math.max(high[axis], points[order[i]][axis]);
                }
                longest = high[axis] - low[axis] > high[longest] - low[longest] ? axis : longest;
            }
            if (to - from <= LEAF) {
                halves = List.of();
            } else {
                int middle = (from + to) >>> 1;
                select(from, to - 1, middle, longest, random);
                halves = List.of(new Box(from, middle, random), new Box(middle, to, random));
            }
        }

        double squaredDistance(double[] point) {
            double sum = 0;
            for (int axis = 0; axis < 3; axis++) {
                double gap = Math.max(0, Math.max(low[axis] - point[axis], point[axis] - high[axis]));
                sum += gap * gap;
            }
            return sum;
        }

        /** Whether, seen from the eye, the whole box lies behind the plane that faces the eye at the given point. */
        boolean isBehind(double[] eye, double[] point) {
            double least = 0;
            for (int axis = 0; axis < 3; axis++) {
                double direction = point[axis] - eye[axis];
                least += direction * ((direction > 0 ? low[axis] : high[axis]) - point[axis]);
            }
            return least > 0;
        }
    }

    KdTree(double[][] points) {
        this.points = points;
        order = IntStream.range(0, points.length).toArray();
        root = new Box(0, points.length, new SplittableRandom(0));
    }

    /** Visits the points outside the skipped boxes, the nearer half of each box first. */
    void visit(double[] near, Predicate<Box> skip, IntConsumer visitor) {
        visit(root, near, skip, visitor);
    }

    private void visit(Box box, double[] near, Predicate<Box> skip, IntConsumer visitor) {
        if (skip.test(box)) {
            return;
        }
        if (box.halves.isEmpty()) {
            for (int i = box.from; i < box.to; i++) {
                visitor.accept(order[i]);
            }
            return;
        }
        int nearer =
                box.halves.get(0).squaredDistance(near) <= box.halves.get(1).squaredDistance(near) ? 0 : 1;
        visit(box.halves.get(nearer), near, skip, visitor);
        visit(box.halves.get(1 - nearer), near, skip, visitor);
    }

    /** Hoare's selection: afterwards no point before the wanted place is further along the axis than one after it. */
    private void select(int first, int last, int wanted, int axis, SplittableRandom random) {
        while (first < last) {
            double pivot = points[order[random.nextInt(first, last + 1)]][axis];
            int up = first;
            int down = last;
            while (up <= down) {
                while (points[order[up]][axis] < pivot) {
                    up++;
                }
                while (points[order[down]][axis] > pivot) {
                    down--;
                }
                if (up <= down) {
                    int moved = order[up];
                    order[up++] = order[down];
                    order[down--] = moved;
                }
            }
            first = wanted > down ? up : first;
            last = wanted < up ? down : last;
        }
    }
}
