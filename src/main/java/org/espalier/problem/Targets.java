package org.espalier.problem;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A target in its two forms: a range for each type, or one count. */
final class Targets {
    private static final BigDecimal LARGEST_COUNT = BigDecimal.valueOf(1_000_000);

    private Targets() {}

    static Map<String, Range> checked(Map<String, Range> target) {
        target.forEach((type, range) -> {
            if (range.percent() != null
                    || Stream.of(range.min(), range.max())
                            .anyMatch(end -> end != null
                                    && (end.signum() < 0 || end.scale() > 0 || end.compareTo(LARGEST_COUNT) > 0))) {
                throw new InputException(
                        "the target asks for " + range + " items of type '" + type + "'; give a count from 0 to "
                                + LARGEST_COUNT + (range.isFixed() ? "" : ", or a range of such counts"));
            }
        });
        return Collections.unmodifiableMap(new TreeMap<>(target));
    }

    static Map<String, Range> ranges(Map<String, Integer> counts) {
        Map<String, Range> ranges = new TreeMap<>();
        counts.forEach((type, count) -> ranges.put(type, Range.exactly(count)));
        return ranges;
    }

    static Map<String, Integer> counts(Map<String, Range> ranges) {
        Map<String, Integer> counts = new TreeMap<>();
        ranges.forEach((type, range) -> {
            if (!range.isFixed()) {
                throw new IllegalStateException(
                        "the target has the range " + range + " for the type '" + type + "'; call targetRanges()");
            }
            counts.put(type, Objects.requireNonNull(range.min()).intValueExact());
        });
        return Collections.unmodifiableMap(counts);
    }
}
