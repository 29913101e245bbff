package org.espalier.internal.exact.frontier;

import java.util.Arrays;

/**
 * The first entries of one skeleton that were kept. A later entry has no lower sum, so it is of no use if one of them has a
 * dominating load in every open cluster. For each cluster and load, a set of bits says which entries dominate there.
 */
final class Dominators {
    private static final int WORDS = 16;

    private final Loads loads;
    private final long[] bits;
    // A set of bits is empty unless its stamp is the current one.
    private final int[] stamps;
    private final int[] sets = new int[Skeleton.MOST_OPEN];
    private int stamp;
    private int open;
    private int count;

    Dominators(Loads loads) {
        this.loads = loads;
        stamps = new int[Skeleton.MOST_OPEN * loads.count()];
        bits = new long[stamps.length * WORDS];
    }

    void clear(int openClusters) {
        open = openClusters;
        count = 0;
        stamp++;
    }

    /** Whether none dominates the entry with these loads. If so, it may become one of them. */
    boolean admits(char[] slices, int start) {
        if (dominate(slices, start)) {
            return false;
        }
        if (count < WORDS * Long.SIZE) {
            for (int cluster = 0; cluster < open; cluster++) {
                for (char load : loads.dominatedBy(slices[start + cluster])) {
                    mark(cluster * loads.count() + load);
                }
            }
            count++;
        }
        return true;
    }

    private boolean dominate(char[] slices, int start) {
        for (int cluster = 0; cluster < open; cluster++) {
            int set = cluster * loads.count() + slices[start + cluster];
            if (stamps[set] != stamp) {
                return false;
            }
            sets[cluster] = set * WORDS;
        }
        for (int word = 0; word * Long.SIZE < count; word++) {
            long all = -1;
            for (int cluster = 0; cluster < open; cluster++) {
                all &= bits[sets[cluster] + word];
            }
            if (all != 0) {
                return true;
            }
        }
        return false;
    }

    private void mark(int set) {
        if (stamps[set] != stamp) {
            stamps[set] = stamp;
            Arrays.fill(bits, set * WORDS, (set + 1) * WORDS, 0);
        }
        bits[set * WORDS + count / Long.SIZE] |= 1L << count;
    }
}
