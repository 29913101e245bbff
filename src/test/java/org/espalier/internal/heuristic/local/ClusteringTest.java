package org.espalier.internal.heuristic.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.junit.jupiter.api.Test;

class ClusteringTest {
    private static final int MANY = 47_000;

    @Test
    void keepsADeviationBeyond32Bits() {
        Map<String, Integer> target =
                IntStream.range(0, 2200).boxed().collect(Collectors.toMap(type -> "t" + type, type -> 1_000_000));
        Clustering clustering =
                oneCluster(path(3, item -> "t0"), Model.defaults().withTarget(target));
        assertThat(clustering.deviation[0]).isEqualTo(2_199_999_997L);
        assertThat(clustering.deviationAfter(0, 0, -1)).isEqualTo(2_199_999_998L);
    }

    @Test
    void countsBeyondAnyArrayAreALackOfMemoryAndNoFault() {
        Instance instance = path(MANY, item -> "t" + item);
        Model model = Model.defaults().withObjectives("cut");
        assertThatThrownBy(() -> oneCluster(instance, model.withClusters(Range.ANY)))
                .isInstanceOf(OutOfMemoryError.class);
        Clustering whole = oneCluster(instance, model.withClusters(2));
        Splitter splitter = new Splitter(whole, new Violations(whole, Bounds.NONE), new RandomSource(1));
        assertThatThrownBy(() -> splitter.split(0, 0)).isInstanceOf(OutOfMemoryError.class);
    }

    private static Clustering oneCluster(Instance instance, Model model) {
        Problem problem = Problem.of(instance, model);
        return new Clustering(problem, new Candidate(new int[problem.items()], new int[1], new int[0], 0), false);
    }

    private static Instance path(int items, IntFunction<String> type) {
        return Instance.of(
                IntStream.range(0, items)
                        .mapToObj(item -> Item.of("v" + item, type.apply(item)))
                        .toList(),
                IntStream.range(1, items)
                        .mapToObj(item -> Edge.of("v" + (item - 1), "v" + item, 1))
                        .toList());
    }
}
