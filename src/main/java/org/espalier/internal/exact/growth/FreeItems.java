package org.espalier.internal.exact.growth;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.espalier.internal.exact.cluster.Piece;
import org.espalier.internal.model.Problem;

/** Surveys the items that a partition in the making has left free. */
final class FreeItems {
    private final Problem problem;
    private final PartialPartition partial;
    private final Piece reached;
    private final Piece certain;
    private final boolean[] seen;
    private final int[] queue;
    private int queued;

    FreeItems(Problem problem, PartialPartition partial) {
        this.problem = problem;
        this.partial = partial;
        reached = new Piece(problem.types().size());
        certain = new Piece(problem.types().size());
        seen = new boolean[problem.items()];
        queue = new int[problem.items()];
    }

    /**
     * Whether counting lets the growing and the unstarted clusters share them. An unstarted cluster lies within one
     * connected piece of the free items, and a piece with a refused item needs one. The growing cluster must take what
     * they cannot, and can take no more than it reaches without passing a refused item.
     */
    boolean canBeShared() {
        Arrays.fill(seen, false);
        Capacity capacity = partial.capacity();
        certain.set(partial.growing());
        int fewest = 0;
        int most = 0;
        for (int item = 0; item < seen.length; item++) {
            if (partial.isFree(item) && !seen[item]) {
                spread(item, partial::isFree);
                int clusters = partial.unstarted();
                while (clusters > 0 && !capacity.isFilledBy(reached, clusters)) {
                    clusters--;
                }
                int needed = reachedRefusedItem() ? 1 : 0;
                if (clusters < needed) {
                    return false;
                }
                fewest += needed;
                most += clusters;
                capacity.addOverflow(reached, clusters, certain);
            }
        }
        if (fewest > partial.unstarted() || most < partial.unstarted()) {
            return false;
        }
        Arrays.fill(seen, false);
        spread(partial.firstItemOf(partial.finished()), item -> partial.isGrowing(item) || partial.isOnOffer(item));
        return capacity.allowsClusterBetween(certain, reached);
    }

    /** A free item on the rim, where a cluster has the fewest ways to grow. There must be a free item. */
    int outermost() {
        int item = 0;
        while (!partial.isFree(item)) {
            item++;
        }
        return farthestFrom(farthestFrom(item));
    }

    private int farthestFrom(int item) {
        Arrays.fill(seen, false);
        spread(item, partial::isFree);
        return queue[queued - 1];
    }

    private void spread(int start, IntPredicate passable) {
        reached.clear();
        seen[start] = true;
        queue[0] = start;
        queued = 1;
        for (int head = 0; head < queued; head++) {
            reached.add(problem, queue[head]);
            for (int next : problem.graph().neighbours(queue[head])) {
                if (!seen[next] && passable.test(next)) {
                    seen[next] = true;
                    queue[queued++] = next;
                }
            }
        }
    }

    private boolean reachedRefusedItem() {
        for (int i = 0; i < queued; i++) {
            if (partial.isRefused(queue[i])) {
                return true;
            }
        }
        return false;
    }
}
