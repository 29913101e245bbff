package org.espalier.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.LongStream;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.junit.jupiter.api.Test;

class ExhaustiveTest {
    @Test
    void visitsEveryPartitionTreeAndRootOfATriangle() {
        Instance triangle = Fixtures.parse("a b c", "a-b b-c a-c");
        Model model = Model.defaults().withTarget(Map.of("A", 1)).withClusters(Range.ANY);
        // One cluster; 3 splits with 2 links and 2 roots each; 3 spanning trees with 3 roots each.
        assertThat(Exhaustive.all(Problem.of(triangle, model))).hasSize(1 + 12 + 9);
    }

    @Test
    void randomProblemsAreMostlyFeasibleButNotAll() {
        long feasible = LongStream.range(0, 100)
                .filter(seed -> !Exhaustive.front(RandomProblems.small(seed)).isEmpty())
                .count();
        assertThat(feasible).isBetween(60L, 97L);
    }
}
