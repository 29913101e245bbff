package org.espalier;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a run stands.
 *
 * @param elapsed the time since the run began
 * @param step the current subproblem, such as "wiring with balance&lt;=2"
 * @param lower the proven lower bound of the subproblem's objective, if it has one
 * @param upper the best value found for the subproblem's objective, if there is one
 * @param points the objective values of the non-dominated solutions so far
 * @param proven how many points are proven so far
 */
public record Progress(
        Duration elapsed,
        String step,
        @Nullable BigDecimal lower,
        @Nullable BigDecimal upper,
        List<List<BigDecimal>> points,
        int proven) {
    /** Copies the points. */
    public Progress {
        points = points.stream().map(List::copyOf).toList();
    }
}
