package org.espalier.internal.catalogue;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.espalier.internal.bound.Floors;
import org.espalier.internal.bound.Limits;
import org.espalier.internal.core.Interval;
import org.espalier.internal.core.Problem;

/** The totals of a connected piece of the graph that other clusters must share among themselves. */
final class Piece {
    final long[] ofType;
    long size;
    long weight;

    Piece(int types) {
        ofType = new long[types];
    }

    Piece copy() {
        Piece copy = new Piece(ofType.length);
        System.arraycopy(ofType, 0, copy.ofType, 0, ofType.length);
        copy.size = size;
        copy.weight = weight;
        return copy;
    }

    void add(Problem problem, int item) {
        ofType[problem.type(item)]++;
        size++;
        weight += problem.itemWeight(item);
    }

    void add(Piece other) {
        for (int type = 0; type < ofType.length; type++) {
            ofType[type] += other.ofType[type];
        }
        size += other.size;
        weight += other.weight;
    }

    void set(Tally cluster) {
        System.arraycopy(cluster.ofType, 0, ofType, 0, ofType.length);
        size = cluster.size;
        weight = cluster.weight;
    }

    void clear() {
        Arrays.fill(ofType, 0);
        size = 0;
        weight = 0;
    }

    /** Takes away the totals of a part of this piece. */
    void subtract(long[] partOfType, long partSize, long partWeight) {
        Arrays.setAll(ofType, type -> ofType[type] - partOfType[type]);
        size -= partSize;
        weight -= partWeight;
    }

    /** The numbers of clusters, up to the most given, that its size, weight and types do not rule out. */
    Interval clusters(Limits limits, Floors floors, long most) {
        return clusters(
                limits,
                most,
                parts -> Limits.canShare(weight, parts, limits.weight()) && typesSplitInto(parts, limits, floors));
    }

    Interval clustersOfAnyWeight(Limits limits, Floors floors, long most) {
        return clusters(limits, most, parts -> typesSplitInto(parts, limits, floors));
    }

    private Interval clusters(Limits limits, long most, LongPredicate splitsInto) {
        long fewest = Math.max(1, Floors.ceilDiv(size, limits.size().max()));
        long top = Math.min(most, size / limits.size().min());
        while (fewest <= top && !splitsInto.test(fewest)) {
            fewest++;
        }
        while (fewest < top && !splitsInto.test(top)) {
            top--;
        }
        return new Interval(fewest, top);
    }

    private boolean typesSplitInto(long parts, Limits limits, Floors floors) {
        return floors.deviationSumOfPart(ofType, (int) parts)
                <= Math.min(parts * limits.deviation(), limits.deviationSum());
    }
}
