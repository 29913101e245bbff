package org.espalier.internal.exact.heads;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.espalier.internal.model.Interval;

/** An amount that each item has, never negative, and whose total over each cluster must lie in a range. */
final class Resource {
    final long[] amounts;
    final long min;
    final long max;
    final long total;

    Resource(int items, IntToLongFunction amount, Interval allowed) {
        amounts = IntStream.range(0, items).mapToLong(amount).toArray();
        total = Arrays.stream(amounts).sum();
        min = Math.max(0, Math.min(total + 1, allowed.min()));
        max = Math.min(total, allowed.max());
    }

    /** The largest price of one unit, either way, that keeps all sums from overflowing. */
    long highestPrice() {
        return 4 * ScaledCosts.LARGEST / (total + 1);
    }

    /** The end of the range at which a price costs nothing: a reward for each unit serves the lower end. */
    long endFor(long price) {
        return price > 0 ? min : max;
    }
}
