package org.espalier.internal.exact.heads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.internal.model.Distances;
import org.espalier.internal.model.Problem;

/**
 * Splits a node into children that hold all its solutions between them, the most promising first. It decides how many heads
 * lie in ever smaller regions, and once all heads are known, which of them an item belongs to.
 */
final class HeadBranching {
    private static final double NOTICEABLE = 0.02;

    /** The candidates of a region that lie within a radius of one of them, and how many heads the relaxation has there. */
    private record Ball(int region, int centre, double radius, double heads, double score) {}

    private final Distances distances;
    private final double[] importance;

    HeadBranching(Distances distances, double[] importance) {
        this.distances = distances;
        this.importance = importance;
    }

    /** None if the node leaves no choice. */
    List<List<Region>> children(List<Region> regions, VolumeAscent ascent) {
        return Region.areDecided(regions) ? byItem(regions, ascent) : byHeads(regions, ascent.headShare);
    }

    private List<List<Region>> byHeads(List<Region> regions, double[] share) {
        Ball ball = IntStream.range(0, regions.size())
                .filter(r -> !regions.get(r).isDecided())
                .mapToObj(r -> bestBall(r, regions.get(r), share))
                .max(Comparator.comparingDouble(Ball::score))
                .orElseThrow();
        Region region = regions.get(ball.region);
        long[] from = distances.from(ball.centre);
        List<Territory> near = new ArrayList<>();
        List<Territory> far = new ArrayList<>();
        for (Territory territory : region.candidates()) {
            boolean within = territory.head() == ball.centre || length(from[territory.head()]) < ball.radius;
            (within ? near : far).add(territory);
        }
        return IntStream.rangeClosed(Math.max(0, region.heads() - far.size()), Math.min(region.heads(), near.size()))
                .boxed()
                .sorted(Comparator.comparingDouble(heads -> Math.abs(heads - ball.heads)))
                .map(heads -> {
                    List<Region> child = new ArrayList<>(regions);
                    child.set(ball.region, new Region(near, heads));
                    child.add(new Region(far, region.heads() - heads));
                    child.removeIf(part -> part.heads() == 0);
                    return child;
                })
                .toList();
    }

    /** A good ball holds a fraction of a head, and the relaxation has no head near its rim. It never holds all candidates. */
    private Ball bestBall(int r, Region region, double[] share) {
        List<Integer> heads = region.candidates().stream().map(Territory::head).toList();
        int likeliest = Collections.max(heads, Comparator.comparingDouble(head -> share[head]));
        Ball best = new Ball(r, likeliest, 0, share[likeliest], 0);
        List<Integer> used = new ArrayList<>(heads);
        used.removeIf(head -> share[head] < NOTICEABLE);
        for (int centre : List.copyOf(used)) {
            long[] from = distances.from(centre);
            used.sort(Comparator.comparingDouble(head -> length(from[head])));
            double within = 0;
            for (int at = 0; at + 1 < used.size(); at++) {
                within += share[used.get(at)];
                double inner = length(from[used.get(at)]);
                double outer = length(from[used.get(at + 1)]);
                double fraction = Math.abs(within - Math.rint(within));
                double score = fraction * fraction * (outer - inner);
                if (score > best.score) {
                    best = new Ball(r, centre, (inner + outer) / 2, within, score);
                }
            }
        }
        return best;
    }

    private double length(long distance) {
        return (double) (distance == Distances.UNREACHABLE ? distances.longest() : distance);
    }

    private List<List<Region>> byItem(List<Region> regions, VolumeAscent ascent) {
        int head = Problem.NONE;
        int item = Problem.NONE;
        double best = -1;
        for (Territory territory : Region.candidatesOf(regions)) {
            double[] share = ascent.memberShare(territory.head());
            for (int at = territory.required; at < territory.items.length; at++) {
                int open = territory.items[at];
                double score = Math.max(0, share[open] * (1 - share[open])) * importance[open];
                if (score > best) {
                    best = score;
                    head = territory.head();
                    item = open;
                }
            }
        }
        if (item == Problem.NONE) {
            return List.of();
        }
        boolean likely = ascent.memberShare(head)[item] >= 0.5;
        return List.of(decide(regions, head, item, likely), decide(regions, head, item, !likely));
    }

    private static List<Region> decide(List<Region> regions, int head, int item, boolean joins) {
        return regions.stream()
                .map(region -> region.map(territory -> {
                    boolean chosen = territory.head() == head;
                    return territory.narrowed(
                            other -> other != item || chosen == joins, other -> other == item && chosen && joins);
                }))
                .toList();
    }
}
