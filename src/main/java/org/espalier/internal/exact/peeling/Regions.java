package org.espalier.internal.exact.peeling;

import java.util.BitSet;
import org.espalier.internal.exact.cluster.Tally;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Sets of items. None is changed once it is made. */
final class Regions {
    private Regions() {}

    static BitSet all(Problem problem) {
        BitSet all = new BitSet();
        all.set(0, problem.items());
        return all;
    }

    static BitSet without(BitSet region, BitSet part) {
        BitSet rest = (BitSet) region.clone();
        rest.andNot(part);
        return rest;
    }

    static long weight(Problem problem, BitSet region) {
        long weight = 0;
        for (int item = region.nextSetBit(0); item >= 0; item = region.nextSetBit(item + 1)) {
            weight += problem.itemWeight(item);
        }
        return weight;
    }

    /** The connected piece that holds the region's first item. */
    static BitSet firstPiece(ItemGraph graph, BitSet region) {
        BitSet open = (BitSet) region.clone();
        int[] queue = new int[graph.items()];
        queue[0] = region.nextSetBit(0);
        open.clear(queue[0]);
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int next : graph.neighbours(queue[head])) {
                if (open.get(next)) {
                    open.clear(next);
                    queue[tail++] = next;
                }
            }
        }
        return without(region, open);
    }

    static boolean isCluster(Tally empty, BitSet items) {
        items.stream().forEach(empty::add);
        boolean admissible = empty.isCluster();
        items.stream().forEach(empty::remove);
        return admissible;
    }
}
