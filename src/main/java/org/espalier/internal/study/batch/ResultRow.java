package org.espalier.internal.study.batch;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.espalier.problem.Criterion;
import org.espalier.problem.Result;
import org.jspecify.annotations.Nullable;

/**
 * How one job stands. It keeps no instance or solution, so that a study of any size fits in memory.
 *
 * @param message the reason of a result, or why there is no result
 */
public record ResultRow(
        Job job, State state, String message, @Nullable Figures figures) {
    /** A result's status, or why there is no result; the gravest comes last. */
    public enum State {
        OPTIMAL,
        INFEASIBLE,
        FEASIBLE,
        UNKNOWN,
        PENDING,
        OUT_OF_MEMORY,
        BAD_INPUT,
        FAULT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The values of one point. */
    public record Values(Map<Criterion, BigDecimal> values, boolean proven) {}

    /**
     * What the table shows of a result.
     *
     * @param file the result's file, relative to the study's folder
     */
    public record Figures(int items, int edges, List<Values> points, Duration elapsed, String file) {}

    static ResultRow of(Job job, Result result, String file) {
        List<Values> points = result.points().stream()
                .map(point -> new Values(point.values(), point.proven()))
                .toList();
        return new ResultRow(
                job,
                State.valueOf(result.status().name()),
                Objects.requireNonNullElse(result.reason(), ""),
                new Figures(
                        result.instance().items().size(),
                        result.instance().edges().size(),
                        points,
                        result.elapsed(),
                        file));
    }

    public static ResultRow without(Job job, State state, String message) {
        return new ResultRow(job, state, message, null);
    }

    public List<Values> points() {
        return figures == null ? List.of() : figures.points();
    }
}
