package org.espalier.internal.study.gap;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Evaluation;
import org.espalier.problem.Gap;
import org.espalier.problem.Gap.OnFront;
import org.espalier.problem.InputException;
import org.espalier.problem.Method;
import org.espalier.problem.Point;
import org.espalier.problem.Range;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the true front, in scaled values. It lies between two sets: it is at least as good as each value
 * that some solution reaches, and each of its points is at least as large as one of the hopes.
 */
final class ReferenceFront {
    private static final int PLACES = 6;
    private static final int MARGINS_PER_VALUE = 10;
    // With a margin of 1, a solution that is one item or one link off would have no volume.
    private static final int LEAST_MARGIN = 2;

    private final Problem problem;
    private final List<Criterion> objectives;
    private final Result result;
    private final boolean lex;
    private final List<long[]> reached = new ArrayList<>();
    private final List<long[]> hopes = new ArrayList<>();
    private final long[] reference;

    ReferenceFront(Problem problem, Result result, Map<String, List<Evaluation>> subjects) {
        this.problem = problem;
        this.objectives = problem.objectives();
        this.result = result;
        lex = problem.model().method() == Method.LEX;
        for (Point point : result.points()) {
            requireTrue(point);
            reached.add(scaled(point.values()));
            if (point.proven()) {
                hopes.add(scaled(point.values()));
            }
        }
        result.bounds().forEach(bound -> hopes.add(scaled(bound)));
        if (result.bounds().isEmpty() && !isComplete()) {
            hopes.add(new long[objectives.size()]);
        }
        subjects.forEach((name, evaluations) -> feasible(evaluations).forEach(values -> {
            requireNoRefutation("a solution of '" + name + "'", values);
            reached.add(values);
        }));
        result.points().forEach(point -> requireNoRefutation("one of its own points", scaled(point.values())));
        // The subjects set the reference only where the front cannot, so that shares compare across studies.
        reference = beyond(
                result.points().isEmpty()
                        ? reached
                        : reached.subList(0, result.points().size()));
    }

    boolean isComplete() {
        return result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
    }

    Map<Criterion, BigDecimal> reference() {
        Map<Criterion, BigDecimal> named = new LinkedHashMap<>();
        for (int i = 0; i < reference.length; i++) {
            named.put(objectives.get(i), problem.decimal(objectives.get(i), reference[i]));
        }
        return named;
    }

    Gap.Subject subject(String name, List<Evaluation> evaluations) {
        List<long[]> own = feasible(evaluations);
        List<Point> missed = result.points().stream()
                .filter(point -> own.stream().noneMatch(values -> asGood(values, scaled(point.values()))))
                .toList();
        return new Gap.Subject(name, evaluations.stream().map(this::entry).toList(), missed, share(own));
    }

