package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.exact.peeling.PlanarMaps;
import org.espalier.internal.exact.peeling.RecombinationMethod;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecombinationMethodTest {
    private static final int COLUMNS = 5;
    private static final int ITEMS = 30;
    private static final int CLUSTERS = 3;
    private static final long EACH = 1_000_000;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void findsPlantedClustersOfEqualWeight(int seed) {
        Model model = Model.defaults().withObjectives(List.of(Criterion.parse("weight-spread")));
        Scored best = solve(seed, model);
        assertThat(best.value(Criterion.parse("weight-spread"))).isZero();
        assertThat(solve(seed, model).candidate().clusterOf())
                .isEqualTo(best.candidate().clusterOf());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void findsAFirstSolutionInANarrowRange(int seed) {
        Criterion clusters = Criterion.parse("clusters");
        Model model = Model.defaults()
                .withWeight(Range.between(EACH - 100, EACH + 100))
                .withObjectives(List.of(clusters));
        assertThat(solve(seed, model).value(clusters)).isEqualTo(CLUSTERS);
    }

    /** Each pair of rows is given the same weight. */
    private static Scored solve(int seed, Model model) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = ITEMS / CLUSTERS;
        long[] weights = random.longs(ITEMS, EACH / size / 2, EACH / size).toArray();
        for (int first = 0; first < ITEMS; first += size) {
            weights[first] += EACH - Arrays.stream(weights, first, first + size).sum();
        }
        Problem problem = Problem.of(
                PlanarMaps.of(random, weights, COLUMNS, 1, () -> 1), model.withClusters(Range.exactly(CLUSTERS)));
        Run run =
                new Run(problem, Options.defaults(), Budget.unlimited(), Tuning.of(problem), new Engines(Solver.CHOCO));
        Subproblem subproblem = new Subproblem(run, problem.objectives().get(0), problem.required());
        Attempt attempt = new RecombinationMethod(run.context).start(subproblem).orElseThrow();
        for (int turn = 0; turn < 10 && !subproblem.reached(); turn++) {
            attempt.takeTurn(new Turn(1, 1, Budget.unlimited()));
        }
        return subproblem.best().orElseThrow();
    }
}
