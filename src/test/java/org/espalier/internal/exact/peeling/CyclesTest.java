package org.espalier.internal.exact.peeling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.junit.jupiter.api.Test;

class CyclesTest {
    @Test
    void listsTheBondsThatTryingEverySetFinds() {
        int listed = 0;
        for (int seed = 0; seed < 600; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            long[] weights = random.longs(random.nextInt(3, 15), 0, seed % 2 == 0 ? 6 : 1_000_000)
                    .toArray();
            long shortest = seed % 3 == 0 ? 100 : 1;
            Problem problem = Problem.of(
                    PlanarMaps.of(
                            random,
                            weights,
                            4,
                            random.nextDouble(0.5, 1.2),
                            () -> random.nextLong(shortest, 3 * shortest)),
                    Model.defaults().withClusters(Range.exactly(1)));
            ItemGraph graph = problem.graph();
            BitSet left = Regions.all(problem);
            random.ints(random.nextInt(3), 1, weights.length).forEach(left::clear);
            BitSet region = Regions.firstPiece(graph, left);
            long[] length = PeelingMethod.lengths(graph, Criterion.parse("cut"));
            List<Enclosure> bonds = allBonds(graph, region);
            if (bonds.isEmpty()) {
                continue;
            }
            // The limits are those of one bond, so that it only just fits.
            Enclosure tight = bonds.get(random.nextInt(bonds.size()));
            long weight = Regions.weight(problem, tight.items());
            long total = Regions.weight(problem, region);
            long width = random.nextLong(1 + total / 4) * random.nextInt(2);
            Interval window = (random.nextBoolean()
                            ? new Interval(weight, weight + width)
                            : new Interval(weight - width, weight))
                    .within(1, total - 1);
            Work work = new Work(Long.MAX_VALUE, Budget.unlimited());
            DualGraph dual = new DualGraph(graph, PlanarMaps.faces(problem), problem::itemWeight, length, region, work);
            List<Enclosure> found =
                    new Cycles(dual, window, false, tight.boundary(), Long.MAX_VALUE, work).through(dual.faces());
            assertThat(found)
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(bonds.stream()
                            .filter(bond -> bond.boundary() <= tight.boundary()
                                    && window.contains(Regions.weight(problem, bond.items())))
                            .toList());
            listed += found.size();
        }
        assertThat(listed).isGreaterThan(1_000);
    }

    private static List<Enclosure> allBonds(ItemGraph graph, BitSet region) {
        List<Enclosure> bonds = new ArrayList<>();
        long all = region.toLongArray()[0];
        for (long mask = (all - 1) & all; mask > 0; mask = (mask - 1) & all) {
            BitSet side = BitSet.valueOf(new long[] {mask});
            BitSet rest = Regions.without(region, side);
            if (Regions.firstPiece(graph, side).equals(side)
                    && Regions.firstPiece(graph, rest).equals(rest)) {
                long boundary = side.stream()
                        .flatMap(item ->
                                Arrays.stream(graph.incident(item)).filter(edge -> rest.get(graph.other(edge, item))))
                        .mapToLong(graph::weight)
                        .sum();
                bonds.add(new Enclosure(side, boundary));
            }
        }
        return bonds;
    }
}
