package org.espalier.internal.io.minizinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.espalier.benchmark.CoreProblems;
import org.espalier.benchmark.Gecode;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Model;
import org.espalier.testing.Fixtures;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GecodeTest {
    private static final int PROBLEMS = Integer.getInteger("espalier.seeds", 21);

    @BeforeAll
    static void needsMiniZinc() {
        assumeTrue(Gecode.isInstalled(), "MiniZinc with Gecode is not installed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            degree:3 | [[1, 2], [2, 0]]
            height:2 | [[1, 0]]
            wiring   | [[1, 181], [2, 174]]
            links    | [[1, 143], [2, 99], [3, 63], [4, 56], [5, 42], [6, 41]]
            cost     | [[1, 362]]
            """)
    void provesTheFrontsOfThePapersExample(String criterion, String frontWithWeightsInTenths) {
        Problem problem = Problem.of(Fixtures.levin(), Model.defaults().withObjectives("balance", criterion));
        assertThat(new Gecode(problem, 1).front(problem)).hasToString(frontWithWeightsInTenths);
    }

    @Test
    void solvesTheExportedDataUnchanged() {
        Problem problem = Problem.of(Fixtures.levin(), Model.defaults().withRequire("degree:3<=0"));
        assertThat(new Gecode(problem, 1).solve(DznExport.render(problem))).contains("value = [2, 0];", "==========");
    }

    /** The random problems keep their keys, and get two criteria that the model has. */
    @Test
    void provesTheFrontsOfForestsGroupsQuotasAndHeads() {
        List<String> criteria = List.of("distance", "height:1", "inertia", "links", "heaviest", "cost", "degree:2");
        int compared = 0;
        int feasible = 0;
        for (int seed = 0; compared < PROBLEMS; seed++) {
            Problem drawn = RandomProblems.of(seed, 4 + seed % 3);
            if (drawn.model().trees().isEmpty()
                    && !drawn.layered()
                    && drawn.quotas().isEmpty()) {
                continue;
            }
            Problem problem = Problem.of(
                    drawn.instance(),
                    drawn.model()
                            .withObjectives("balance", criteria.get(compared++ % criteria.size()))
                            .withThen(List.of())
                            .withRequire(List.of())
                            .withTogether(List.of())
                            .withApart(List.of())
                            .withShape(null));
            List<List<Long>> front = CoreProblems.trueFront(problem);
            assertThat(new Gecode(problem, 1).front(problem))
                    .as("seed %d", seed)
                    .isEqualTo(front);
            feasible += front.isEmpty() ? 0 : 1;
        }
        assertThat(feasible).isGreaterThan(PROBLEMS / 3);
    }

    @Test
    void provesTheFrontsOfExhaustiveSearch() {
        for (int seed = 0; seed < 14; seed++) {
            Problem problem = CoreProblems.of(
                    seed, CoreProblems.CRITERIA.get(seed % CoreProblems.CRITERIA.size()), seed % 2 == 1);
            assertThat(new Gecode(problem, 1).front(problem))
                    .as("seed %d", seed)
                    .isEqualTo(CoreProblems.trueFront(problem));
        }
    }
}
