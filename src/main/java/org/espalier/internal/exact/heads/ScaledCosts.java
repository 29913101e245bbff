package org.espalier.internal.exact.heads;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.HeadCosts;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What each item costs with each head, scaled by a power of two so that multipliers can be whole numbers and no sum
 * overflows. Costs are rounded down, so a bound on them is a bound on the true ones. Threads may share it.
 */
final class ScaledCosts {
    /** An item's number fits in so many bits. */
    static final int ITEM_BITS = 11;

    static final int MOST_CLUSTERS = 64;

    private static final int BITS = 42;

    /** No solution costs more, and no item's multiplier is further from 0. */
    static final long LARGEST = 1L << BITS;

    /** Above the value of every cluster under any multipliers, and yet small enough to be added up over the clusters. */
    static final long NEVER = LARGEST << (ITEM_BITS + 2);

    private final HeadCosts costs;
    private final int items;
    private final int shift;
    private final AtomicReferenceArray<long @Nullable []> rows;

    ScaledCosts(Problem problem, Part part) {
        costs = problem.headCosts(part);
        items = problem.items();
        shift = BITS - (Long.SIZE - Long.numberOfLeadingZeros(costs.largestSum()));
        rows = new AtomicReferenceArray<>(items);
    }

    /** By item. Callers must not change the array. */
    long[] around(int head) {
        long[] row = rows.get(head);
        if (row == null) {
            row = new long[items];
            Arrays.setAll(row, item -> scaled(costs.of(item, head)));
            rows.set(head, row);
        }
        return row;
    }

    /** No solution's true cost is higher. */
    long largestSum() {
        return costs.largestSum();
    }

    /** A solution whose true cost is at most the given one has at most this scaled cost. */
    long scaled(long cost) {
        return shift >= 0 ? cost << shift : cost >> -shift;
    }

    /** A solution whose scaled cost is at least the given one has at least this true cost. */
    long unscaled(long scaled) {
        long within = Math.max(0, Math.min(LARGEST, scaled));
        return shift >= 0 ? -(-within >> shift) : within << -shift;
    }
}
