package org.espalier.internal.certificate.duals;

import java.util.BitSet;
import java.util.Map;
import org.espalier.internal.certificate.check.Subcase;
import org.espalier.internal.model.ItemGraph;

/** A cluster as a column of one box's linear program. Callers must not change its sets and arrays. */
final class ProofColumn {
    /** What tells two columns apart. The wires are empty where no row reads them. */
    record Identity(BitSet items, int layer, int match, BitSet wires) {}

    final Identity identity;
    final int size;
    final long weight;
    final double cost;
    /** The rows that it is in, and its entries there. */
    final int[] rows;

    final double[] entries;

    ProofColumn(Identity identity, long weight, double cost, Map<Integer, Double> byRow) {
        this.identity = identity;
        this.weight = weight;
        this.cost = cost;
        size = identity.items().cardinality();
        rows = byRow.keySet().stream().mapToInt(Integer::intValue).toArray();
        entries = byRow.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    boolean holds(int item) {
        return identity.items().get(item);
    }

    double reducedCost(double[] duals) {
        double reduced = cost;
        for (int i = 0; i < rows.length; i++) {
            reduced -= entries[i] * duals[rows[i]];
        }
        return reduced;
    }

    boolean fits(Subcase subcase, ItemGraph graph) {
        BitSet together = subcase.together();
        for (int edge = together.nextSetBit(0); edge >= 0; edge = together.nextSetBit(edge + 1)) {
            if (holds(graph.source(edge)) != holds(graph.target(edge))) {
                return false;
            }
        }
        BitSet apart = subcase.apart();
        for (int edge = apart.nextSetBit(0); edge >= 0; edge = apart.nextSetBit(edge + 1)) {
            if (holds(graph.source(edge)) && holds(graph.target(edge))) {
                return false;
            }
        }
        return subcase.size().contains(size) && subcase.weight().contains(weight);
    }
}
