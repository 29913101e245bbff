package org.espalier.internal.exact.pricing;

import java.util.Arrays;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;
import org.jspecify.annotations.Nullable;

/** Remembers a lower bound for a node of a diagram and the counts on the way to it. A new entry may push out an old one. */
final class VisitMemo {
    private static final int SLOT_BITS = 16;
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    // Three numbers a slot: the generation and the node, the counts, and the bound.
    private final long[] slots = new long[3 << SLOT_BITS];
    private long generation = 1;

    /**
     * A number for each item, such that their sum over a set within the limits tells all that the rules ask of it: its count
     * of each type, its weight and totals, and which items of together and apart it holds. Null if that does not fit in a long.
     */
    static long @Nullable [] keys(Problem problem, ClusterLimits limits) {
        long[] keys = new long[problem.items()];
        try {
            long digit = 1;
            for (int type = 0; type < problem.types().size(); type++) {
                long count = 0;
                for (int item = 0; item < keys.length; item++) {
                    keys[item] += problem.type(item) == type ? digit : 0;
                    count += problem.type(item) == type ? 1 : 0;
                }
                digit = Math.multiplyExact(
                        digit, 1 + Math.min(count, limits.size().max()));
            }
            if (problem.weighsItems()) {
                for (int item = 0; item < keys.length; item++) {
                    keys[item] += digit * problem.itemWeight(item);
                }
                digit = Math.multiplyExact(digit, 1 + limits.weight().max());
            }
            for (Quota quota : problem.quotas()) {
                for (int item = 0; item < keys.length; item++) {
                    keys[item] += digit * quota.amount(item);
                }
                digit = Math.multiplyExact(
                        digit, 1 + Math.max(0, quota.allowed().max()));
            }
            for (int item : Stream.concat(problem.together().stream(), problem.separated().stream())
                    .flatMapToInt(Arrays::stream)
                    .distinct()
                    .toArray()) {
                keys[item] += digit;
                digit = Math.multiplyExact(digit, 2);
            }
            return keys;
        } catch (ArithmeticException e) {
            return null;
        }
    }

    void clear() {
        generation++;
    }

    /** The bound, or {@link Long#MIN_VALUE} if none is remembered. */
    long get(int node, long key) {
        int slot = slot(node, key);
        return slots[slot] == tag(node) && slots[slot + 1] == key ? slots[slot + 2] : Long.MIN_VALUE;
    }

    void put(int node, long key, long bound) {
        int slot = slot(node, key);
        slots[slot] = tag(node);
        slots[slot + 1] = key;
        slots[slot + 2] = bound;
    }

    private long tag(int node) {
        return (generation << Integer.SIZE) | node;
    }

    private static int slot(int node, long key) {
        return 3 * (int) (((key * SPREAD + node) * SPREAD) >>> (Long.SIZE - SLOT_BITS));
    }
}
