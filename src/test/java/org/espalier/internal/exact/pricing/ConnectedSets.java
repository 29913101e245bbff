package org.espalier.internal.exact.pricing;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;

/** Tries every subset of a small graph's items. A set is a mask. */
final class ConnectedSets {
    private ConnectedSets() {}

    /** Each connected set, with the weight of its minimum spanning tree. */
    static Map<Integer, Long> withWiring(ItemGraph graph) {
        Map<Integer, Long> sets = new HashMap<>();
        for (int set = 1; set < 1 << graph.items(); set++) {
            DisjointSets joined = new DisjointSets(graph.items());
            int wires = 0;
            long wiring = 0;
            for (int edge : graph.byWeight()) {
                int ends = (1 << graph.source(edge)) | (1 << graph.target(edge));
                if ((set & ends) == ends && joined.union(graph.source(edge), graph.target(edge))) {
                    wires++;
                    wiring += graph.weight(edge);
                }
            }
            if (wires == Integer.bitCount(set) - 1) {
                sets.put(set, wiring);
            }
        }
        return sets;
    }

    static int[] items(int set) {
        return IntStream.range(0, Integer.SIZE)
                .filter(item -> ((set >> item) & 1) != 0)
                .toArray();
    }
}
