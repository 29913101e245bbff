package org.espalier.internal.exact.pricing;

import java.util.Arrays;
import org.espalier.internal.model.ClusterCost;
import org.espalier.internal.model.ClusterCost.Part;
import org.jspecify.annotations.Nullable;

/** A column of the master: a connected cluster, matched with an earlier cluster or with none. It is immutable. */
final class Pattern {
    /** In rising order. */
    final int[] items;
    /** The earlier cluster, or {@link Problem#NONE}. */
    final int match;

    final long weight;
    private final long[] amounts;
    private final int hash;

    /** The amounts are by {@link Part}. */
    Pattern(int[] items, int match, long weight, long[] amounts) {
        this.items = items;
        this.match = match;
        this.weight = weight;
        this.amounts = amounts;
        hash = 1_000_003 * Arrays.hashCode(items) + match;
    }

    /** The part's place in an array of amounts or of rates. */
    @SuppressWarnings("EnumOrdinal")
    static int place(Part part) {
        return part.ordinal();
    }

    long amount(Part part) {
        return amounts[place(part)];
    }

    long cost(ClusterCost cost) {
        long sum = 0;
        for (Part part : cost.parts()) {
            sum += amount(part);
        }
        return sum;
    }

    /** The sum of the amounts, each times the rate of its part. */
    long cost(long[] rates) {
        long sum = 0;
        for (int part = 0; part < amounts.length; part++) {
            sum += rates[part] * amounts[part];
        }
        return sum;
    }

    boolean holds(int item) {
        return Arrays.binarySearch(items, item) >= 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pattern that && match == that.match && Arrays.equals(items, that.items);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
