package org.espalier.problem;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

    /**
     * Returns the proven gap of one of the points: for each objective, a value below which no solution lies that is no worse
     * in the other objectives. With {@link Method#LEX} it is no worse in the earlier objectives, and the map ends at the first
     * objective that could fall. A proven point gets its own values. The map is empty where the bounds rule nothing
     * out, as a heuristic's do.
     */
    public Map<Criterion, BigDecimal> lowerBounds(Point point) {
        boolean idle =
                bounds.stream().anyMatch(bound -> bound.values().stream().allMatch(value -> value.signum() == 0));
        if ((idle || bounds.isEmpty()) && !point.proven()) {
            return Map.of();
        }
        Map<Criterion, BigDecimal> lower = new LinkedHashMap<>();
        for (Criterion objective : model.objectives()) {
            BigDecimal own = valueOf(point.values(), objective);
            BigDecimal least = Stream.concat(
                            bounds.stream(),
                            points.stream().filter(Point::proven).map(Point::values))
                    .filter(other -> !point.proven()
                            && (model.method() == Method.LEX || isNoWorseBeside(objective, other, point)))
                    .map(other -> valueOf(other, objective))
                    .reduce(own, BigDecimal::min);
            lower.put(objective, least);
            if (model.method() == Method.LEX && least.compareTo(own) < 0) {
                break;
            }
        }
        return Collections.unmodifiableMap(lower);
    }

    private boolean isNoWorseBeside(Criterion free, Map<Criterion, BigDecimal> other, Point point) {
        return model.objectives().stream()
                .allMatch(objective -> objective.equals(free)
                        || valueOf(other, objective).compareTo(valueOf(point.values(), objective)) <= 0);
    }

    private static BigDecimal valueOf(Map<Criterion, BigDecimal> values, Criterion objective) {
        BigDecimal value = values.get(objective);
        if (value == null) {
            throw new InputException("there is no value for '" + objective + "'; give one of this result's points");
        }
        return value;
    }
}
