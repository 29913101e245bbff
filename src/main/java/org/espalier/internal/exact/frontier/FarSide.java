package org.espalier.internal.exact.frontier;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.espalier.internal.model.Interval;

/**
 * What a whole stage of the opposite direction says of the edges that it has decided: their least sum, by their number of
 * links and by how they join the frontier into trees. A partition of the frontier is a long, which gives for each item,
 * in rising order, the first item of its tree.
 */
final class FarSide {
    private static final int BITS = 4;
    private static final int MASK = (1 << BITS) - 1;

    private final Interval clusters;
    private final int width;
    private final Map<Long, long[]> sumsByLinks = new HashMap<>();
    // For a partition of the near side, the least sums over all those that complete it.
    private final Map<Long, long[]> completing = new HashMap<>();

    FarSide(TreeQuestion question, Route route, Stage stage) {
        clusters = question.limits.clusters();
        width = stage.width;
        int[] rising = route.placesByItem(stage.done);
        Skeleton skeleton = new Skeleton(question);
        for (int number = 0; number < stage.skeletons.size(); number++) {
            if (stage.holds(number)) {
                stage.read(number, skeleton);
                long[] sums = sumsByLinks.computeIfAbsent(partition(skeleton, rising), unused -> never());
                sums[skeleton.links] = Math.min(sums[skeleton.links], stage.leastSum(number));
            }
        }
    }

    int partitions() {
        return sumsByLinks.size();
    }

    /** The least sum that the far side adds to a skeleton of the near side, whose places are given by rising item. */
    long least(Skeleton near, int[] rising) {
        long[] sums = completing.computeIfAbsent(partition(near, rising), this::completions);
        long least = RestBound.NEVER;
        for (long k = Math.max(clusters.min(), near.links + 1L); k <= clusters.max(); k++) {
            least = Math.min(least, sums[(int) k - 1 - near.links]);
        }
        return least;
    }

    private long[] completions(long near) {
        long[] least = never();
        int[] part = new int[width];
        sumsByLinks.forEach((far, sums) -> {
            if (makeTree(near, far, part)) {
                Arrays.setAll(least, links -> Math.min(least[links], sums[links]));
            }
        });
        return least;
    }

    /** Whether the two sides together join the frontier, and without a cycle. */
    private boolean makeTree(long near, long far, int[] part) {
        int trees = 0;
        for (int i = 0; i < width; i++) {
            part[i] = first(near, i);
            trees += part[i] == i ? 1 : 0;
        }
        for (int i = 0; i < width; i++) {
            int kept = part[first(far, i)];
            int absorbed = part[i];
            if (first(far, i) != i) {
                if (kept == absorbed) {
                    return false;
                }
                trees--;
                for (int j = 0; j < width; j++) {
                    part[j] = part[j] == absorbed ? kept : part[j];
                }
            }
        }
        return trees <= 1;
    }

    private static int first(long partition, int i) {
        return (int) (partition >>> (BITS * i)) & MASK;
    }

    private static long partition(Skeleton skeleton, int[] rising) {
        long partition = 0;
        for (int i = 0; i < rising.length; i++) {
            int first = 0;
            while (skeleton.treeAt(rising[first]) != skeleton.treeAt(rising[i])) {
                first++;
            }
            partition |= (long) first << (BITS * i);
        }
        return partition;
    }

    private long[] never() {
        long[] sums = new long[(int) clusters.max()];
        Arrays.fill(sums, RestBound.NEVER);
        return sums;
    }
}
