package org.espalier.internal.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.espalier.problem.Range;

/** The wanted make-up of a cluster: for each type, the counts that do not deviate. It is immutable. */
public final class Target {
    private final int[] fewest;
    private final int[] most;

    /** A type that is not named has a count of 0. An open upper end stands at the number of items. */
    Target(Map<String, Range> wanted, List<String> types, int items) {
        List<Range> ranges = types.stream()
                .map(type -> wanted.getOrDefault(type, Range.exactly(0)))
                .toList();
        fewest = ranges.stream()
                .mapToInt(range -> range.min() == null ? 0 : range.min().intValueExact())
                .toArray();
        most = new int[fewest.length];
        Arrays.setAll(most, type -> {
            BigDecimal end = ranges.get(type).max();
            return Math.max(fewest[type], end == null ? items : Math.min(items, end.intValueExact()));
        });
    }

    public int types() {
        return fewest.length;
    }

    public int fewest(int type) {
        return fewest[type];
    }

    public int most(int type) {
        return most[type];
    }

    /** Whether it has one count for each type. */
    public boolean isFixed() {
        return Arrays.equals(fewest, most);
    }

    /** The sizes of the clusters that do not deviate. */
    public Interval size() {
        return new Interval(
                Arrays.stream(fewest).asLongStream().sum(),
                Arrays.stream(most).asLongStream().sum());
    }

    /** How far the count lies outside the type's range. */
    public long deviation(int type, long count) {
        return Math.max(0, Math.max(fewest[type] - count, count - most[type]));
    }

    /** By how much one more item of the type changes the deviation of a cluster that has so many: -1, 0 or 1. */
    public int change(int type, long count) {
        return count < fewest[type] ? -1 : count < most[type] ? 0 : 1;
    }
}
