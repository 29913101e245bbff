package org.espalier.internal.exact.cluster;

import java.util.Arrays;
import java.util.List;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;
import org.espalier.internal.model.Target;

/** A set of items that grows and shrinks, with the counts that decide whether it can be a cluster of one layer. */
public final class Tally {
    public final long[] ofType;
    public int size;
    public long weight;

    private final Problem problem;
    private final ClusterLimits limits;
    private final int layer;
    private final Target target;
    private final long fewestInAll;
    private final Quota[] quotas;
    private final long[] totals;
    private final int[][] apartGroups;
    private final int[] inApartGroup;
    private final boolean[] held;
    private int surplus;
    // The items that count toward the lower ends of the target.
    private int filled;
    private int clashes;

    public Tally(Problem problem, ClusterLimits limits, int layer) {
        this.problem = problem;
        this.limits = limits;
        this.layer = layer;
        target = problem.makeUp(layer);
        fewestInAll = target.size().min();
        ofType = new long[target.types()];
        quotas = problem.quotas().stream().filter(quota -> quota.holdsIn(layer)).toArray(Quota[]::new);
        totals = new long[quotas.length];
        List<int[]> separated = problem.separated();
        held = new boolean[problem.items()];
        inApartGroup = new int[separated.size()];
        apartGroups = new int[problem.items()][0];
        for (int group = 0; group < inApartGroup.length; group++) {
            for (int item : separated.get(group)) {
                apartGroups[item] = Arrays.copyOf(apartGroups[item], apartGroups[item].length + 1);
                apartGroups[item][apartGroups[item].length - 1] = group;
            }
        }
    }

    public void add(int item) {
        held[item] = true;
        size++;
        weight += problem.itemWeight(item);
        count(item, ofType[problem.type(item)]++, 1);
        clashes += pinnedElsewhere(item) ? 1 : 0;
        for (int group : apartGroups[item]) {
            clashes += ++inApartGroup[group] > 1 ? 1 : 0;
        }
    }

    public void remove(int item) {
        held[item] = false;
        size--;
        weight -= problem.itemWeight(item);
        count(item, --ofType[problem.type(item)], -1);
        clashes -= pinnedElsewhere(item) ? 1 : 0;
        for (int group : apartGroups[item]) {
            clashes -= inApartGroup[group]-- > 1 ? 1 : 0;
        }
    }

    public boolean holds(int item) {
        return held[item];
    }

    /** Adding items never lowers the size, the weight, a total, the surplus over the target or the clashes. */
    public boolean canGrowIntoCluster() {
        for (int i = 0; i < quotas.length; i++) {
            if (totals[i] > quotas[i].allowed().max()) {
                return false;
            }
        }
        return size <= limits.size().max()
                && weight <= limits.weight().max()
                && surplus <= limits.deviation()
                && clashes == 0;
    }

    public boolean hasRoom() {
        return size < limits.size().max();
    }

    /** Whether the set keeps every rule on a single cluster but connectivity. */
    public boolean isCluster() {
        if (size < limits.size().min()
                || weight < limits.weight().min()
                || deviation() > limits.deviation()
                || !canGrowIntoCluster()) {
            return false;
        }
        for (int i = 0; i < quotas.length; i++) {
            if (totals[i] < quotas[i].allowed().min()) {
                return false;
            }
        }
        for (int[] group : problem.together()) {
            for (int item : group) {
                if (held[item] != held[group[0]]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The surplus over the target, and what the other items leave unfilled of it. */
    public long deviation() {
        return surplus + fewestInAll - filled;
    }

    /** The set has so many other items of the item's type. */
    private void count(int item, long others, int sign) {
        int change = target.change(problem.type(item), others);
        surplus += change > 0 ? sign : 0;
        filled += change < 0 ? sign : 0;
        for (int i = 0; i < quotas.length; i++) {
            totals[i] += sign * quotas[i].amount(item);
        }
    }

    private boolean pinnedElsewhere(int item) {
        return problem.pin(item) != Problem.NONE && problem.pin(item) != layer;
    }
}
