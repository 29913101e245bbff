package org.espalier.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.evaluation.Archive;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;

/**
 * All that a run has established: solutions, and bounds that no solution keeps. It carries both from one subproblem to
 * the next, and checks each against the other, so that a solver's false proof is a fault and never an answer. Threads
 * may share it.
 */
final class Knowledge {
    /** The lower bound where there is no solution. */
    static final long NO_SOLUTION = Long.MAX_VALUE;

    final Archive archive = new Archive();
    final CountingBounds counting;

    private final Problem problem;
    private final List<Bounds> empty = new ArrayList<>();

    Knowledge(Problem problem, boolean useFloors) {
        this.problem = problem;
        counting = new CountingBounds(problem, useFloors);
    }

    synchronized void add(Scored solution) {
        empty.forEach(bounds -> requireNoClash(solution, bounds));
        archive.add(solution);
    }

    /** Records the proof that no solution keeps these bounds. */
    synchronized void ruleOut(Bounds bounds) {
        archive.solutions().forEach(solution -> requireNoClash(solution, bounds));
        if (empty.stream().noneMatch(bounds::implies)) {
            empty.removeIf(known -> known.implies(bounds));
            empty.add(bounds);
        }
    }

    /** The proven lower bound of the criterion among the solutions that keep the bounds. */
    synchronized long lower(Criterion criterion, Bounds given) {
        Bounds bounds = counting.tightened(given);
        ClusterLimits limits = ClusterLimits.of(problem, counting, bounds);
        if (limits.isEmpty()) {
            return NO_SOLUTION;
        }
        long lower = LongStream.rangeClosed(
                        limits.clusters().min(), limits.clusters().max())
                .map(k -> counting.lower(criterion, (int) k))
                .min()
                .orElseThrow();
        for (Bounds known : empty) {
            if (bounds.implies(known)) {
                return NO_SOLUTION;
            }
            if (bounds.implies(known.without(criterion))) {
                lower = Math.max(lower, known.of(criterion) + 1);
            }
        }
        lower += counting.canBe(criterion, lower) ? 0 : 1;
        return lower > Math.min(bounds.of(criterion), counting.upper(criterion)) ? NO_SOLUTION : lower;
    }

    /** Whether it is proven, for one of the model's criteria, that no solution keeps the bounds. */
    boolean isEmpty(Bounds bounds) {
        return problem.criteria().stream().anyMatch(criterion -> lower(criterion, bounds) == NO_SOLUTION);
    }

    private static void requireNoClash(Scored solution, Bounds bounds) {
        if (solution.keeps(bounds)) {
            throw new IllegalStateException(
                    "a proof that nothing keeps " + bounds.limits() + " contradicts a checked solution");
        }
    }
}
