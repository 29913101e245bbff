package org.espalier.internal.exact.peeling;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known about splitting regions, under one set of limits. Only a finished search adds to it. */
final class KnownSplits {
    private record Task(BitSet region, int clusters) {}

    private static final int BYTES_PER_ENTRY = 200;
    private static final int SHARE_KEPT = 16;

    /** So many regions fill a quarter of the heap. */
    final long capacity;

    private final Map<Task, Long> lowerOf = new HashMap<>();
    private final Map<Task, Peeling.Split> bestOf = new HashMap<>();

    KnownSplits(int items) {
        capacity = Runtime.getRuntime().maxMemory() / 4 / (BYTES_PER_ENTRY + items / Byte.SIZE);
    }

    Peeling.@Nullable Split best(BitSet region, int clusters) {
        return bestOf.get(new Task(region, clusters));
    }

    long lower(BitSet region, int clusters) {
        return lowerOf.getOrDefault(new Task(region, clusters), 0L);
    }

    /** Takes the best split, or null if none is within the allowance. */
    void add(BitSet region, int clusters, long allowance, Peeling.@Nullable Split best) {
        if (size() < capacity) {
            if (best == null) {
                lowerOf.put(new Task(region, clusters), allowance + 1);
            } else {
                bestOf.put(new Task(region, clusters), best);
            }
        }
    }

    /** Many attempts may wait for a turn at once, so each keeps only a small memo meanwhile. */
    void rest() {
        if (size() > capacity / SHARE_KEPT) {
            lowerOf.clear();
            bestOf.clear();
        }
    }

    private int size() {
        return lowerOf.size() + bestOf.size();
    }
}
