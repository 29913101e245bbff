package org.espalier.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ItemGraph;
import org.junit.jupiter.api.Test;

class ShapeDistanceTest {
    @Test
    void equalsTheBestOfAllPlacings() {
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            int k = 1 + random.nextInt(seed % 10 == 0 ? 9 : 8);
            ItemGraph tree = randomTree(k, random);
            ItemGraph shape = randomTree(k, random);
            assertThat(distance(tree, shape))
                    .as("seed %d", seed)
                    .isEqualTo(k - 1 - mostKept(tree, shape, new int[k], new boolean[k], 0));
        }
    }

    @Test
    void recognisesALargeTreeAsItself() {
        ItemGraph binary = tree(127, item -> (item - 1) / 2);
        assertThat(distance(binary, binary)).isZero();
    }

    @Test
    void givesUpRatherThanEstimate() {
        Random random = new Random(1);
        assertThatThrownBy(() -> distance(tree(200, random::nextInt), tree(200, item -> (item - 1) / 2)))
                .isInstanceOf(ScoringLimitException.class)
                .hasMessageContaining("200 clusters");
    }

    @Test
    void looksAtTheBudgetWhileItSearches() {
        AtomicInteger readings = new AtomicInteger();
        Random random = new Random(1);
        Budget budget = Budget.unlimited().until(() -> readings.incrementAndGet() > 0);
        assertThatThrownBy(() -> distance(tree(200, random::nextInt), tree(200, item -> (item - 1) / 2), budget))
                .isInstanceOf(ScoringLimitException.class);
        assertThat(readings).hasValue(1);
    }

    private static long distance(ItemGraph tree, ItemGraph shape) {
        return distance(tree, shape, Budget.unlimited());
    }

    private static long distance(ItemGraph tree, ItemGraph shape, Budget budget) {
        int k = tree.items();
        return ShapeDistance.of(
                new ClusterTree(
                        tree,
                        new Candidate(
                                IntStream.range(0, k).toArray(),
                                new int[k],
                                IntStream.range(0, k - 1).toArray(),
                                0)),
                shape,
                budget);
    }

    /** Each item's parent comes before it, and edge i - 1 joins them. */
    private static int mostKept(ItemGraph tree, ItemGraph shape, int[] placeOf, boolean[] taken, int item) {
        int best = 0;
        for (int place = 0; item < placeOf.length && place < placeOf.length; place++) {
            if (!taken[place]) {
                taken[place] = true;
                placeOf[item] = place;
                int kept = item > 0 && shape.edgeBetween(place, placeOf[tree.source(item - 1)]) >= 0 ? 1 : 0;
                best = Math.max(best, kept + mostKept(tree, shape, placeOf, taken, item + 1));
                taken[place] = false;
            }
        }
        return best;
    }

    private static ItemGraph randomTree(int k, Random random) {
        int reach = 1 + random.nextInt(k);
        boolean bushy = random.nextBoolean();
        return tree(
                k,
                item -> bushy
                        ? random.nextInt(Math.min(item, reach))
                        : item - 1 - random.nextInt(Math.min(item, reach)));
    }

    private static ItemGraph tree(int k, IntUnaryOperator parent) {
        return new ItemGraph(
                k,
                IntStream.range(1, k).map(parent).toArray(),
                IntStream.range(1, k).toArray(),
                new long[k - 1]);
    }
}
