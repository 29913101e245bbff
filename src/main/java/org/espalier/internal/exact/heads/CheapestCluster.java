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
    private final ItemGraph graph;
    private final Flips set;
    private final long[] lastExtra;
    private final long[] seen;
    private final int[] queue;
    private long visit;
    private Territory territory = Territory.whole(0, 1);
    private long limit;
    private long stop;

    CheapestCluster(ClusterRules rules, ReducedCosts reduced) {
        this.rules = rules;
        graph = rules.problem.graph();
        set = new Flips(rules, reduced);
        lastExtra = new long[graph.items()];
        seen = new long[graph.items()];
        queue = new int[graph.items()];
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
            next *= GROWTH;
        } while (!found && proven < ceiling);
        if (found || proven < ceiling) {
            lastExtra[of.head()] = (lastExtra[of.head()] + 3 * Math.min(proven, ScaledCosts.LARGEST)) / 2;
            lastExtra[of.head()] /= 2;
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
                if ((better || mending) && (mendPiece(spent) || mendConflict(spent))) {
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

    /** If a piece is cut off from the head, then one of its neighbours joins, or else all of it leaves. */
    private boolean mendPiece(long spent) {
        visit++;
        if (spread(territory.head()) == set.size) {
            return false;
        }
        int at = 0;
        while (!set.inside[territory.items[at]] || seen[territory.items[at]] == visit) {
            at++;
        }
        int[] piece = Arrays.copyOf(queue, spread(territory.items[at]));
        int neighbours = 0;
        long leaving = spent;
        for (int item : piece) {
            leaving = set.free[item] ? leaving + set.cost(item) : Math.max(leaving, limit);
            for (int other : graph.neighbours(item)) {
                if (set.free[other] && seen[other] != visit) {
                    seen[other] = visit;
                    queue[neighbours++] = other;
                }
            }
        }
        int[] ring = Arrays.copyOf(queue, neighbours);
        int mark = set.mark();
        if (leaving < limit) {
            for (int item : ring) {
                set.lock(item);
            }
            for (int item : piece) {
                set.lock(item);
                set.flip(item);
            }
            search(leaving, true);
            for (int item : piece) {
                set.flip(item);
            }
            set.unlockSince(mark);
        }
        tryEach(ring, spent);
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

    /** Puts the item's piece of the set in the queue, and returns its size. */
    private int spread(int start) {
        int size = 0;
        queue[size++] = start;
        seen[start] = visit;
        for (int at = 0; at < size; at++) {
            for (int other : graph.neighbours(queue[at])) {
                if (set.inside[other] && seen[other] != visit) {
                    seen[other] = visit;
                    queue[size++] = other;
                }
            }
        }
        set.work += 5L * size;
        return size;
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
