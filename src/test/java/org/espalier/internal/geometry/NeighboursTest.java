package org.espalier.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.espalier.problem.Position;
import org.junit.jupiter.api.Test;

/** The search through boxes, against the definitions tried on all pairs. A small grid brings ties and equal positions. */
class NeighboursTest {
    @Test
    void planarRulesMatchTheirDefinitions() {
        for (long seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int side = seed % 2 == 0 ? 10 : 1000;
            List<Position> at = IntStream.range(0, 60)
                    .mapToObj(i -> new Position(random.nextInt(side), random.nextInt(side), false))
                    .toList();
            Neighbours neighbours = new Neighbours(at);
            assertThat(found(neighbours::gabriel))
                    .as("seed %d", seed)
                    .isEqualTo(all(
                            at,
                            (p, q) -> squared(at, p, q) == 0
                                    ? at.indexOf(at.get(p)) == Math.min(p, q)
                                    : at.indexOf(at.get(p)) == p
                                            && at.indexOf(at.get(q)) == q
                                            && IntStream.range(0, at.size())
                                                    .noneMatch(r -> squared(at, p, r) > 0
                                                            && squared(at, q, r) > 0
                                                            && squared(at, p, r) + squared(at, q, r)
                                                                    <= squared(at, p, q))));
            assertThat(found(pairs -> neighbours.within(BigDecimal.valueOf(side / 2), pairs)))
                    .as("seed %d", seed)
                    .isEqualTo(all(at, (p, q) -> squared(at, p, q) <= side * side / 4.0));
            assertThat(found(pairs -> neighbours.nearest(3, pairs)))
                    .as("seed %d", seed)
                    .isEqualTo(all(
                            at,
                            (p, q) -> IntStream.range(0, at.size())
                                            .filter(r -> r != p
                                                    && (squared(at, p, r) < squared(at, p, q)
                                                            || (squared(at, p, r) == squared(at, p, q) && r < q)))
                                            .count()
                                    < 3));
        }
    }

    @Test
    void onTheSphereNoPositionLiesInTheCapOfANeighbouringPair() {
        for (long seed = 0; seed < 10; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Position> at = IntStream.range(0, 40)
                    .mapToObj(i -> new Position(random.nextDouble(-180, 180), random.nextDouble(-90, 90), true))
                    .toList();
            assertThat(found(new Neighbours(at)::gabriel))
                    .as("seed %d", seed)
                    .isEqualTo(all(
                            at,
                            (p, q) -> IntStream.range(0, at.size())
                                    .noneMatch(r -> r != p
                                            && r != q
                                            && haversine(at, p, r) + haversine(at, q, r) <= haversine(at, p, q))));
        }
    }

    @Test
    void aGridOfDecimalsGetsNoDiagonals() {
        List<Position> grid = IntStream.range(0, 100)
                .mapToObj(i -> new Position(i % 10 * 0.1, Math.floorDiv(i, 10) * 0.1 + 7, false))
                .toList();
        assertThat(found(new Neighbours(grid)::gabriel)).hasSize(180);
    }

    private static Set<List<Integer>> found(Consumer<Neighbours.Pairs> rule) {
        Set<List<Integer>> pairs = new HashSet<>();
        rule.accept((p, q) -> pairs.add(List.of(Math.min(p, q), Math.max(p, q))));
        return pairs;
    }

    private static Set<List<Integer>> all(List<Position> at, BiFunction<Integer, Integer, Boolean> joined) {
        return found(pairs -> IntStream.range(0, at.size())
                .forEach(p -> IntStream.range(0, at.size())
                        .filter(q -> p != q && joined.apply(p, q))
                        .forEach(q -> pairs.add(p, q))));
    }

    private static double squared(List<Position> at, int p, int q) {
        return Math.pow(at.get(p).x() - at.get(q).x(), 2)
                + Math.pow(at.get(p).y() - at.get(q).y(), 2);
    }

    private static double haversine(List<Position> at, int p, int q) {
        double one = Math.toRadians(at.get(p).y());
        double other = Math.toRadians(at.get(q).y());
        return Math.pow(Math.sin((one - other) / 2), 2)
                + Math.cos(one)
                        * Math.cos(other)
                        * Math.pow(
                                Math.sin(
                                        Math.toRadians(at.get(p).x() - at.get(q).x()) / 2),
                                2);
    }
}
