package org.espalier.problem;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a run.
 *
 * @param instance what was solved
 * @param model the model, with its defaults filled in and its items named by id
 * @param status what is established
 * @param points the solutions, sorted by their values
 * @param bounds lower bounds on what is still missing, each with a value for every objective: each point of the true
 *     front is a proven point, or is at least as large in every objective as one of these. Empty if nothing is missing
 * @param reason why the model is infeasible, or why the run stopped early and what would help
 * @param notes what else a reader must know, such as rounded weights
 * @param solver the engine that did the work, with its version
 * @param elapsed the time that the run took
 */
public record Result(
        Instance instance,
        Model model,
        Status status,
        List<Point> points,
        List<Map<Criterion, BigDecimal>> bounds,
        @Nullable String reason,
        List<String> notes,
        String solver,
        Duration elapsed) {
    /** Copies the lists. */
    public Result {
        points = List.copyOf(points);
        bounds = bounds.stream()
                .map(bound -> Collections.unmodifiableMap(new LinkedHashMap<>(bound)))
                .toList();
        notes = List.copyOf(notes);
    }
}
