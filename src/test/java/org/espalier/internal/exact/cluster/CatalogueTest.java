package org.espalier.internal.exact.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.bound.EdgeFixing;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Model;
import org.espalier.testing.Fixtures;
import org.espalier.testing.Samples;
import org.junit.jupiter.api.Test;

class CatalogueTest {
    @Test
    void listsEveryClusterOfEverySolutionOnceWithItsFewestLinks() {
        Samples.feasible(600).forEach(sample -> {
            ItemGraph graph = sample.problem().graph();
            for (Scored solution : sample.some()) {
                List<Column> columns = list(sample.problem(), sample.boundsOf(solution), 10_000)
                        .orElseThrow();
                Candidate candidate = solution.candidate();
                for (int[] items : candidate.members()) {
                    int cluster = candidate.clusterOf()[items[0]];
                    long degree = Arrays.stream(candidate.links())
                            .filter(link -> candidate.clusterOf()[graph.source(link)] == cluster
                                    || candidate.clusterOf()[graph.target(link)] == cluster)
                            .count();
                    assertThat(columns)
                            .as("%s", sample)
                            .filteredOn(column -> Arrays.equals(column.items(), items)
                                    && column.layer() == candidate.layerOf()[cluster])
                            .singleElement()
                            .matches(column -> column.fewestLinks() <= degree);
                }
            }
        });
    }

    @Test
    void leavesOutAClusterThatStrandsAnItem() {
        Problem path = Problem.of(
                Fixtures.parse("a b c d", "a-b b-c c-d"),
                Model.defaults().withClusters(2).withRequire("balance<=0"));
        assertThat(list(path, path.required(), 100).orElseThrow().stream().map(Column::items))
                .containsExactly(new int[] {0, 1}, new int[] {2, 3});
    }

    @Test
    void neverReturnsAListThatWasCutShort() {
        Problem problem = Problem.of(Fixtures.levin(), Model.defaults());
        int all = list(problem, Bounds.NONE, 100_000).orElseThrow().size();
        assertThat(list(problem, Bounds.NONE, all / 2)).isEmpty();
    }

    private static Optional<List<Column>> list(Problem problem, Bounds bounds, int most) {
        CountingBounds counting = new CountingBounds(problem);
        ClusterLimits limits = ClusterLimits.of(problem, counting, bounds);
        return Catalogue.list(
                problem,
                counting,
                limits,
                new EdgeFixing(counting.forests(), problem, limits.clusters(), bounds),
                most,
                Budget.unlimited());
    }
}
