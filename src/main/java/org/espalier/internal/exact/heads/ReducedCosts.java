package org.espalier.internal.exact.heads;

import org.espalier.internal.model.Problem;

/**
 * One head's reduced costs: each item's cost, less its multiplier and the prices of its resources. The <i>base</i> is the
 * set of the required items and of those with a negative reduced cost. Whatever the prices, a cluster's value is that of
 * the base, plus the absolute reduced cost of each item in which they differ, plus each resource's price for the distance
 * from its total to the end of its range. No term is negative, so the base's value is a lower bound.
 */
final class ReducedCosts {
    private static final int PASSES = 3;

    /** By item, for the items of the last territory. */
    final long[] of;

    /** The item that the linear relaxation would split, or NONE, and how much of it is in the cluster. */
    int split;

    double splitShare;

    private final ScaledCosts costs;
    private final Resource[] resources;
    private final long[][] prices;
    private final long[] keys;

    ReducedCosts(ScaledCosts costs, ClusterRules rules) {
        int n = rules.problem.items();
        this.costs = costs;
        resources = rules.resources;
        of = new long[n];
        prices = new long[n][resources.length];
        keys = new long[n];
    }

    /** Sorts by the rank, which must not be negative, and then by the item. */
    static long key(long rank, int item) {
        return rank << ScaledCosts.ITEM_BITS | item;
    }

    static long rank(long key) {
        return key >> ScaledCosts.ITEM_BITS;
    }

    static int item(long key) {
        return (int) key & ((1 << ScaledCosts.ITEM_BITS) - 1);
    }

    /** By resource. */
    long[] prices(int head) {
        return prices[head];
    }

    /** Works out the reduced costs at the head's last prices, and returns the base's value. */
    long load(Territory territory, long[] multipliers) {
        long[] cost = costs.around(territory.head());
        for (int item : territory.items) {
            of[item] = cost[item] - multipliers[item];
        }
        for (int r = 0; r < resources.length; r++) {
            charge(territory, resources[r], prices[territory.head()][r]);
        }
        return base(territory);
    }

    /** The same at better prices. Each in turn is set to its best, given the others. */
    long reprice(Territory territory, long[] multipliers) {
        load(territory, multipliers);
        long[] price = prices[territory.head()];
        split = Problem.NONE;
        for (int pass = resources.length > 1 ? PASSES : 1; pass > 0; pass--) {
            for (int r = 0; r < resources.length; r++) {
                charge(territory, resources[r], -price[r]);
                price[r] = bestPrice(territory, resources[r]);
                charge(territory, resources[r], price[r]);
            }
        }
        return base(territory);
    }

    private void charge(Territory territory, Resource resource, long price) {
        if (price != 0) {
            long[] amounts = resource.amounts;
            for (int item : territory.items) {
                of[item] -= price * amounts[item];
            }
        }
    }

    private long base(Territory territory) {
        int[] items = territory.items;
        long sum = 0;
        for (int at = 0; at < territory.required; at++) {
            sum += of[items[at]];
        }
        for (int at = territory.required; at < items.length; at++) {
            sum += of[items[at]] & (of[items[at]] >> (Long.SIZE - 1));
        }
        for (int r = 0; r < resources.length; r++) {
            long price = prices[territory.head()][r];
            sum += price * resources[r].endFor(price);
        }
        return sum;
    }

    /** The price at which the base's total just comes into the range, as in the continuous knapsack problem. */
    private long bestPrice(Territory territory, Resource resource) {
        int[] items = territory.items;
        long total = 0;
        for (int at = 0; at < items.length; at++) {
            total += at < territory.required || of[items[at]] < 0 ? resource.amounts[items[at]] : 0;
        }
        boolean over = total > resource.max;
        long missing = over ? total - resource.max : resource.min - total;
        if (missing <= 0) {
            return 0;
        }
        int size = 0;
        for (int at = territory.required; at < items.length; at++) {
            int item = items[at];
            if ((of[item] < 0) == over && resource.amounts[item] > 0) {
                keys[size++] = key((long) (Math.abs((double) of[item]) / (double) resource.amounts[item]), item);
            }
        }
        long price = Math.min(resource.highestPrice(), select(size, resource.amounts, missing, over));
        return over ? -price : price;
    }

    /** The rank at which the amounts, taken in the keys' order, make up what is missing. This is quickselect. */
    private long select(int size, long[] amounts, long missing, boolean leaving) {
        int from = 0;
        int to = size;
        long left = missing;
        while (from < to) {
            long pivot = keys[(from + to) / 2];
            keys[(from + to) / 2] = keys[--to];
            int middle = from;
            long below = 0;
            for (int at = from; at < to; at++) {
                long key = keys[at];
                if (key < pivot) {
                    keys[at] = keys[middle];
                    keys[middle++] = key;
                    below += amounts[item(key)];
                }
            }
            if (below >= left) {
                to = middle;
            } else if (below + amounts[item(pivot)] >= left) {
                double part = (double) (left - below) / (double) amounts[item(pivot)];
                split = item(pivot);
                splitShare = leaving ? 1 - part : part;
                return rank(pivot);
            } else {
                left -= below + amounts[item(pivot)];
                from = middle;
            }
        }
        return Long.MAX_VALUE;
    }
}
