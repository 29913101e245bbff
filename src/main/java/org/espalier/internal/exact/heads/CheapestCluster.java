package org.espalier.internal.exact.heads;

import java.util.Arrays;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/**
 * Finds the cheapest connected cluster of one head that keeps the rules. It starts from the base of the reduced costs, and
 * branches on the flips that could mend a broken rule, under a limit on their cost that it raises in steps.
 */
final class CheapestCluster {
    private static final int GROWTH = 3;
    private static final long LEAST_LIMIT = 1 << 12;

    /** The last call's cluster, or else the base. */
    int[] members = {};

    /** Whether the members are a cluster that keeps the rules. */
    boolean found;

    private final ClusterRules rules;
    private final Flips set;
    private final Pieces pieces;
    private final long[] lastExtra;
    private Territory territory = Territory.whole(0, 1);
    private long limit;
    private long stop;

    CheapestCluster(ClusterRules rules, ReducedCosts reduced) {
        this.rules = rules;
        ItemGraph graph = rules.problem.graph();
        set = new Flips(rules, reduced);
        lastExtra = new long[graph.items()];
        pieces = new Pieces(graph, set);
    }

    long work() {
        return set.work;
    }

    /**
     * A lower bound of what a cluster costs beyond the base, for the reduced costs that are loaded. It is exact unless it
     * reaches the ceiling, or the search takes more than the allowed work.
     */
    long extra(Territory of, long ceiling, long allowedWork) {
        territory = of;
        found = false;
        stop = set.work + allowedWork;
        long proven = 0;
        long next = Math.max(LEAST_LIMIT, lastExtra[of.head()]);
        do {
            limit = Math.min(ceiling, next);
            set.start(of, limit);
            set.work += 4L * of.items.length;
            search(0, true);
            if (set.work >= stop) {
                break;
            }
            proven = limit;
            next = limit * GROWTH;
        } while (!found && proven < ceiling);
        if (found || proven < ceiling) {
            // The next search for this head starts from a running mean.
            lastExtra[of.head()] = (lastExtra[of.head()] + 3 * Math.min(proven, ScaledCosts.LARGEST)) / 4;
        }
        if (!found) {
            keepMembers();
        }
        return proven;
    }

    /** Connectivity takes long to check. So that is done first only while it is being mended, and otherwise last. */
    private void search(long spent, boolean mending) {
        int mark = set.mark();
        for (boolean first = true; set.work < stop && spent + set.outlook() < limit; first = false) {
            set.work += 8;
            if (first) {
                boolean better = set.isInRange() && spent + set.slackCost() < limit;
                if ((better || mending) && (mendPieces(spent) || mendConflict(spent))) {
                    break;
                }
                if (better) {
                    limit = spent + set.slackCost();
                    found = true;
                    keepMembers();
                }
            }
            int item = set.next();
            if (item == Problem.NONE) {
                break;
            }
            tryFlip(item, spent, false);
        }
        set.unlockSince(mark);
    }

    /** Searches with the item flipped, and leaves it locked as it was. */
    private void tryFlip(int item, long spent, boolean mending) {
        set.lock(item);
        if (spent + set.cost(item) < limit) {
            set.flip(item);
            search(spent + set.cost(item), mending);
            set.flip(item);
        }
    }

    private boolean mendConflict(long spent) {
        int[] conflict = rules.conflict(set.inside, territory.items);
        if (conflict != null) {
            set.work += conflict.length;
            tryEach(conflict, spent);
        }
        return conflict != null;
    }

    /** Returns whether the set is in pieces, in which case all ways on from it have been searched. */
    private boolean mendPieces(long spent) {
        int[] lost = pieces.outOfReach(territory, limit - spent);
        if (lost.length == 0 && pieces.choice() == Problem.NONE) {
            return false;
        }
        while (lost.length == 0) {
            tryFlip(pieces.choice(), spent, true);
            if (set.work >= stop || spent + set.outlook() >= limit) {
                return true;
            }
            lost = pieces.outOfReach(territory, limit - spent);
        }
        long after = spent;
        for (int item : lost) {
            if (!set.free[item]) {
                return true;
            }
            after += set.cost(item);
            set.lock(item);
        }
        if (after < limit) {
            Arrays.stream(lost).forEach(set::flip);
            search(after, true);
            Arrays.stream(lost).forEach(set::flip);
        }
        return true;
    }

    /** Tries each free item as the first one to be flipped, the cheapest first. */
    private void tryEach(int[] items, long spent) {
        while (set.work < stop) {
            int cheapest = Problem.NONE;
            for (int item : items) {
                if (set.free[item] && (cheapest == Problem.NONE || set.cost(item) < set.cost(cheapest))) {
                    cheapest = item;
                }
            }
            set.work += items.length;
            if (cheapest == Problem.NONE || spent + set.cost(cheapest) >= limit) {
                return;
            }
            tryFlip(cheapest, spent, true);
        }
    }

    private void keepMembers() {
        members = new int[set.size];
        int size = 0;
        for (int item : territory.items) {
            if (set.inside[item]) {
                members[size++] = item;
            }
        }
    }
}
