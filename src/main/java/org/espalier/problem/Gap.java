package org.espalier.problem;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * How far some solutions are from a front. Each figure is a range that holds the true value, and is one number where
 * the front is complete. Only the objectives count, not the tie-breaks. Where the model's method is {@link Method#LEX},
 * the front is the lexicographic optimum alone.
 *
 * @param complete whether the front is proven and lacks no point
 * @param reference the far corner of the box in which hypervolume is measured: in each objective, the front's worst
 *     value plus a tenth of it, rounded down, and at least two units of the last decimal place. Empty if no solution is known
 * @param subjects what was compared, in the order given
 */
public record Gap(boolean complete, Map<Criterion, BigDecimal> reference, List<Subject> subjects) {
    /** Copies the collections, keeping their order. */
    public Gap {
        reference = Collections.unmodifiableMap(new LinkedHashMap<>(reference));
        subjects = List.copyOf(subjects);
    }

    /** Whether a solution's values are a point of the true front. */
    public enum OnFront {
        /** It is proven that no solution is better. */
        YES,
        /** A better solution is known, or this one is infeasible. */
        NO,
        /** No better solution is known, but the unfinished front leaves room for one. */
        UNKNOWN;

        /** Returns {@code yes}, {@code no} or {@code unknown}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * The solutions of one heuristic or one file.
     *
     * @param name the name that it was given
     * @param points one entry per solution; none if a heuristic found none
     * @param missed the front's points that none of these solutions equals or beats
     * @param hypervolumeShare the share of the front's hypervolume that the feasible solutions reach, from 0 to 1, to
     *     six decimal places
     */
    public record Subject(String name, List<Entry> points, List<Point> missed, Range hypervolumeShare) {
        /** Copies the lists. */
        public Subject {
            points = List.copyOf(points);
            missed = List.copyOf(missed);
        }
    }

    /**
     * One solution against the front.
     *
     * @param evaluation its scores, the rules that it breaks, and any tree that was chosen for it
     * @param onFront whether it is on the true front
     * @param dominatedBy the front's points that are better than it
     * @param absolute per objective, how far the value can fall while no other objective rises; empty if the solution
     *     is infeasible. With {@link Method#LEX} it is the value less that of the optimum, which can be negative after
     *     the first objective, and has no lower end there until the optimum is proven
     * @param relative the absolute gap as a share of the solution's own value, to six decimal places. Where that value
     *     is 0, it is 0 if the absolute gap is, and else {@link Range#ANY}
     */
    public record Entry(
            Evaluation evaluation,
            OnFront onFront,
            List<Point> dominatedBy,
            Map<Criterion, Range> absolute,
            Map<Criterion, Range> relative) {
        /** Copies the collections, keeping their order. */
        public Entry {
            dominatedBy = List.copyOf(dominatedBy);
            absolute = Collections.unmodifiableMap(new LinkedHashMap<>(absolute));
            relative = Collections.unmodifiableMap(new LinkedHashMap<>(relative));
        }
    }
}
