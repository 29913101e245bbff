package org.espalier.internal.study.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Map;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.model.Problem;
import org.espalier.internal.study.generate.Generator.Generated;
import org.espalier.problem.Criterion;
import org.espalier.problem.Evaluation;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
    private static final Map<String, Integer> MIX = Map.of("A", 3, "B", 1);

    @ParameterizedTest
    @EnumSource(Family.class)
    void plantsAPerfectSolution(Family family) {
        for (int seed = 0; seed < 60; seed++) {
            Map<String, Integer> mix = Map.of("A", 1 + seed % 7, "B", seed % 3);
            int items = (1 + seed % 7 + seed % 3) * (1 + seed / 3);
            Generated made = Generator.generate(family, items, mix, true, seed);
            Evaluation verdict = new Evaluator(
                            Problem.of(made.instance(), Model.defaults().withTarget(mix)))
                    .check(made.planted().orElseThrow());
            assertThat(made.instance().items()).hasSize(items);
            assertThat(verdict.violations()).as("seed %d", seed).isEmpty();
            assertThat(verdict.scores()).as("seed %d", seed).containsEntry(Criterion.parse("balance"), BigDecimal.ZERO);
        }
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void makesEverySizeFromItsSeedWithTheMixOfTypes(Family family) {
        for (int items = 1; items <= 30; items++) {
            assertThat(make(family, items, 1).items()).hasSize(items).allMatch(item -> item.position() != null);
        }
        assertThat(make(family, 48, 5)).isEqualTo(make(family, 48, 5)).isNotEqualTo(make(family, 48, 6));
        assertThat(make(family, 48, 5).items())
                .filteredOn(item -> item.type().equals("B"))
                .hasSize(12);
    }

    @Test
    void familiesHaveTheirDensities() {
        Instance sparse = make(Family.SPARSE, 96, 3);
        assertThat(make(Family.TREE, 96, 3).edges()).hasSize(95).isSubsetOf(sparse.edges());
        assertThat(sparse.edges())
                .hasSize(95 + 16)
                .isSubsetOf(make(Family.GABRIEL, 96, 3).edges());
        assertThat(make(Family.GRID, 24, 3).edges()).hasSize(4 * 5 + 3 * 6);
    }

    @Test
    void refusesWhatCannotBeMade() {
        assertThatThrownBy(() -> Generator.generate(Family.TREE, 10, MIX, true, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("such as 12");
        assertThatThrownBy(() -> make(Family.TREE, 0, 1)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Generator.generate(Family.TREE, 4, Map.of("A", 0), false, 1))
                .isInstanceOf(InputException.class);
    }

    private static Instance make(Family family, int items, long seed) {
        return Generator.generate(family, items, MIX, false, seed).instance();
    }
}
