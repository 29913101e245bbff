package org.espalier.internal.catalogue;

import java.util.Arrays;
import org.espalier.internal.bound.Limits;
import org.espalier.internal.core.Problem;

/** How much some clusters can hold, and how much they need, in a problem without layers. */
final class Capacity {
    private final Limits limits;
    private final int[] target;
    private final long mostSurplus;
    private final long mostShortage;

    Capacity(Problem problem, Limits limits) {
        this.limits = limits;
        target = problem.target(0);
        long targetSize = Arrays.stream(target).asLongStream().sum();
        long deviation = limits.deviation();
        // Surplus and shortage add up to the deviation, and differ by as much as the size does from the target's.
        mostSurplus = Math.min(deviation, (deviation + limits.size().max() - targetSize) / 2);
        mostShortage =
                Math.min(deviation, (deviation + targetSize - limits.size().min()) / 2);
    }

    /** Whether so many clusters have room for all of the piece. */
    boolean holds(Piece piece, int clusters) {
        return piece.size <= clusters * limits.size().max()
                && piece.weight <= clusters * limits.weight().max()
                && surplus(piece, clusters) <= clusters * mostSurplus;
    }

    /** Whether the piece has enough for so many clusters. */
    boolean isFilledBy(Piece piece, int clusters) {
        return piece.size >= clusters * limits.size().min()
                && piece.weight >= clusters * limits.weight().min()
                && shortage(piece, clusters) <= clusters * mostShortage;
    }

    /** Whether a cluster can contain the first piece and lie within the second. */
    boolean allowsClusterBetween(Piece least, Piece most) {
        return holds(least, 1) && isFilledBy(most, 1) && surplus(least, 1) + shortage(most, 1) <= limits.deviation();
    }

    /** Adds to the totals what so many clusters cannot take of the piece. */
    void addOverflow(Piece piece, int clusters, Piece totals) {
        totals.size += Math.max(0, piece.size - clusters * limits.size().max());
        totals.weight += Math.max(0, piece.weight - clusters * limits.weight().max());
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
