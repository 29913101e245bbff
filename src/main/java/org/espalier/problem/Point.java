package org.espalier.problem;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A feasible solution with its values.
 *
 * @param values the objectives and then the tie-breaks, in the model's order
 * @param proven whether the point is proven to be on the front, with the best tie-breaks
 * @param solution a solution that has these values
 * @param origin what found the solution, such as a heuristic's name
 */
public record Point(Map<Criterion, BigDecimal> values, boolean proven, Solution solution, String origin) {
    /** Copies the values, keeping their order. */
    public Point {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /**
     * Returns the value of an objective or tie-break, such as {@code "degree:3"}.
     *
     * @throws InputException if the model has no such objective or tie-break
     */
    public BigDecimal value(String criterion) {
        BigDecimal value = values.get(Criterion.parse(criterion));
        if (value == null) {
            throw new InputException(
                    "the point has no value for '" + criterion + "'; ask for one of " + values.keySet());
        }
        return value;
    }
}
