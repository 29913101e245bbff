package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.exact.enumeration.EnumerationMethod;
import org.espalier.internal.exact.levels.LevelMethod;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

/** The methods for the form of the tree, each alone on one subproblem. */
class TreeFormMethodsTest {
    private static final Engines ENGINES = new Engines(Solver.CP_SAT);
    private static final Turn WHOLE = new Turn(Turn.ENDLESS, 1, Budget.unlimited());

    @Test
    void levelsDecideABoundOnTheDiameterAsExhaustiveSearchDoes() {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int diameter = 2 + seed % 3;
            int k = diameter + 2;
            Problem problem = Problem.of(
                    sparse(random, k + 2),
                    Model.defaults()
                            .withClusters(Range.between(k, k + seed % 2))
                            .withSize(Range.between(1, 2))
                            .withRoot(seed % 4 == 0 ? "v1" : null)
                            .withObjectives("diameter")
                            .withRequire("diameter<=" + diameter));
            Run run = run(problem);
            Subproblem subproblem = new Subproblem(run, problem.objectives().get(0), problem.required());
            new LevelMethod(run.context).start(subproblem).orElseThrow().takeTurn(WHOLE);
            boolean solvable = !Exhaustive.front(problem).isEmpty();
            assertThat(subproblem.best().isPresent()).as("seed %d", seed).isEqualTo(solvable);
            assertThat(subproblem.lower() == Goal.NO_SOLUTION)
                    .as("seed %d", seed)
                    .isEqualTo(!solvable);
            outcomes[solvable ? 1 : 0]++;
        }
        assertThat(Arrays.stream(outcomes)).allMatch(count -> count > 20);
    }

    @Test
    void enumerationFindsTheOptimumThatExhaustiveSearchFinds() {
        int served = 0;
        for (int seed = 0; seed < 400; seed++) {
            Problem problem = RandomProblems.small(seed);
            Run run = run(problem);
            Criterion objective = problem.objectives().get(0);
            Subproblem subproblem = new Subproblem(run, objective, problem.required());
            Attempt attempt =
                    new EnumerationMethod(run.context).start(subproblem).orElse(null);
            if (attempt != null) {
                served++;
                // The shortest turns, so that it is broken off after each partition.
                for (int turn = 0; turn < 5_000 && !subproblem.reached(); turn++) {
                    attempt.takeTurn(new Turn(Double.MIN_NORMAL, 1, run.budget));
                }
                assertThat(subproblem.reached()).as("seed %d", seed).isTrue();
                assertThat(subproblem.lower())
                        .as("seed %d", seed)
                        .isEqualTo(Exhaustive.all(problem).stream()
                                .mapToLong(solution -> solution.value(objective))
                                .min()
                                .orElse(Goal.NO_SOLUTION));
            }
        }
        assertThat(served).isGreaterThan(150);
    }

    /** Each item hangs on one of the two before it, so that short trees are often impossible. */
    private static Instance sparse(SplittableRandom random, int n) {
        Set<Edge> edges = new LinkedHashSet<>();
        for (int item = 1; item < n; item++) {
            edges.add(Edge.of("v" + (item - (item > 1 && random.nextInt(4) == 0 ? 2 : 1)), "v" + item, 1));
        }
        if (random.nextBoolean()) {
            edges.add(Edge.of("v0", "v" + random.nextInt(3, n), 1));
        }
        return Instance.of(
                IntStream.range(0, n).mapToObj(item -> Item.of("v" + item, "A")).toList(), List.copyOf(edges));
    }

    private static Run run(Problem problem) {
        return new Run(problem, Options.defaults(), Budget.unlimited(), Tuning.of(problem), ENGINES);
    }
}
