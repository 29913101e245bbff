package org.espalier.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.evaluation.Archive;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;

/**
 * All that a run has established: solutions, and bounds that no solution keeps. It carries both from one subproblem to
 * the next, and checks each against the other, so that a solver's false proof is a fault and never an answer. Threads
 * may share it.
 */
final class Knowledge {

    final Archive archive = new Archive();
    private final CountingBounds counting;

    private final Problem problem;
    private final List<Bounds> empty = new ArrayList<>();

    private final AtomicLong version = new AtomicLong();

    Knowledge(Problem problem, CountingBounds counting) {
        this.problem = problem;
        this.counting = counting;
    }

    /** It changes whenever something new is known. */
    long version() {
        return version.get();
    }

    /** Works something out while nothing is added. */
    synchronized <T> T atOnce(Supplier<T> reading) {
        return reading.get();
    }

    /** The bounds on the criterion that the proofs have, in rising order. */
    synchronized NavigableSet<Long> steps(Criterion criterion) {
        return empty.stream()
                .map(bounds -> bounds.of(criterion))
                .filter(bound -> bound >= 0)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    synchronized void add(Scored solution) {
        empty.forEach(bounds -> requireNoClash(solution, bounds));
        if (archive.add(solution)) {
            version.incrementAndGet();
        }
    }

    /** Records the proof that no solution keeps these bounds. */
    synchronized void ruleOut(Bounds bounds) {
        if (!problem.criteria().containsAll(bounds.limits().keySet())) {
            throw new IllegalStateException(
                    "a proof names a criterion that the model does not score: " + bounds.limits());
        }
        archive.solutions().forEach(solution -> requireNoClash(solution, bounds));
        if (empty.stream().noneMatch(bounds::implies)) {
            empty.removeIf(known -> known.implies(bounds));
            empty.add(bounds);
            version.incrementAndGet();
        }
    }

    /** The proven lower bound of the criterion among the solutions that keep the bounds. */
    synchronized long lower(Criterion criterion, Bounds given) {
        Bounds bounds = counting.tightened(given);
        ClusterLimits limits = ClusterLimits.of(problem, counting, bounds);
        if (limits.isEmpty()) {
            return Goal.NO_SOLUTION;
        }
        long lower = LongStream.rangeClosed(
                        limits.clusters().min(), limits.clusters().max())
                .map(k -> counting.lower(criterion, (int) k))
                .min()
                .orElseThrow();
        for (Bounds known : empty) {
            if (bounds.implies(known)) {
                return Goal.NO_SOLUTION;
            }
            if (bounds.implies(known.without(criterion))) {
                lower = Math.max(lower, known.of(criterion) + 1);
            }
        }
        lower += counting.canBe(criterion, lower) ? 0 : 1;
        return lower > Math.min(bounds.of(criterion), counting.upper(criterion)) ? Goal.NO_SOLUTION : lower;
    }

    /** Whether it is proven, for one of the model's criteria, that no solution keeps the bounds. */
    boolean isEmpty(Bounds bounds) {
        return problem.criteria().stream().anyMatch(criterion -> lower(criterion, bounds) == Goal.NO_SOLUTION);
    }

    private static void requireNoClash(Scored solution, Bounds bounds) {
        if (solution.keeps(bounds)) {
            throw new IllegalStateException(
                    "a proof that nothing keeps " + bounds.limits() + " contradicts a checked solution");
        }
    }
}
