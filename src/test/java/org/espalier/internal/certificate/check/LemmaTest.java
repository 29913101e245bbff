package org.espalier.internal.certificate.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.testing.Fixtures;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LemmaTest {
    @Test
    void noLemmaRulesOutASolutionAndEachIsSharpSomewhere() {
        Set<Lemma> sharp = EnumSet.noneOf(Lemma.class);
        for (long seed = 0; seed < 1_200; seed++) {
            Problem problem = RandomProblems.of(seed, 2 + (int) (seed % 6));
            String name = "seed " + seed;
            TightBoxes.of(problem).forEach((box, solutions) -> {
                for (Scored solution : solutions) {
                    int k = solution.candidate().clusters();
                    assertThat(Lemma.values()).as(name).noneMatch(lemma -> lemma.rulesOut(problem, box, k));
                    box.limits()
                            .forEach((criterion, bound) -> Stream.of(Lemma.values())
                                    .filter(lemma ->
                                            bound > 0 && lemma.rulesOut(problem, box.and(criterion, bound - 1), k))
                                    .forEach(sharp::add));
                }
            });
        }
        assertThat(sharp).containsExactly(Lemma.values());
    }

    @ParameterizedTest
    @CsvSource({
        "max-degree<=3 depth<=2, 10",
        "max-degree<=3 diameter<=3, 6",
        "max-degree<=4 hubs<=3, 11",
        "max-degree<=2 height:3<=1, 9"
    })
    void aTreeWithinTheBoundsHasAtMostSoManyClusters(String bounds, int most) {
        Problem problem = Problem.of(
                Fixtures.levin(),
                Model.defaults().withObjectives("cut").withClusters(Range.ANY).withRequire(bounds.split(" ")));
        assertThat(Lemma.TREE_SIZE.rulesOut(problem, problem.required(), most)).isFalse();
        assertThat(Lemma.TREE_SIZE.rulesOut(problem, problem.required(), most + 1))
                .isTrue();
    }
}
