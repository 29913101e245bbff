package org.espalier.internal.evaluation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Point;

/** A feasible solution with its scaled values. Only the evaluator makes one, so holding one shows that it passed. */
public final class Scored {
    private final Problem problem;
    private final Candidate candidate;
    private final long[] values;
    private final String origin;

    Scored(Problem problem, Candidate candidate, long[] values, String origin) {
        this.problem = problem;
        this.candidate = candidate;
        this.values = values;
        this.origin = origin;
    }

    public Candidate candidate() {
        return candidate;
    }

    /** What found the solution. */
    public String origin() {
        return origin;
    }

    /** The value of one of {@link Problem#criteria()}. */
    public long value(Criterion criterion) {
        return values[problem.criteria().indexOf(criterion)];
    }

    /** The values of {@link Problem#ranked()}. */
    public long[] ranked() {
        return Arrays.copyOf(values, problem.ranked().size());
    }

    /** Whether every value is within its bound. */
    public boolean keeps(Bounds bounds) {
        return bounds.limits().entrySet().stream().allMatch(limit -> value(limit.getKey()) <= limit.getValue());
    }

    /** Whether this is as good in every objective, and, where all of them tie, as good in the tie-breaks. */
    public boolean covers(Scored other) {
        for (int i = 0; i < problem.objectives().size(); i++) {
            if (values[i] > other.values[i]) {
                return false;
            }
        }
        return compareRanked(other) <= 0;
    }

    /** Compares the objectives and then the tie-breaks, lexicographically. */
    public int compareRanked(Scored other) {
        int ranked = problem.ranked().size();
        return Arrays.compare(values, 0, ranked, other.values, 0, ranked);
    }

    public Point toPoint(boolean proven) {
        Map<Criterion, BigDecimal> named = new LinkedHashMap<>();
        problem.ranked().forEach(criterion -> named.put(criterion, problem.decimal(criterion, value(criterion))));
        return new Point(named, proven, candidate.toSolution(problem), origin);
    }
}
