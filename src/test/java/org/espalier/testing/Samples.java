package org.espalier.testing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;

/** Seeded problems with all their feasible solutions, for the tests of pruning rules. */
public final class Samples {
    /** The solutions are never none. */
    public record Sample(long seed, Problem problem, List<Scored> solutions) {
        /** A few of the solutions, spread over the list, and the best. */
        public List<Scored> some() {
            int stride = 1 + solutions.size() / 12;
            return Stream.concat(
                            IntStream.range(0, solutions.size())
                                    .filter(i -> i % stride == 0)
                                    .mapToObj(solutions::get),
                            solutions.stream().min(Scored::compareRanked).stream())
                    .toList();
        }

        /** The tightest bounds that the solution keeps. */
        public Bounds boundsOf(Scored solution) {
            Bounds bounds = Bounds.NONE;
            for (Criterion criterion : problem.criteria()) {
                bounds = bounds.and(criterion, solution.value(criterion));
            }
            return bounds;
        }

        @Override
        public String toString() {
            return "seed " + seed;
        }
    }

    private Samples() {}

    public static Stream<Sample> feasible(int seeds) {
        return LongStream.range(0, seeds)
                .mapToObj(seed -> {
                    Problem problem = RandomProblems.small(seed);
                    return new Sample(seed, problem, Exhaustive.all(problem));
                })
                .filter(sample -> !sample.solutions().isEmpty());
    }
}
