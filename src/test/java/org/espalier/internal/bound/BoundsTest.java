package org.espalier.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Model;
import org.espalier.testing.Fixtures;
import org.espalier.testing.Samples;
import org.junit.jupiter.api.Test;

/** No rule that prunes may rule out a solution that exhaustive search finds. */
class BoundsTest {
    @Test
    void everyValueLiesBetweenItsFloorAndItsCeiling() {
        Set<Criterion.Kind> met = EnumSet.noneOf(Criterion.Kind.class);
        Samples.feasible(600).forEach(sample -> {
            CountingBounds counting = new CountingBounds(sample.problem());
            for (Criterion criterion : sample.problem().criteria()) {
                sample.solutions().stream()
                        .map(solution -> List.of((long) solution.candidate().clusters(), solution.value(criterion)))
                        .distinct()
                        .forEach(pair -> {
                            long lowerBound =
                                    counting.lower(criterion, pair.get(0).intValue());
                            assertThat(pair.get(1))
                                    .as("%s, %s", sample, criterion)
                                    .isBetween(lowerBound, counting.upper(criterion));
                            assertThat(counting.canBe(criterion, pair.get(1)))
                                    .as("%s, %s", sample, criterion)
                                    .isTrue();
                            if (lowerBound == pair.get(1)) {
                                met.add(criterion.kind());
                            }
                        });
            }
        });
        assertThat(met).containsExactly(Criterion.Kind.values());
    }

    @Test
    void countingFindsNoContradictionInAFeasibleModel() {
        Samples.feasible(600)
                .forEach(sample -> assertThat(
                                Contradictions.find(sample.problem(), new CountingBounds(sample.problem())))
                        .as("%s", sample)
                        .isEmpty());
    }

    @Test
    void theLimitsAndEdgePricesOfASolutionsOwnValuesAdmitIt() {
        Samples.feasible(600).forEach(sample -> {
            Problem problem = sample.problem();
            CountingBounds counting = new CountingBounds(problem);
            for (Scored solution : sample.some()) {
                ClusterLimits limits = ClusterLimits.of(problem, counting, sample.boundsOf(solution));
                assertThat(limits.clusters().contains(solution.candidate().clusters()))
                        .as("%s", sample)
                        .isTrue();
                for (int[] items : solution.candidate().members()) {
                    assertThat(limits.size().contains(items.length))
                            .as("%s", sample)
                            .isTrue();
                    assertThat(limits.weight()
                                    .contains(Arrays.stream(items)
                                            .mapToLong(problem::itemWeight)
                                            .sum()))
                            .as("%s", sample)
                            .isTrue();
                }
                EdgeFixing fixing =
                        new EdgeFixing(counting.forests(), problem, limits.clusters(), sample.boundsOf(solution));
                assertThat(Arrays.stream(solution.candidate().links()).allMatch(fixing::allowsLink))
                        .as("%s", sample)
                        .isTrue();
            }
        });
    }

    @Test
    void anEdgesSurchargeIsWhatItAddsToTheLightestForest() {
        Forests forests = new Forests(Problem.of(
                        Fixtures.parse("a b c d", "a-b:1 b-c:2 a-c:7 c-d:5"),
                        Model.defaults().withClusters(1))
                .graph());
        assertThat(forests.lightest(3)).isEqualTo(8);
        assertThat(forests.reducedCost(2, 3)).isEqualTo(7 - 2);
        assertThat(forests.reducedCost(3, 3)).isZero();
        assertThat(forests.reducedCost(3, 2)).isEqualTo(5 - 2);
    }
}
