package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.Formulation;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.Fixtures;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every way to solve must give the front that exhaustive search gives, on every criterion and key. */
class SearchContractTest {
    private static final int SEEDS = Integer.getInteger("seeds", 190);
    private static final int FIRST_SEED = Integer.getInteger("firstSeed", 0);
    private static final Map<Long, String> TRUE_FRONTS = new HashMap<>();

    static Stream<Arguments> ways() {
        return Stream.of(Solver.values())
                .flatMap(solver ->
                        Stream.of(Formulation.values()).map(formulation -> Arguments.of(solver, formulation)));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void matchesExhaustiveSearch(Solver solver, Formulation formulation) {
        // Without warm starts the encoders must find every solution themselves.
        Options options = Options.defaults()
                .withSolver(solver)
                .withFormulation(formulation)
                .withWarmStart(formulation == Formulation.AUTO);
        for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
            Problem problem = RandomProblems.small(seed);
            String truth = TRUE_FRONTS.computeIfAbsent(seed, unused -> Fixtures.show(Exhaustive.front(problem)));
            Options seeded = options.withThreads(1 + (int) (seed % 2));
            String name = "seed " + seed + ": " + problem.model();
            Result result = assertDoesNotThrow(() -> Search.solve(problem, seeded), name);
            assertThat(Fixtures.show(result.points())).as(name).isEqualTo(truth);
            assertThat(result.status()).as(name).isEqualTo(truth.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
            assertThat(result.points()).as(name).allMatch(Point::proven);
        }
    }
}
