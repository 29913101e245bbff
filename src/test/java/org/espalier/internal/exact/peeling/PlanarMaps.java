package org.espalier.internal.exact.peeling;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.Faces;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;

/** Seeded planar instances: grids with some diagonals, and with gaps that leave bridges and cut vertices. */
public final class PlanarMaps {
    private PlanarMaps() {}

    /** Item i is in row i / columns. */
    public static Instance of(SplittableRandom random, long[] weights, int columns, double kept, LongSupplier length) {
        List<int[]> pairs = new ArrayList<>();
        for (int item = 0; item < weights.length; item++) {
            boolean inner = (item + 1) % columns != 0;
            pairs.add(new int[] {item, inner ? item + 1 : weights.length});
            pairs.add(new int[] {item, item + columns});
            if (inner && random.nextBoolean()) {
                pairs.add(new int[] {item, item + columns + 1});
            }
        }
        pairs.removeIf(pair -> pair[1] >= weights.length);
        Collections.shuffle(pairs, new Random(random.nextLong()));
        DisjointSets joined = new DisjointSets(weights.length);
        List<Edge> edges = new ArrayList<>();
        for (int[] pair : pairs) {
            if (joined.union(pair[0], pair[1]) || random.nextDouble() < kept) {
                int first = random.nextInt(2);
                edges.add(new Edge("v" + pair[first], "v" + pair[1 - first], BigDecimal.valueOf(length.getAsLong())));
            }
        }
        List<Item> items = IntStream.range(0, weights.length)
                .mapToObj(item -> Item.of("v" + item, "A").withWeight(BigDecimal.valueOf(weights[item])))
                .toList();
        return Instance.of(items, edges);
    }

    static Faces faces(Problem problem) {
        return Faces.of(problem.graph(), problem.graph().byWeight()).orElseThrow();
    }
}
