package org.espalier.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Cluster;
import org.espalier.problem.Criterion;
import org.espalier.problem.Evaluation;
import org.espalier.problem.Instance;
import org.espalier.problem.Layer;
import org.espalier.problem.Link;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Shape;
import org.espalier.problem.Solution;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluatorTest {
    // A path a-b-c-d-e-f with the chord b-e.
    private static final Instance GRAPH =
            Fixtures.parse("a:A:1 b:B:2 c:A:3 d:A:4.5 e:B:5 f:B:0", "a-b:0.1 b-c:0.2 c-d:3 d-e:4 e-f:5 b-e:7");
    private static final Model THREE = Model.defaults().withClusters(3).withTarget(Map.of("A", 1, "B", 1));
    private static final List<Cluster> CLUSTERS =
            List.of(Cluster.of("a", "b", "c"), Cluster.of("d"), Cluster.of("e", "f"));
    private static final Solution CHAIN = new Solution(CLUSTERS, List.of(new Link("c", "d"), new Link("e", "d")), 0);

    @ParameterizedTest
    @CsvSource({
        "balance,2",
        "balance-sum,4",
        "size-spread,2",
        "weight-spread,1.5",
        "clusters,3",
        "degree:3,1",
        "degree:2,0",
        "max-degree,2",
        "hubs,1",
        "height:1,1",
        "height:5,3",
        "depth,2",
        "diameter,2",
        "subtree-spread,2",
        "shape,0",
        "links,7",
        "wiring,5.3",
        "cost,12.3",
        "cut,14",
        "cut-edges,3",
        "moves,2"
    })
    void scoresEachCriterionExactly(String criterion, BigDecimal value) {
        Model model = THREE.withObjectives(criterion)
                .withShape(Shape.parse("star"))
                .withFrom(Map.of("a", "x", "b", "x", "c", "y", "d", "y", "e", "x"));
        Evaluation verdict = check(model, CHAIN);
        assertThat(verdict.violations()).isEmpty();
        assertThat(verdict.scores()).containsEntry(Criterion.parse(criterion), value);
    }

    @Test
    void namesThePiecesOfADisconnectedCluster() {
        Solution split = new Solution(
                List.of(Cluster.of("a", "c"), Cluster.of("b"), Cluster.of("d", "e", "f")),
                List.of(new Link("a", "b"), new Link("c", "d")),
                0);
        Evaluation verdict = check(THREE, split);
        assertThat(verdict.violations())
                .containsExactly("the cluster {a, c} is not connected; its pieces are {a}, {c}");
        assertThat(verdict.scores()).doesNotContainKey(Criterion.parse("wiring"));
    }

    @Test
    void namesEveryBrokenRule() {
        Model strict = THREE.withClusters(2)
                .withSize(Range.parse("2.."))
                .withWeight(Range.parse("..5.5"))
                .withTogether(List.of(List.of("a", "f")))
                .withApart(List.of(List.of("a", "c", "d")))
                .withRoot("d")
                .withRequire("cut<=13.99");
        assertThat(check(strict, CHAIN).violations())
                .containsExactly(
                        "clusters: the solution has 3, and the model asks for 2",
                        "weight: the cluster {a, b, c} weighs 6, outside ..5.5",
                        "size: the cluster {d} has 1 item, outside 2..",
                        "together: {a, f} lie in 2 clusters",
                        "apart: {a, c} share a cluster",
                        "root: the root cluster {a, b, c} does not hold d",
                        "require: cut<=13.99 is broken; the value is 14");
    }

    @Test
    void refusesWhatIsNoPartition() {
        Solution solution = Solution.of(List.of(Cluster.of("a", "b", "z"), Cluster.of("b", "c", "d")));
        assertThat(check(THREE, solution).violations())
                .containsExactly("the instance has no item z", "listed more than once: b", "in no cluster: e, f");
    }

    @Test
    void refusesLinksThatAreNoTree() {
        Solution solution =
                new Solution(CLUSTERS, List.of(new Link("a", "b"), new Link("a", "f"), new Link("c", "d")), 7);
        assertThat(check(THREE, solution).violations())
                .containsExactly(
                        "the link from a to f is not an edge of the graph",
                        "the link from a to b lies inside one cluster",
                        "the links do not join {e, f} to {a, b, c}",
                        "the root must be the place of a cluster, from 0 to 2, and is 7");
    }

    @Test
    void checksTheRulesOfLayers() {
        Model model = Model.defaults()
                .withLayers(List.of(
                        new Layer("top", Range.exactly(1), Map.of()), new Layer("low", Range.exactly(2), Map.of())));
        List<Cluster> layered = List.of(
                new Cluster(List.of("a", "b", "c"), "top"),
                new Cluster(List.of("d"), "low"),
                new Cluster(List.of("e", "f"), "low"));
        assertThat(check(model, new Solution(layered, List.of(new Link("c", "d"), new Link("b", "e")), 0))
                        .violations())
                .isEmpty();
        assertThat(check(model, new Solution(layered, CHAIN.links(), 1)).violations())
                .containsExactly(
                        "layers: the link from d to e joins 'low' to 'low'; a link joins adjacent layers, or lies in the top one",
                        "layers: the cluster {e, f} has 0 links upward, and needs exactly one",
                        "layers: the root cluster {d} is not in the top layer");
    }

    private static Evaluation check(Model model, Solution solution) {
        return new Evaluator(Problem.of(GRAPH, model)).check(solution);
    }
}
