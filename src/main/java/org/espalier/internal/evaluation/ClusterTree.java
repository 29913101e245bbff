package org.espalier.internal.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ItemGraph;

/** The trees that a candidate's links make over its clusters. */
final class ClusterTree {
    final List<List<Integer>> near = new ArrayList<>();
    private final int[] roots;

    ClusterTree(ItemGraph graph, Candidate candidate) {
        roots = candidate.roots();
        for (int c = 0; c < candidate.clusters(); c++) {
            near.add(new ArrayList<>());
        }
        for (int link : candidate.links()) {
            int a = candidate.clusterOf()[graph.source(link)];
            int b = candidate.clusterOf()[graph.target(link)];
            near.get(a).add(b);
            near.get(b).add(a);
        }
    }

    IntStream degrees() {
        return near.stream().mapToInt(List::size);
    }

    /** Links from the nearest start to each cluster, or -1 where there is no path. */
    int[] distances(int... starts) {
        int[] distance = new int[near.size()];
        Arrays.fill(distance, -1);
        Deque<Integer> queue = new ArrayDeque<>();
        for (int start : starts) {
            distance[start] = 0;
            queue.add(start);
        }
        while (!queue.isEmpty()) {
            int cluster = queue.remove();
            for (int other : near.get(cluster)) {
                if (distance[other] < 0) {
                    distance[other] = distance[cluster] + 1;
                    queue.add(other);
                }
            }
        }
        return distance;
    }

    long depth() {
        return Arrays.stream(distances(roots)).max().orElseThrow();
    }

    /** A longest path has a highest cluster, and runs down from it to the deepest below two of its children. */
    long diameter() {
        int[] depth = distances(roots);
        int[] below = new int[depth.length];
        int longest = 0;
        for (int cluster : deepestFirst(depth)) {
            for (int child : children(cluster, depth)) {
                longest = Math.max(longest, below[cluster] + below[child] + 1);
                below[cluster] = Math.max(below[cluster], below[child] + 1);
            }
        }
        return longest;
    }

    long height(int wanted) {
        int[] depth = distances(roots);
        return IntStream.range(0, depth.length)
                .filter(c -> children(c, depth).isEmpty())
                .map(c -> Math.abs(depth[c] - wanted))
                .max()
                .orElseThrow();
    }

    long subtreeSpread() {
        int[] depth = distances(roots);
        int[] subtree = new int[depth.length];
        int worst = 0;
        for (int cluster : deepestFirst(depth)) {
            int[] sizes = children(cluster, depth).stream()
                    .mapToInt(child -> subtree[child])
                    .sorted()
                    .toArray();
            subtree[cluster] = 1 + Arrays.stream(sizes).sum();
            if (sizes.length > 0) {
                worst = Math.max(worst, sizes[sizes.length - 1] - (sizes.length == 1 ? 0 : sizes[0]));
            }
        }
        return worst;
    }

    List<Integer> children(int cluster, int[] depth) {
        return near.get(cluster).stream()
                .filter(other -> depth[other] > depth[cluster])
                .toList();
    }

    static List<Integer> deepestFirst(int[] depth) {
        return IntStream.range(0, depth.length)
                .boxed()
                .sorted(Comparator.comparingInt(c -> -depth[c]))
                .toList();
    }
}
