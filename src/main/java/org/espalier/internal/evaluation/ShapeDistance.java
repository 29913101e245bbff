package org.espalier.internal.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.ItemGraph;

/**
 * The fewest links that miss the required tree, over all placings of the clusters on it. This is NP-hard in general,
 * so it is a search that allows one more miss in each round. Chains and stars have direct formulas.
 */
final class ShapeDistance {
    private static final long MOST_STEPS = 30_000_000;
    private static final long STEPS_BETWEEN_CLOCK_READINGS = 200_000;
    private static final int MOST_CLUSTERS = 1_000;

    private final ItemGraph shape;
    private final Budget budget;
    private final int k;
    private final int[][] children;
    private final int[] placeOf;
    private final boolean[] taken;
    // Clusters that wait for a place, with their parents. Those cut from their parent wait until the rest is placed.
    private final int[] order;
    private final int[] parent;
    private final int[] loose;
    private final int[] twinClass;
    private final Map<List<Integer>, Integer> classes = new HashMap<>();
    private final Map<Integer, Integer> branchClasses = new HashMap<>();
    private long steps;
    private long nextClockReading = STEPS_BETWEEN_CLOCK_READINGS;

    private ShapeDistance(ClusterTree tree, ItemGraph shape, int start, Budget budget) {
        this.budget = budget;
        this.shape = shape;
        k = shape.items();
        int[] depth = tree.distances(start);
        children = new int[k][];
        parent = new int[k];
        twinClass = new int[k];
        for (int cluster : ClusterTree.deepestFirst(depth)) {
            List<Integer> below = tree.children(cluster, depth);
            children[cluster] = below.stream()
                    .sorted(Comparator.comparingInt(child -> -twinClass[child]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            twinClass[cluster] = classOf(
                    below.stream().map(child -> twinClass[child]).sorted().toList());
            below.forEach(child -> parent[child] = cluster);
        }
        placeOf = new int[k];
        taken = new boolean[k];
        order = new int[k];
        loose = new int[k];
        loose[0] = start;
    }

    static long of(ClusterTree tree, ItemGraph shape, Budget budget) {
        int k = shape.items();
        int[] wanted = IntStream.range(0, k)
                .map(place -> shape.incident(place).length)
                .sorted()
                .toArray();
        int[] degrees = tree.degrees().sorted().toArray();
        if (wanted[k - 1] == k - 1) {
            return k - 1L - degrees[k - 1];
        }
        if (wanted[k - 1] == 2) {
            return k - 1L - linksOnDisjointPaths(tree);
        }
        if (k > MOST_CLUSTERS) {
            throw new ScoringLimitException(k);
        }
        int hub = IntStream.range(0, k)
                .filter(c -> tree.near.get(c).size() == degrees[k - 1])
                .findFirst()
                .orElseThrow();
        ShapeDistance search = new ShapeDistance(tree, shape, hub, budget);
        // A cluster keeps no more links than its place has edges, and sorted degrees pair up best.
        int misses = k
                - 1
                - IntStream.range(0, k)
                                .map(i -> Math.min(wanted[i], degrees[i]))
                                .sum()
                        / 2;
        while (!search.place(0, 0, 0, 1, misses)) {
            misses++;
        }
        return misses;
    }

    /** Taking links from the leaves up, while both ends have room, is optimal on a tree. */
    private static int linksOnDisjointPaths(ClusterTree tree) {
        int[] depth = tree.distances(0);
        int[] used = new int[depth.length];
        int kept = 0;
        for (int cluster : ClusterTree.deepestFirst(depth)) {
            used[cluster] = (int) Math.min(
                    2,
                    tree.children(cluster, depth).stream()
                            .filter(child -> used[child] < 2)
                            .count());
            kept += used[cluster];
        }
        return kept;
    }

    /** Places order[next..queued), and then loose[nextLoose..looseCount), with at most so many more misses. */
    private boolean place(int next, int queued, int nextLoose, int looseCount, int misses) {
        if (++steps >= nextClockReading) {
            if (steps > MOST_STEPS || budget.spent()) {
                throw new ScoringLimitException(k);
            }
            nextClockReading = steps + STEPS_BETWEEN_CLOCK_READINGS;
        }
        if (next == queued) {
            return nextLoose == looseCount || placeLoose(next, nextLoose, looseCount, misses);
        }
        int cluster = order[next];
        int above = placeOf[parent[cluster]];
        // Swapping two like siblings changes nothing, so the later one takes the later place, or misses too.
        boolean twin = next > 0
                && parent[order[next - 1]] == parent[cluster]
                && twinClass[order[next - 1]] == twinClass[cluster];
        int after = twin ? placeOf[order[next - 1]] : -1;
        for (int place : shape.neighbours(above)) {
            if (!taken[place]
                    && place > after
                    && !mirrorsEarlierBranch(above, place, after)
                    && tryPlace(cluster, place, next + 1, queued, nextLoose, looseCount, misses)) {
                return true;
            }
        }
        if (misses == 0) {
            return false;
        }
        placeOf[cluster] = k;
        loose[looseCount] = cluster;
        return place(next + 1, queued, nextLoose, looseCount + 1, misses - 1);
    }

    private boolean placeLoose(int next, int nextLoose, int looseCount, int misses) {
        int cluster = loose[nextLoose];
        for (int place = 0; place < k; place++) {
            if (!taken[place] && tryPlace(cluster, place, next, next, nextLoose + 1, looseCount, misses)) {
                return true;
            }
        }
        return false;
    }

    private boolean tryPlace(int cluster, int place, int next, int queued, int nextLoose, int looseCount, int misses) {
        int room = 0;
        for (int other : shape.neighbours(place)) {
            room += taken[other] ? 0 : 1;
        }
        if (children[cluster].length - room > misses) {
            return false;
        }
        taken[place] = true;
        placeOf[cluster] = place;
        System.arraycopy(children[cluster], 0, order, queued, children[cluster].length);
        boolean placed = place(next, queued + children[cluster].length, nextLoose, looseCount, misses);
        taken[place] = false;
        return placed;
    }

    /** Two like branches of the shape that are both still empty lead to the same outcomes, so one is tried. */
    private boolean mirrorsEarlierBranch(int from, int place, int after) {
        for (int other : shape.neighbours(from)) {
            if (other > after
                    && other < place
                    && !taken[other]
                    && branchClass(from, other) == branchClass(from, place)
                    && isEmpty(from, other)
                    && isEmpty(from, place)) {
                return true;
            }
        }
        return false;
    }

    private boolean isEmpty(int from, int place) {
        steps++;
        for (int other : shape.neighbours(place)) {
            if (other != from && !isEmpty(place, other)) {
                return false;
            }
        }
        return !taken[place];
    }

    private int branchClass(int from, int place) {
        Integer known = branchClasses.get(from * k + place);
        if (known == null) {
            List<Integer> below = new ArrayList<>();
            for (int other : shape.neighbours(place)) {
                if (other != from) {
                    below.add(branchClass(place, other));
                }
            }
            Collections.sort(below);
            known = classOf(below);
            branchClasses.put(from * k + place, known);
        }
        return known;
    }

    private int classOf(List<Integer> childClasses) {
        return classes.computeIfAbsent(childClasses, key -> classes.size());
    }
}
