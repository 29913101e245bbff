package org.espalier.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.geometry.GabrielGraph.Pair;
import org.espalier.internal.model.DisjointSets;
import org.espalier.problem.Position;
import org.junit.jupiter.api.Test;

class GabrielGraphTest {
    @Test
    void agreesWithTheDefinitionOnTiedCollinearAndCoincidentPoints() {
        for (long seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int width = random.nextInt(1, seed % 2 == 0 ? 8 : 1000);
            int height = random.nextInt(1, seed % 3 == 0 ? 3 : 1000);
            List<Position> points = Stream.generate(
                            () -> new Position(random.nextInt(width), random.nextInt(height), false))
                    .limit(random.nextInt(50))
                    .toList();
            assertThat(GabrielGraph.edges(points)).as("seed %d", seed).isEqualTo(byDefinition(points));
        }
    }

    @Test
    void isConnectedAtEveryScale() {
        for (long seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int top = random.nextInt(-300, 309);
            List<Position> points = Stream.generate(() -> new Position(
                            random.nextDouble(-1.7, 1.7) * Math.pow(10, top - random.nextInt(20)),
                            random.nextInt(3) * Math.pow(10, top - 1 - random.nextInt(20)),
                            false))
                    .limit(40)
                    .toList();
            DisjointSets parts = new DisjointSets(points.size());
            GabrielGraph.edges(points).forEach(edge -> parts.union(edge.first(), edge.second()));
            assertThat(IntStream.range(0, 40).map(parts::find))
                    .as("seed %d", seed)
                    .containsOnly(0);
        }
    }

    @Test
    void crossesTheDateLine() {
        List<Position> points = Stream.of(170, 179, -179, -170)
                .map(lon -> new Position(lon, 10, true))
                .toList();
        assertThat(GabrielGraph.edges(points)).containsExactly(new Pair(0, 1), new Pair(1, 2), new Pair(2, 3));
    }

    private static List<Pair> byDefinition(List<Position> points) {
        List<Pair> edges = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            for (int j = i + 1; j < points.size(); j++) {
                Position a = points.get(i);
                Position b = points.get(j);
                boolean free = points.stream()
                        .filter(p -> !p.equals(a) && !p.equals(b))
                        .allMatch(p -> (a.x() - p.x()) * (b.x() - p.x()) + (a.y() - p.y()) * (b.y() - p.y()) > 0);
                if (points.indexOf(a) == i && (a.equals(b) || (points.indexOf(b) == j && free))) {
                    edges.add(new Pair(i, j));
                }
            }
        }
        return edges;
    }
}
