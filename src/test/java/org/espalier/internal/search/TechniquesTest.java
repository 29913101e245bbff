package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.espalier.Espalier;
import org.espalier.Formulation;
import org.espalier.Options;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Technique;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.Fixtures;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No speed-up may change a front. */
class TechniquesTest {
    private static final Options COLD = Options.defaults().withThreads(1).withWarmStart(false);

    /** A core of one column forces pricing and growing cores even on problems that exhaustive search can finish. */
    @Test
    void pricedCoresMatchExhaustiveSearch() {
        List<String> additive = List.of("wiring", "cost", "links", "cut", "cut-edges", "balance-sum");
        for (int seed = 0; seed < 120; seed++) {
            Problem drawn = RandomProblems.small(seed);
            Problem problem = Problem.of(
                    drawn.instance(),
                    drawn.model()
                            .withObjectives(
                                    additive.get(seed % additive.size()), seed % 4 == 0 ? "wiring" : "balance"));
            Options options = COLD.withFormulation(Formulation.CATALOGUE).withWarmStart(seed % 5 == 0);
            assertThat(front(problem, options, new Tuning(EnumSet.allOf(Technique.class), 1)))
                    .as("seed %d", seed)
                    .isEqualTo(Fixtures.show(Exhaustive.front(problem)));
        }
    }

    @Test
    void theSearchIsRightWithEveryTechniqueOff() {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.small(seed);
            assertThat(front(problem, COLD, new Tuning(Set.of(), 1)))
                    .as("seed %d", seed)
                    .isEqualTo(Fixtures.show(Exhaustive.front(problem)));
        }
    }

    /** These are too large for exhaustive search, so the plain catalogue stands in for it. */
    @Test
    void allTechniquesTogetherAgreeWithNoneOnLargerProblems() {
        List<String> second = List.of("wiring", "cost", "degree:3", "cut");
        for (int seed = 0; seed < 16; seed++) {
            Model model = Model.defaults()
                    .withClusters(4 + seed % 2)
                    .withObjectives("balance", second.get(seed % second.size()))
                    .withRequire("balance<=3");
            Problem problem = Problem.of(RandomProblems.instance(new SplittableRandom(seed), 15, 6), model);
            assertThat(front(problem, Options.defaults(), new Tuning(EnumSet.allOf(Technique.class), 10)))
                    .as("seed %d", seed)
                    .isEqualTo(front(problem, COLD, new Tuning(Set.of(), 1)));
        }
    }

    /** A box bounds both, and the lightest tree that keeps the one may break the other. */
    @ParameterizedTest
    @ValueSource(strings = {"diameter", "max-degree"})
    void costAgainstTheFormOfTheTreeAgreesWithThePlainModel(String form) {
        Problem problem = Problem.of(
                Espalier.readInstance(Path.of("instances/grid-24-abc.json"), warning -> {}),
                Model.defaults().withClusters(5).withSize(Range.between(4, 5)).withObjectives("cost", form));
        assertThat(front(problem, Options.defaults().withThreads(1), Tuning.of(problem)))
                .isEqualTo(front(problem, Options.defaults(), new Tuning(Set.of(), 1_000)));
    }

    private static String front(Problem problem, Options options, Tuning tuning) {
        Result result = Search.solve(problem, options, Budget.unlimited(), tuning, new Engines(options.solver()));
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        return Fixtures.show(result.points());
    }
}
