package org.espalier.internal.exact.cluster;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;

/** The totals of a connected piece of the graph that other clusters must share among themselves. */
public final class Piece {
    public final long[] ofType;
    public long size;
    public long weight;

    public Piece(int types) {
        ofType = new long[types];
    }

    public Piece copy() {
        Piece copy = new Piece(ofType.length);
        System.arraycopy(ofType, 0, copy.ofType, 0, ofType.length);
        copy.size = size;
        copy.weight = weight;
        return copy;
    }

    public void add(Problem problem, int item) {
        ofType[problem.type(item)]++;
        size++;
        weight += problem.itemWeight(item);
    }

    public void add(Piece other) {
        for (int type = 0; type < ofType.length; type++) {
            ofType[type] += other.ofType[type];
        }
        size += other.size;
        weight += other.weight;
    }

    public void set(Tally cluster) {
        System.arraycopy(cluster.ofType, 0, ofType, 0, ofType.length);
        size = cluster.size;
        weight = cluster.weight;
    }

    public void clear() {
        Arrays.fill(ofType, 0);
        size = 0;
        weight = 0;
    }

    /** Takes away the totals of a part of this piece. */
    public void subtract(long[] partOfType, long partSize, long partWeight) {
        Arrays.setAll(ofType, type -> ofType[type] - partOfType[type]);
        size -= partSize;
        weight -= partWeight;
    }

    /** The numbers of clusters, up to the most given, that its size, weight and types do not rule out. */
    public Interval clusters(ClusterLimits limits, CountingBounds counting, long most) {
        return clusters(
                limits,
                most,
                parts -> ClusterLimits.canShare(weight, parts, limits.weight())
                        && typesSplitInto(parts, limits, counting));
    }

    public Interval clustersOfAnyWeight(ClusterLimits limits, CountingBounds counting, long most) {
        return clusters(limits, most, parts -> typesSplitInto(parts, limits, counting));
    }

    private Interval clusters(ClusterLimits limits, long most, LongPredicate splitsInto) {
        long fewest = Math.max(1, CountingBounds.ceilDiv(size, limits.size().max()));
        long top = Math.min(most, size / limits.size().min());
        while (fewest <= top && !splitsInto.test(fewest)) {
            fewest++;
        }
        while (fewest < top && !splitsInto.test(top)) {
            top--;
        }
        return new Interval(fewest, top);
    }

    private boolean typesSplitInto(long parts, ClusterLimits limits, CountingBounds counting) {
        return counting.deviationSumOfPart(ofType, (int) parts)
                <= Math.min(parts * limits.deviation(), limits.deviationSum());
    }
}
