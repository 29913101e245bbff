package org.espalier.internal.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.espalier.problem.Criterion;

/** How values are spelled on the terminal. */
final class Phrases {
    private Phrases() {}

    /** As in "(1, 2)". */
    static String vector(Collection<BigDecimal> values) {
        return values.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(", ", "(", ")"));
    }

    /** The values of these criteria, as in "(1, 2)". */
    static String vector(Map<Criterion, BigDecimal> values, List<Criterion> criteria) {
        return vector(criteria.stream().map(values::get).toList());
    }

    /** As in "A=3,B=1", the form that --target reads. */
    static String counts(Map<String, ?> counts) {
        return counts.entrySet().stream()
                .map(count -> count.getKey() + "=" + count.getValue())
                .collect(Collectors.joining(","));
    }

    static String joined(Collection<?> values, String separator) {
        return values.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }

    static String seconds(Duration time) {
        return BigDecimal.valueOf((time.toMillis() + 50) / 100, 1).toPlainString() + " s";
    }
}
