package org.espalier.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.internal.model.ItemGraph;

/**
 * Places items so that drawn distances follow the numbers of edges between them. It minimises stress by stochastic
 * gradient descent, the method of Zheng, Pawar and Goodman. Each item heeds only its nearest items and some far-apart
 * pivots, so the work grows linearly. The seed is fixed: one graph always gets one layout.
 */
final class StressLayout {
    private static final int NEAREST = 40;
    private static final int MOST_PIVOTS = 150;
    private static final int FEWEST_PIVOTS = 30;
    private static final int PIVOT_PULLS = 400_000;
    private static final int ROUNDS = 60;
    private static final double LAST_RATE = 0.02;
    private static final int MOST_TRIES = 8;

    /** The item should lie this many units from its anchor. */
    private record Pull(int item, int anchor, int distance, double weight) {}

    private final ItemGraph graph;
    private final List<Pull> pulls = new ArrayList<>();
    private final Random random = new Random(1);

    private StressLayout(ItemGraph graph) {
        this.graph = graph;
    }

    /** For a connected graph. An edge is about one unit long, and the layout's long side is horizontal. */
    static List<Spot> of(ItemGraph graph) {
        StressLayout layout = new StressLayout(graph);
        layout.addPulls();
        // A descent can end with two branches crossed; small graphs can afford to keep the best of several.
        int tries = Math.max(1, Math.min(MOST_TRIES, 400 / graph.items()));
        List<Spot> best = layout.descend();
        for (int i = 1; i < tries; i++) {
            List<Spot> next = layout.descend();
            best = layout.stress(next) < layout.stress(best) ? next : best;
        }
        return levelled(best);
    }

    private void addPulls() {
        int items = graph.items();
        int pivots = Math.min(items, Math.max(FEWEST_PIVOTS, Math.min(MOST_PIVOTS, PIVOT_PULLS / items)));
        int[] toPivots = new int[items];
        Arrays.fill(toPivots, Integer.MAX_VALUE);
        int[] distance = new int[items];
        for (int p = 0; p < pivots; p++) {
            int pivot = IntStream.range(0, items).reduce(0, (a, b) -> toPivots[b] > toPivots[a] ? b : a);
            for (int item : nearest(pivot, items, distance)) {
                toPivots[item] = Math.min(toPivots[item], distance[item]);
                // A far pivot stands for all the items around it; a near one only for itself.
                addPull(item, pivot, distance[item], Math.min((double) items / pivots, distance[item] / 2.0 + 0.5));
            }
        }
        for (int item = 0; item < items && pivots < items; item++) {
            for (int other : nearest(item, NEAREST, distance)) {
                addPull(item, other, distance[other], 1);
            }
        }
        Collections.shuffle(pulls, random);
        // Fresh copies lie in memory in the order in which they are read.
        pulls.replaceAll(pull -> new Pull(pull.item, pull.anchor, pull.distance, pull.weight));
    }

    private void addPull(int item, int anchor, int distance, double strength) {
        if (item != anchor) {
            pulls.add(new Pull(item, anchor, distance, strength / distance / distance));
        }
    }

    /** The given number of items that are nearest to the start, whose distances are filled in. */
    private int[] nearest(int start, int count, int[] distance) {
        Arrays.fill(distance, -1);
        distance[start] = 0;
        int[] found = new int[count];
        found[0] = start;
        int size = 1;
        for (int head = 0; head < size && size < count; head++) {
            for (int other : graph.neighbours(found[head])) {
                if (distance[other] < 0 && size < count) {
                    distance[other] = distance[found[head]] + 1;
                    found[size++] = other;
                }
            }
        }
        return found;
    }

    private List<Spot> descend() {
        double[] x = random.doubles(graph.items()).toArray();
        double[] y = random.doubles(graph.items()).toArray();
        double firstRate = 1 / pulls.stream().mapToDouble(Pull::weight).min().orElse(1);
        for (int round = 0; round < ROUNDS; round++) {
            double rate = firstRate * StrictMath.pow(LAST_RATE / firstRate, round / (ROUNDS - 1.0));
            for (Pull pull : pulls) {
                double dx = x[pull.item] - x[pull.anchor];
                double dy = y[pull.item] - y[pull.anchor];
                double length = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
                double share = Math.min(1, rate * pull.weight) * (pull.distance - length) / length;
                x[pull.item] += share * dx;
                y[pull.item] += share * dy;
            }
        }
        return IntStream.range(0, x.length).mapToObj(i -> new Spot(x[i], y[i])).toList();
    }

    private double stress(List<Spot> spots) {
        double total = 0;
        for (Pull pull : pulls) {
            double error = spots.get(pull.item).distance(spots.get(pull.anchor)) - pull.distance;
            total += pull.weight * error * error;
        }
        return total;
    }

    /** Turns the layout so that the box around it is smallest, and lies on its long side. */
    private static List<Spot> levelled(List<Spot> spots) {
        List<Spot> best = spots;
        double least = Double.POSITIVE_INFINITY;
        for (int degrees = 0; degrees < 180; degrees++) {
            double cos = StrictMath.cos(Math.toRadians(degrees));
            double sin = StrictMath.sin(Math.toRadians(degrees));
            List<Spot> turned = spots.stream()
                    .map(spot -> new Spot(cos * spot.x() - sin * spot.y(), sin * spot.x() + cos * spot.y()))
                    .toList();
            Box box = Box.around(turned);
            if (box.halfWidth() >= box.halfHeight() && box.halfWidth() * box.halfHeight() < least) {
                best = turned;
                least = box.halfWidth() * box.halfHeight();
            }
        }
        return best;
    }
}
