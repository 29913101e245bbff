package org.espalier.internal.exact.peeling;

import java.util.Arrays;

/**
 * Sets of labels on a circle. A set is an array with the first and the last label of each of its runs, in rising order.
 * A union may hold more labels than its parts, but never fewer.
 */
final class LabelSets {
    static final long[] EMPTY = {};

    private final long modulus;
    private final long blur;
    private long[] union = new long[16];
    private long[] merged = new long[16];
    private long[] shifted = new long[16];
    private int size;

    /** A union fills each gap of up to {@code blur} labels, which keeps its runs few. */
    LabelSets(long modulus, long blur) {
        this.modulus = modulus;
        this.blur = blur;
    }

    /** Whether the set has a label from {@code first} to {@code first + width}, going round the circle. */
    static boolean meets(long[] set, long first, long width, long modulus) {
        int low = 0;
        int high = set.length / 2;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (set[2 * middle + 1] < first) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return 2 * low < set.length ? set[2 * low] <= first + width : low > 0 && set[0] + modulus <= first + width;
    }

    /** Adds the set, turned by the shift, to the union. */
    void add(long[] set, long shift) {
        int count = turn(set, shift);
        if (merged.length < size + count) {
            merged = new long[2 * (size + count)];
        }
        int end = 0;
        for (int i = 0, j = 0; i < size || j < count; ) {
            long first;
            long last;
            if (j == count || (i < size && union[i] <= shifted[j])) {
                first = union[i++];
                last = union[i++];
            } else {
                first = shifted[j++];
                last = shifted[j++];
            }
            if (end > 0 && first - merged[end - 1] - 1 <= blur) {
                merged[end - 1] = Math.max(merged[end - 1], last);
            } else {
                merged[end++] = first;
                merged[end++] = last;
            }
        }
        long[] spare = union;
        union = merged;
        merged = spare;
        size = end;
    }

    /** Returns the union, and begins another. */
    long[] take() {
        long[] set = size == 0 ? EMPTY : Arrays.copyOf(union, size);
        size = 0;
        return set;
    }

    private int turn(long[] set, long shift) {
        if (shifted.length < set.length + 2) {
            shifted = new long[2 * set.length + 2];
        }
        int wrapping = set.length;
        while (wrapping > 0 && set[wrapping - 1] + shift >= modulus) {
            wrapping--;
        }
        // The circle may end within a run, which then falls in two.
        boolean divides = wrapping % 2 == 1;
        int count = 0;
        if (divides) {
            shifted[count++] = 0;
        }
        for (int i = wrapping; i < set.length; i++) {
            shifted[count++] = set[i] + shift - modulus;
        }
        for (int i = 0; i < wrapping; i++) {
            shifted[count++] = set[i] + shift;
        }
        if (divides) {
            shifted[count++] = modulus - 1;
        }
        return count;
    }
}
