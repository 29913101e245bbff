package org.espalier.internal.exact.heads;

import java.util.Arrays;
import org.espalier.internal.model.Problem;

/**
 * A set of items on its way from the base of some {@link ReducedCosts} to a cluster. To <i>flip</i> an item is to add it or
 * take it out. Each can be flipped once, and not at all after it was locked.
 */
final class Flips {
    final boolean[] inside;
    final boolean[] free;
    int size;

    /** The items that {@link #outlook} has looked at. */
    long work;

    private final ReducedCosts reduced;
    private final Resource[] resources;
    private final long[] totals;
    // For each resource, the items that can join and those that can leave, by rising cost for each unit.
    private final long[][] orders;
    private final int[] lengths;
    private final int[] locked;
    private int locks;
    private long[] prices = {};

    Flips(ClusterRules rules, ReducedCosts reduced) {
        int n = rules.problem.items();
        this.reduced = reduced;
        resources = rules.resources;
        inside = new boolean[n];
        free = new boolean[n];
        locked = new int[n];
        totals = new long[resources.length];
        orders = new long[2 * resources.length][n];
        lengths = new int[2 * resources.length];
    }

    /** Starts from the base. An item whose flip alone costs the limit is locked. */
    void start(Territory territory, long limit) {
        prices = reduced.prices(territory.head());
        Arrays.fill(inside, false);
        Arrays.fill(free, false);
        Arrays.fill(totals, 0);
        Arrays.fill(lengths, 0);
        size = 0;
        locks = 0;
        for (int at = 0; at < territory.items.length; at++) {
            int item = territory.items[at];
            if (at < territory.required || reduced.of[item] < 0) {
                flip(item);
            }
            free[item] = at >= territory.required && cost(item) < limit;
            for (int r = 0; free[item] && r < resources.length; r++) {
                long amount = resources[r].amounts[item];
                if (amount > 0) {
                    int order = 2 * r + (inside[item] ? 1 : 0);
                    orders[order][lengths[order]++] = ReducedCosts.key(cost(item) / amount, item);
                }
            }
        }
        for (int order = 0; order < orders.length; order++) {
            Arrays.sort(orders[order], 0, lengths[order]);
        }
    }

    long cost(int item) {
        return Math.abs(reduced.of[item]);
    }

    void flip(int item) {
        inside[item] = !inside[item];
        int sign = inside[item] ? 1 : -1;
        size += sign;
        for (int r = 0; r < totals.length; r++) {
            totals[r] += sign * resources[r].amounts[item];
        }
    }

    void lock(int item) {
        free[item] = false;
        locked[locks++] = item;
    }

    int mark() {
        return locks;
    }

    void unlockSince(int mark) {
        while (locks > mark) {
            free[locked[--locks]] = true;
        }
    }

    boolean isInRange() {
        for (int r = 0; r < totals.length; r++) {
            if (excess(r) > 0) {
                return false;
            }
        }
        return true;
    }

    /** What the prices add to the set's value. Only for a set that is in range. */
    long slackCost() {
        long sum = 0;
        for (int r = 0; r < totals.length; r++) {
            sum += prices[r] * (totals[r] - resources[r].endFor(prices[r]));
        }
        return sum;
    }

    /** A lower bound of what further flips and the slack will cost. Each resource gives one, as a continuous knapsack. */
    long outlook() {
        long most = 0;
        for (int r = 0; r < totals.length; r++) {
            most = Math.max(most, outlook(r));
        }
        return most;
    }

    /**
     * The best free item that moves a total toward its range or, if all are in range, toward the end where it costs nothing.
     * Where there is NONE, no flips lead to a better set in range.
     */
    int next() {
        boolean inRange = isInRange();
        for (int r = 0; r < totals.length; r++) {
            if (inRange ? distance(r) > 0 : excess(r) > 0) {
                int order = order(r);
                for (int at = 0; at < lengths[order]; at++) {
                    if (free[ReducedCosts.item(orders[order][at])]) {
                        return ReducedCosts.item(orders[order][at]);
                    }
                }
            }
        }
        return Problem.NONE;
    }

    private long outlook(int r) {
        long needed = excess(r);
        long wanted = distance(r);
        long price = Math.abs(prices[r]);
        long[] order = orders[order(r)];
        int length = lengths[order(r)];
        long moved = 0;
        long sum = 0;
        int at = 0;
        for (; at < length && moved < wanted; at++) {
            int item = ReducedCosts.item(order[at]);
            if (free[item]) {
                long rate = ReducedCosts.rank(order[at]);
                // Once in range, a unit is only worth moving for less than its price.
                long step = Math.min(resources[r].amounts[item], (rate < price ? wanted : needed) - moved);
                if (step <= 0) {
                    break;
                }
                moved += step;
                sum += rate * step;
            }
        }
        work += at;
        return moved < needed ? Long.MAX_VALUE / 2 : sum + price * (wanted - moved);
    }

    private long excess(int r) {
        return Math.max(0, Math.max(totals[r] - resources[r].max, resources[r].min - totals[r]));
    }

    /** How far the total is from where it is allowed and costs nothing. */
    private long distance(int r) {
        return prices[r] == 0 ? excess(r) : Math.abs(totals[r] - resources[r].endFor(prices[r]));
    }

    private int order(int r) {
        return 2 * r + (totals[r] > resources[r].endFor(prices[r]) ? 1 : 0);
    }
}
