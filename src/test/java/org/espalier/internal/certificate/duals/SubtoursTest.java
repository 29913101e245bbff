package org.espalier.internal.certificate.duals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Model;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class SubtoursTest {
    @Test
    void findsAnOverfullSetExactlyWhereThereIsOne() {
        int overfull = 0;
        for (long seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ItemGraph graph = Problem.of(
                            RandomProblems.instance(random, 8, 9),
                            Model.defaults().withClusters(2))
                    .graph();
            double[] shares = random.ints(graph.edges(), 0, 5)
                    .mapToDouble(quarters -> quarters / 4.0)
                    .toArray();
            Predicate<BitSet> isOverfull = items -> IntStream.range(0, shares.length)
                            .filter(edge -> items.get(graph.source(edge)) && items.get(graph.target(edge)))
                            .mapToDouble(edge -> shares[edge])
                            .sum()
                    > items.cardinality() - 1;
            boolean any = LongStream.range(1, 1 << 8)
                    .mapToObj(items -> BitSet.valueOf(new long[] {items}))
                    .anyMatch(isOverfull);
            Set<BitSet> found = Subtours.overfull(graph, shares);
            assertThat(found).as("seed %d", seed).allMatch(isOverfull);
            assertThat(!found.isEmpty()).as("seed %d", seed).isEqualTo(any);
            overfull += any ? 1 : 0;
        }
        assertThat(overfull).isBetween(40, 360);
    }
}