    private Gap.Entry entry(Evaluation evaluation) {
        if (!evaluation.feasible()) {
            return new Gap.Entry(evaluation, OnFront.NO, List.of(), Map.of(), Map.of());
        }
        long[] values = scaled(evaluation.scores());
        OnFront onFront = OnFront.NO;
        if (reached.stream().noneMatch(other -> better(other, values))) {
            onFront = isProven(values) || hopes.stream().noneMatch(hope -> better(hope, values))
                    ? OnFront.YES
                    : OnFront.UNKNOWN;
        }
        Map<Criterion, Range> absolute = new LinkedHashMap<>();
        Map<Criterion, Range> relative = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            Criterion objective = objectives.get(i);
            Range gap = onFront == OnFront.YES ? Range.exactly(0) : gap(values, i);
            absolute.put(objective, gap);
            relative.put(objective, relative(gap, problem.decimal(objective, values[i])));
        }
        List<Point> dominatedBy = result.points().stream()
                .filter(point -> better(scaled(point.values()), values))
                .toList();
        return new Gap.Entry(evaluation, onFront, dominatedBy, absolute, relative);
    }

    /** The best value among all that is as good as the solution is that of a front point, and so between the sets. */
    private Range gap(long[] values, int objective) {
        Criterion criterion = objectives.get(objective);
        if (lex) {
            long[] optimum = provenOptimum();
            if (optimum.length > 0) {
                BigDecimal gap = problem.decimal(criterion, values[objective] - optimum[objective]);
                return new Range(gap, gap);
            }
        }
        return new Range(
                lex && objective > 0 ? null : problem.decimal(criterion, fall(reached, values, objective)),
                problem.decimal(criterion, fall(hopes, values, objective)));
    }

    private long fall(List<long[]> others, long[] values, int objective) {
        return others.stream()
                .filter(other -> asGood(other, values))
                .mapToLong(other -> values[objective] - other[objective])
                .max()
                .orElseThrow();
    }

    private Range share(List<long[]> own) {
        if (own.isEmpty()) {
            return Range.exactly(0);
        }
        if (lex) {
            return shareOfOptimum(own);
        }
        BigInteger volume = Hypervolume.of(own, reference);
        return ratio(
                volume,
                Hypervolume.of(Stream.concat(hopes.stream(), reached.stream()).toList(), reference),
                Hypervolume.of(reached, reference));
    }

    /** Only what the optimum dominates counts, since another solution may be lower in a later objective. */
    private Range shareOfOptimum(List<long[]> own) {
        long[] optimum = provenOptimum();
        if (optimum.length == 0) {
            return Range.between(0, 1);
        }
        List<long[]> clipped = new ArrayList<>();
        for (long[] values : own) {
            long[] worse = new long[values.length];
            Arrays.setAll(worse, i -> Math.max(values[i], optimum[i]));
            clipped.add(worse);
        }
        BigInteger whole = Hypervolume.of(List.of(optimum), reference);
        return ratio(Hypervolume.of(clipped, reference), whole, whole);
    }

    /** The lexicographic optimum, or no values if it is not proven. */
    private long[] provenOptimum() {
        return reached.stream()
                .filter(values -> isProven(values) || hopes.stream().noneMatch(hope -> better(hope, values)))
                .findFirst()
                .orElse(new long[0]);
    }

    /** One number is rounded down, so that only the whole front shows as 1. A range is rounded outward. */
    private static Range ratio(BigInteger part, BigInteger largestWhole, BigInteger smallestWhole) {
        BigDecimal volume = new BigDecimal(part);
        BigDecimal low = volume.divide(new BigDecimal(largestWhole), PLACES, RoundingMode.FLOOR);
        return new Range(
                low,
                largestWhole.equals(smallestWhole)
                        ? low
                        : volume.divide(new BigDecimal(smallestWhole), PLACES, RoundingMode.CEILING));
    }

    /** One number is rounded away from 0, so that only no gap shows as 0. A range is rounded outward. */
    private static Range relative(Range gap, BigDecimal value) {
        if (value.signum() == 0) {
            return gap.equals(Range.exactly(0)) ? gap : Range.ANY;
        }
        return new Range(
                divided(gap.min(), value, gap.isFixed() ? RoundingMode.UP : RoundingMode.FLOOR),
                divided(gap.max(), value, gap.isFixed() ? RoundingMode.UP : RoundingMode.CEILING));
    }

    private static @Nullable BigDecimal divided(@Nullable BigDecimal end, BigDecimal value, RoundingMode rounding) {
        return end == null ? null : end.divide(value, PLACES, rounding);
    }

    private long[] beyond(List<long[]> points) {
        long[] corner = new long[points.isEmpty() ? 0 : objectives.size()];
        Arrays.setAll(corner, i -> {
            long worst = points.stream().mapToLong(point -> point[i]).max().orElseThrow();
            return worst + Math.max(LEAST_MARGIN, worst / MARGINS_PER_VALUE);
        });
        return corner;
    }

    private boolean asGood(long[] a, long[] b) {
        return lex ? Arrays.compare(a, b) <= 0 : Hypervolume.covers(a, b, a.length);
    }

    private boolean better(long[] a, long[] b) {
        return asGood(a, b) && !Arrays.equals(a, b);
    }

    private boolean isProven(long[] values) {
        return proven().anyMatch(point -> Arrays.equals(point, values));
    }

    private Stream<long[]> proven() {
        return result.points().stream().filter(Point::proven).map(point -> scaled(point.values()));
    }

    private List<long[]> feasible(List<Evaluation> evaluations) {
        return evaluations.stream()
                .filter(Evaluation::feasible)
                .map(evaluation -> scaled(evaluation.scores()))
                .toList();
    }

    /** An objective without a value has the bound that always holds. */
    private long[] scaled(Map<Criterion, BigDecimal> values) {
        return objectives.stream()
                .mapToLong(objective -> problem.scaled(objective, values.getOrDefault(objective, BigDecimal.ZERO)))
                .toArray();
    }

    /** A saved front may have been edited, or belong to other data. */
    private void requireTrue(Point point) {
        Evaluation verdict = new Evaluator(problem).check(point.solution());
        if (!verdict.feasible() || !Arrays.equals(scaled(verdict.scores()), scaled(point.values()))) {
            throw new InputException("the front's point " + point.values().values()
                    + (verdict.feasible()
                            ? " does not have the values of its solution"
                            : " is infeasible (" + verdict.violations().get(0) + ")")
                    + "; solve the instance again");
        }
    }

    private void requireNoRefutation(String source, long[] values) {
        if (hopes.stream().noneMatch(hope -> asGood(hope, values))
                || proven().anyMatch(point -> better(values, point))) {
            throw new InputException(
                    "the front is wrong: " + source + " is feasible, and better than what the front"
                            + " claims to have proven. Solve the instance again, and if that gives the same front, report the fault");
        }
    }
}
