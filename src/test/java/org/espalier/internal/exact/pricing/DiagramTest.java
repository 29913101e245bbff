package org.espalier.internal.exact.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Model;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class DiagramTest {
    @Test
    void holdsEachConnectedSetOnceAndEachOnesLightestTree() {
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Problem problem = Problem.of(
                    RandomProblems.instance(random, random.nextInt(1, 11), random.nextInt(12)),
                    Model.defaults().withClusters(1));
            Map<Integer, Long> truth = ConnectedSets.withWiring(problem.graph());
            Map<Integer, List<Long>> sets = paths(problem.graph(), false);
            assertThat(sets.keySet()).as("seed %d", seed).isEqualTo(truth.keySet());
            assertThat(sets.values()).as("seed %d", seed).allMatch(paths -> paths.size() == 1);
            Map<Integer, Long> lightest = new HashMap<>();
            paths(problem.graph(), true).forEach((set, weights) -> lightest.put(set, Collections.min(weights)));
            assertThat(lightest).as("seed %d", seed).isEqualTo(truth);
        }
    }

    @Test
    void isNotBuiltBeyondItsMemory() {
        ItemGraph graph = Problem.of(
                        RandomProblems.instance(new SplittableRandom(1), 30, 20),
                        Model.defaults().withClusters(1))
                .graph();
        assertThat(new Diagrams(graph, 1, 1_000, Budget.unlimited()).on(all(graph), true))
                .isEmpty();
        assertThat(new Diagrams(graph, 1, 1 << 28, Budget.unlimited()).on(all(graph), true))
                .isPresent();
    }

    private static Map<Integer, List<Long>> paths(ItemGraph graph, boolean subtrees) {
        Diagram diagram = new Diagrams(graph, 1, 1 << 28, Budget.unlimited())
                .on(all(graph), subtrees)
                .orElseThrow();
        Map<Integer, List<Long>> paths = new HashMap<>();
        walk(diagram, graph, Diagram.START, 0, 0, paths);
        return paths;
    }

    private static void walk(
            Diagram diagram, ItemGraph graph, int node, int set, long weight, Map<Integer, List<Long>> paths) {
        if (node == Diagram.END) {
            paths.computeIfAbsent(set, unused -> new ArrayList<>()).add(weight);
            return;
        }
        for (int arc = diagram.firstArc[node]; arc < diagram.firstArc[node + 1]; arc++) {
            Diagram.Step step = diagram.steps.get(diagram.stepOf[arc]);
            long wires = Arrays.stream(step.wires()).mapToLong(graph::weight).sum();
            walk(
                    diagram,
                    graph,
                    diagram.head[arc],
                    step.taken() ? set | (1 << step.item()) : set,
                    weight + wires,
                    paths);
        }
    }

    private static BitSet all(ItemGraph graph) {
        BitSet edges = new BitSet();
        edges.set(0, graph.edges());
        return edges;
    }
}
