package org.espalier.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.espalier.internal.model.Problem;
import org.espalier.problem.InputException;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;

/** A baseline that solved another problem would make the benchmark's ratios worthless. */
class TextbookTest {
    @Test
    void provesTheFrontsOfExhaustiveSearch() {
        for (int seed = 0; seed < 42; seed++) {
            assertTrueFront(
                    seed, CoreProblems.of(seed, CoreProblems.CRITERIA.get(seed % CoreProblems.CRITERIA.size()), false));
        }
    }

    @Test
    void provesTheFewestCutEdgesWithinBoundsOnWeightAndSize() {
        for (int seed = 0; seed < 20; seed++) {
            Problem free = CoreProblems.of(seed, "cut-edges", false);
            long mean = free.decimalWeight(free.totalItemWeight()).longValue()
                    / free.clusters().min();
            Model model = free.model()
                    .withObjectives("cut-edges")
                    .withWeight(Range.between(mean / 2, 2 * mean + 1))
                    .withSize(Range.between(1, 4));
            assertTrueFront(seed, Problem.of(free.instance(), model));
        }
    }

    @Test
    void refusesWhatItLacks() {
        Problem problem = Problem.of(Fixtures.levin(), Model.defaults().withObjectives("hubs"));
        assertThatThrownBy(() -> new Textbook(problem, 1).front(problem))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'hubs'");
    }

    private static void assertTrueFront(long seed, Problem problem) {
        assertThat(new Textbook(problem, 1).front(problem))
                .as("seed %d", seed)
                .isEqualTo(CoreProblems.trueFront(problem));
    }
}
