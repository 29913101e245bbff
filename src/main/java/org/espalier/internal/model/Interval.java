package org.espalier.internal.model;

/** The whole numbers from min to max. It is empty where min exceeds max. */
public record Interval(long min, long max) {
    public boolean contains(long value) {
        return min <= value && value <= max;
    }

    public boolean isEmpty() {
        return min > max;
    }

    public boolean isFixed() {
        return min == max;
    }

    public Interval within(long low, long high) {
        return new Interval(/* min= */ Math.max(min, low), /* max= */ Math.min(max, high));
    }
}
