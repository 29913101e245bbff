package org.espalier.internal.exact.constraint.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.CpSatEngine;
import org.espalier.internal.exact.engine.Engine;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Values;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.Faces;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Model;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpanningTest {
    /** With random weights, signs included, each spanning tree is the lightest in some draw, and so is any false one. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theLightestChoiceIsAMinimumSpanningTree(boolean useFaces) {
        Engine engine = CpSatEngine.load().orElseThrow();
        int planar = 0;
        for (int seed = 0; seed < 120; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ItemGraph graph = Problem.of(
                            RandomProblems.instance(random, random.nextInt(2, 12), random.nextInt(25)),
                            Model.defaults().withClusters(1))
                    .graph();
            planar += Faces.of(graph, graph.byWeight()).isPresent() ? 1 : 0;
            long[] weights = random.longs(graph.edges(), -20, 20).toArray();
            ConstraintModel model = new ConstraintModel(Budget.unlimited());
            List<Bool> chosen = model.bools(graph.edges());
            Spanning.post(model, graph, chosen, useFaces);
            Linear total = Linear.zero();
            IntStream.range(0, weights.length).forEach(edge -> total.plus(weights[edge], chosen.get(edge)));
            model.minimise(total, 1000);
            AtomicLong proven = new AtomicLong();
            engine.solve(
                    model,
                    new Engine.Settings(1, seed, Double.POSITIVE_INFINITY),
                    Budget.unlimited(),
                    new Engine.Listener() {
                        @Override
                        public void solution(Values values) {
                            assertThat(chosen.stream().filter(values::holds)).hasSize(graph.items() - 1);
                        }

                        @Override
                        public void bound(long lower) {
                            proven.set(lower);
                        }
                    });
            DisjointSets joined = new DisjointSets(graph.items());
            long lightest = 0;
            for (int edge : IntStream.range(0, weights.length)
                    .boxed()
                    .sorted(Comparator.comparingLong(e -> weights[e]))
                    .toList()) {
                lightest += joined.union(graph.source(edge), graph.target(edge)) ? weights[edge] : 0;
            }
            assertThat(proven).as("seed %d", seed).hasValue(lightest);
        }
        assertThat(planar).isBetween(30, 110);
    }
}
