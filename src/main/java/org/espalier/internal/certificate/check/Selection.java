package org.espalier.internal.certificate.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Target;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/**
 * The set of items that a pricing search holds, as a cluster of one layer that is matched with one earlier cluster or with
 * none. It knows the rules on a cluster, and the part of the reduced cost that no single item or edge accounts for.
 */
public final class Selection {
    /** An amount that adds up over the items. Its total must be in the range, or else be 0 where that is allowed. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Amount(long[] ofItem, Interval range, boolean orZero) {}

    // The totals are these two, the count of each type, and then the amounts.
    private static final int BOUNDARY = 0;
    private static final int BRIDGES = 1;
    private static final int TYPES = 2;

    public final Prices prices;
    public final int layer;
    public final int match;
    final int smallest;
    final int largest;
    final long[] ofItem;
    /** With the size, all that the rules and {@link #rest} read. */
    final long[] totals;

    private final BoxRules rules;
    private final Problem problem;
    private final Target target;
    private final List<Amount> amounts = new ArrayList<>();
    private final int types;
    private final long mostDeviation;
    private final long perDeviation;
    private final int[] members;
    private final boolean[] holds;
    private int size;
    private long excess;
    private long shortfall;

    public Selection(Prices prices, int layer, int match) {
        this.prices = prices;
        this.layer = layer;
        this.match = match;
        rules = prices.rules;
        problem = rules.problem;
        target = problem.makeUp(layer);
        types = rules.bounds(Kind.BALANCE, Kind.BALANCE_SUM) ? target.types() : 0;
        mostDeviation = BoxRules.deviation(rules.box);
        perDeviation = prices.rate(Kind.BALANCE_SUM);
        shortfall = types == 0 ? 0 : target.size().min();
        smallest = (int) Math.min(problem.items() + 1L, prices.subcase.size().min());
        largest = (int) Math.max(0, prices.subcase.size().max());
        members = new int[problem.items()];
        holds = new boolean[problem.items()];
        long perMove = prices.rate(Kind.MOVES);
        ofItem = each(item -> (moves(item) ? perMove : 0) - prices.multipliers.items()[item]);
        require(problem::itemWeight, prices.subcase.weight(), false);
        require(
                item -> problem.pin(item) == Problem.NONE || problem.pin(item) == layer ? 0 : 1,
                new Interval(0, 0),
                false);
        problem.quotas().stream()
                .filter(quota -> quota.holdsIn(layer))
                .forEach(quota -> require(quota::amount, quota.allowed(), false));
        problem.together().forEach(group -> require(timesIn(group), new Interval(group.length, group.length), true));
        problem.separated().forEach(group -> require(timesIn(group), new Interval(0, 1), false));
        totals = new long[TYPES + types + amounts.size()];
    }

    public int size() {
        return size;
    }

    /** In the order in which they were added. */
    public int member(int place) {
        return members[place];
    }

    public boolean holds(int item) {
        return holds[item];
    }

    /** Whether the item would count as moved in this cluster. */
    public boolean moves(int item) {
        return problem.earlier(item) != Problem.NONE && problem.earlier(item) != match;
    }

    public void add(int item) {
        members[size++] = item;
        holds[item] = true;
        count(item, 1);
    }

    public void removeLast() {
        holds[members[--size]] = false;
        count(members[size], -1);
    }

    /** Whether the set, if it is connected, is an allowed cluster. */
    public boolean isCluster() {
        for (int i = 0; i < amounts.size(); i++) {
            long total = totals[TYPES + types + i];
            if (!amounts.get(i).range().contains(total)
                    && !(total == 0 && amounts.get(i).orZero())) {
                return false;
            }
        }
        return size >= smallest
                && size <= largest
                && excess + shortfall <= mostDeviation
                && (totals[BRIDGES] == 0 || totals[BRIDGES] <= rules.box.of(Kind.MAX_DEGREE));
    }

    /** At least how much this cluster adds to a sum, beyond what its single items and edges add. */
    public long share(Criterion sum) {
        // The cluster's degree is at least the bridges that leave it, and at most the edges that do.
        boolean hub = totals[BRIDGES] >= 2;
        return switch (sum.kind()) {
            case CLUSTERS -> 1;
            case BALANCE_SUM -> excess + shortfall;
            case HUBS -> hub ? 1 : 0;
            case DEGREE ->
                hub ? Math.max(0, Math.max(totals[BRIDGES] - sum.parameter(), sum.parameter() - totals[BOUNDARY])) : 0;
            default -> 0;
        };
    }

    /** The part of the reduced cost that is the same for every set. */
    long constant() {
        return (match == Problem.NONE ? 0 : prices.multipliers.earlier()[match])
                - prices.multipliers.layers()[layer];
    }

    /** The part of the reduced cost that the finished set's totals decide. It is never negative. */
    long rest() {
        long rest = 0;
        for (int i = 0; i < rules.sums.size(); i++) {
            rest += prices.multipliers.rates()[i] * share(rules.sums.get(i));
        }
        return isCluster() ? rest : Prices.INFINITE;
    }

    /** No set that holds this one has a lower {@link #rest}: totals only grow, and an item makes up for one shortfall. */
    long leastRest() {
        for (int i = 0; i < amounts.size(); i++) {
            if (totals[TYPES + types + i] > Math.max(0, amounts.get(i).range().max())) {
                return Prices.INFINITE;
            }
        }
        long deviation = excess + Math.max(0, shortfall - (largest - size));
        return size > largest || deviation > mostDeviation ? Prices.INFINITE : perDeviation * deviation;
    }

    private void count(int item, int change) {
        if (types > 0) {
            int type = problem.type(item);
            long before = totals[TYPES + type];
            long lower = Math.min(before, before + change);
            shortfall -= lower < target.fewest(type) ? change : 0;
            excess += lower >= target.most(type) ? change : 0;
            totals[TYPES + type] += change;
        }
        for (int i = 0; i < amounts.size(); i++) {
            totals[TYPES + types + i] += change * amounts.get(i).ofItem()[item];
        }
        if (!rules.bridges.isEmpty()) {
            for (int edge : problem.graph().incident(item)) {
                int leaving = holds[problem.graph().other(edge, item)] ? -change : change;
                totals[BOUNDARY] += leaving;
                totals[BRIDGES] += rules.bridges.get(edge) ? leaving : 0;
            }
        }
    }

    /** A rule that no set can break is left out, so that more sets have equal totals. */
    private void require(IntToLongFunction amount, Interval range, boolean orZero) {
        long[] values = each(amount);
        if (range.min() > 0 || range.max() < Arrays.stream(values).sum()) {
            amounts.add(new Amount(values, range, orZero));
        }
    }

    private long[] each(IntToLongFunction value) {
        return IntStream.range(0, problem.items()).mapToLong(value).toArray();
    }

    private static IntToLongFunction timesIn(int[] group) {
        return item -> Arrays.stream(group).filter(member -> member == item).count();
    }
}
