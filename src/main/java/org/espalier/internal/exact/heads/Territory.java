package org.espalier.internal.exact.heads;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The items that the cluster of one head may hold, if that item is a head at all. It is immutable. */
final class Territory {
    /** The head comes first, and then the other required items. */
    final int[] items;

    /** So many of the items must be in the cluster. */
    final int required;

    Territory(int[] items, int required) {
        this.items = items;
        this.required = required;
    }

    static Territory whole(int head, int items) {
        int[] all = IntStream.range(0, items).toArray();
        all[head] = 0;
        all[0] = head;
        return new Territory(all, 1);
    }

    int head() {
        return items[0];
    }

    /** With only the allowed items, of which the needed ones are required; or null if a required one is not allowed. */
    @Nullable
    Territory narrowed(IntPredicate allowed, IntPredicate needed) {
        int[] front = new int[items.length];
        int[] back = new int[items.length];
        int fixed = 0;
        int open = 0;
        for (int at = 0; at < items.length; at++) {
            int item = items[at];
            if (at < required || needed.test(item)) {
                if (!allowed.test(item)) {
                    return null;
                }
                front[fixed++] = item;
            } else if (allowed.test(item)) {
                back[open++] = item;
            }
        }
        if (fixed == required && fixed + open == items.length) {
            return this;
        }
        System.arraycopy(back, 0, front, fixed, open);
        return new Territory(Arrays.copyOf(front, fixed + open), fixed);
    }
}
