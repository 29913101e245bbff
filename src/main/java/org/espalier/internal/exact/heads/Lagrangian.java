package org.espalier.internal.exact.heads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.espalier.internal.exact.Effort;
import org.espalier.internal.model.Problem;

/**
 * The relaxation that drops the rule that each item is in exactly one cluster, and pays a multiplier for each item instead.
 * Each region then takes its cheapest clusters, and any multipliers give a lower bound, in whole numbers.
 */
final class Lagrangian {
    /** A head's cluster in the relaxation, in which one item may have only a share. */
    static final class Pick {
        final int head;
        final long value;
        final int[] members;
        final int split;
        final double splitShare;

        Pick(int head, long value, int[] members, int split, double splitShare) {
            this.head = head;
            this.value = value;
            this.members = members;
            this.split = split;
            this.splitShare = splitShare;
        }

        /** Adds so much for each whole member. */
        void addTo(double[] byItem, double amount) {
            for (int item : members) {
                byItem[item] += item == split ? 0 : amount;
            }
            if (split != Problem.NONE) {
                byItem[split] += amount * splitShare;
            }
        }
    }

    /**
     * The relaxation's optimum.
     *
     * @param bound no solution within the regions has a lower scaled cost; NEVER if there is none
     * @param picks the clusters of each region in turn, each region's by rising value
     */
    record Optimum(long bound, List<Pick> picks) {}

    final ScaledCosts costs;
    final ReducedCosts reduced;
    private final CheapestCluster cheapest;

    Lagrangian(ScaledCosts costs, ClusterRules rules) {
        this.costs = costs;
        reduced = new ReducedCosts(costs, rules);
        cheapest = new CheapestCluster(rules, reduced);
    }

    /** The search for each head's cluster may take so much work. With none, this is the linear relaxation. */
    Optimum solve(List<Region> regions, long[] multipliers, long work, Effort effort) {
        long bound = Arrays.stream(multipliers).sum();
        List<Pick> all = new ArrayList<>();
        for (Region region : regions) {
            List<Pick> picks = cheapestOf(region, multipliers, work, effort);
            if (picks.size() < region.heads()) {
                return new Optimum(ScaledCosts.NEVER, List.of());
            }
            for (Pick pick : picks) {
                bound += pick.value;
                all.add(pick);
            }
        }
        return new Optimum(Math.min(bound, ScaledCosts.NEVER), all);
    }

    /** A lower bound of the value of the head's clusters, given that of the base, which must be loaded. */
    long least(Territory territory, long base, long ceiling, long work, Effort effort) {
        long before = cheapest.work();
        long value = base + cheapest.extra(territory, ceiling - base, work);
        effort.spend(cheapest.work() - before);
        return value;
    }

    /** A candidate is looked at closely only if a quick bound leaves it a chance. None that is left out is below the last pick. */
    private List<Pick> cheapestOf(Region region, long[] multipliers, long work, Effort effort) {
        List<Territory> candidates = region.candidates();
        long[] quick = new long[candidates.size()];
        for (int at = 0; at < quick.length; at++) {
            quick[at] = region.isDecided() ? Long.MIN_VALUE : reduced.load(candidates.get(at), multipliers);
            effort.spend(candidates.get(at).items.length);
        }
        List<Pick> picks = new ArrayList<>();
        long ceiling = ScaledCosts.NEVER;
        for (int at = lowest(quick, ceiling); at >= 0; at = lowest(quick, ceiling)) {
            quick[at] = Long.MAX_VALUE;
            Territory territory = candidates.get(at);
            long base = reduced.reprice(territory, multipliers);
            effort.spend(quick.length / 2 + 6L * territory.items.length);
            long value = base < ceiling ? least(territory, base, ceiling, work, effort) : base;
            if (value < ceiling) {
                int split = cheapest.found ? Problem.NONE : reduced.split;
                picks.add(new Pick(territory.head(), value, cheapest.members, split, reduced.splitShare));
                picks.sort(Comparator.comparingLong(pick -> pick.value));
                if (picks.size() > region.heads()) {
                    picks.remove(region.heads());
                }
                ceiling = picks.size() == region.heads() ? picks.get(region.heads() - 1).value : ceiling;
            }
        }
        return picks;
    }

    private static int lowest(long[] values, long ceiling) {
        int lowest = -1;
        long least = ceiling;
        for (int at = 0; at < values.length; at++) {
            if (values[at] < least) {
                least = values[at];
                lowest = at;
            }
        }
        return lowest;
    }
}
