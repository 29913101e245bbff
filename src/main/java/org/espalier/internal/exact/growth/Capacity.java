package org.espalier.internal.exact.growth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.exact.cluster.Piece;
import org.espalier.internal.exact.cluster.Tally;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion.Kind;

/** How much the unfinished clusters can hold, and how much they need, in a problem without layers or ranges in its target. */
final class Capacity {
    /** What is the same whichever clusters are finished. */
    private record Rules(long targetSize, long deviation, long sizeSpread, long weightSpread) {}

    private final int[] target;
    private final Rules rules;
    private final Interval size;
    private final Interval weight;
    private final long deviationSum;
    // The items that are left, less the targets of the clusters that are left.
    private final long excess;
    private final long totalSurplus;
    private final long totalShortage;
    private final long mostSurplus;
    private final long mostShortage;

    private Capacity(int[] target, Rules rules, Interval size, Interval weight, long deviationSum, long excess) {
        this.target = target;
        this.rules = rules;
        this.weight = weight;
        this.deviationSum = deviationSum;
        this.excess = excess;
        // Surplus and shortage add up to the deviation, and differ by as much as the size does from the target's.
        totalSurplus = Math.floorDiv(deviationSum + excess, 2);
        totalShortage = Math.floorDiv(deviationSum - excess, 2);
        mostSurplus = Math.min(
                Math.min(totalSurplus, rules.deviation()),
                Math.floorDiv(rules.deviation() + size.max() - rules.targetSize(), 2));
        mostShortage = Math.min(
                Math.min(totalShortage, rules.deviation()),
                Math.floorDiv(rules.deviation() + rules.targetSize() - size.min(), 2));
        this.size = size.within(rules.targetSize() - mostShortage, rules.targetSize() + mostSurplus);
    }

    /** Before any of the k clusters is finished. The limits are those of the bounds. */
    static Capacity of(Problem problem, Bounds bounds, ClusterLimits limits, int k) {
        int[] target = IntStream.range(0, problem.types().size())
                .map(problem.makeUp(0)::fewest)
                .toArray();
        Rules rules = new Rules(
                Arrays.stream(target).asLongStream().sum(),
                limits.deviation(),
                Math.min(bounds.of(Kind.SIZE_SPREAD), problem.items()),
                Math.min(bounds.of(Kind.WEIGHT_SPREAD), problem.totalItemWeight()));
        return new Capacity(
                target,
                rules,
                limits.size(),
                limits.weight(),
                limits.deviationSum(),
                problem.items() - k * rules.targetSize());
    }

    /** The other clusters lie within the spreads of a finished one, and share the deviation that it leaves. */
    Capacity after(Tally finished) {
        return new Capacity(
                target,
                rules,
                size.within(finished.size - rules.sizeSpread(), finished.size + rules.sizeSpread()),
                weight.within(finished.weight - rules.weightSpread(), finished.weight + rules.weightSpread()),
                deviationSum - finished.deviation(),
                excess - (finished.size - rules.targetSize()));
    }

    /** Whether so many clusters have room for all of the piece. */
    boolean holds(Piece piece, int clusters) {
        return piece.size <= clusters * size.max()
                && piece.weight <= clusters * weight.max()
                && surplus(piece, clusters) <= Math.min(totalSurplus, clusters * mostSurplus);
    }

    /** Whether the piece has enough for so many clusters. */
    boolean isFilledBy(Piece piece, int clusters) {
        return piece.size >= clusters * size.min()
                && piece.weight >= clusters * weight.min()
                && shortage(piece, clusters) <= Math.min(totalShortage, clusters * mostShortage);
    }

    /** Whether a cluster can contain the first piece and lie within the second. */
    boolean allowsClusterBetween(Piece least, Piece most) {
        return holds(least, 1)
                && isFilledBy(most, 1)
                && surplus(least, 1) + shortage(most, 1) <= Math.min(rules.deviation(), deviationSum);
    }

    /** Adds to the totals what so many clusters cannot take of the piece. */
    void addOverflow(Piece piece, int clusters, Piece totals) {
        totals.size += Math.max(0, piece.size - clusters * size.max());
        totals.weight += Math.max(0, piece.weight - clusters * weight.max());
        for (int type = 0; type < target.length; type++) {
            totals.ofType[type] += Math.max(0, piece.ofType[type] - clusters * (target[type] + mostSurplus));
        }
    }

    private long surplus(Piece piece, long clusters) {
        long surplus = 0;
        for (int type = 0; type < target.length; type++) {
            surplus += Math.max(0, piece.ofType[type] - clusters * target[type]);
        }
        return surplus;
    }

    private long shortage(Piece piece, long clusters) {
        long shortage = 0;
        for (int type = 0; type < target.length; type++) {
            shortage += Math.max(0, clusters * target[type] - piece.ofType[type]);
        }
        return shortage;
    }
}
