package org.espalier.internal.exact.cluster;

import java.util.Arrays;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.model.Problem;

/** A set of items that grows and shrinks, with the counts that decide whether it can be a cluster of one layer. */
public final class Tally {
    public final long[] ofType;
    public int size;
    public long weight;

    private final Problem problem;
    private final ClusterLimits limits;
    private final int layer;
    private final int[] target;
    private final long targetSize;
    private final int[][] apartGroups;
    private final int[] inApartGroup;
    private final boolean[] held;
    private int surplus;
    private int clashes;

    public Tally(Problem problem, ClusterLimits limits, int layer) {
        this.problem = problem;
        this.limits = limits;
        this.layer = layer;
        target = problem.target(layer);
        targetSize = Arrays.stream(target).asLongStream().sum();
        ofType = new long[target.length];
        held = new boolean[problem.items()];
        inApartGroup = new int[problem.apart().size()];
        apartGroups = new int[problem.items()][0];
        for (int group = 0; group < inApartGroup.length; group++) {
            for (int item : problem.apart().get(group)) {
                apartGroups[item] = Arrays.copyOf(apartGroups[item], apartGroups[item].length + 1);
                apartGroups[item][apartGroups[item].length - 1] = group;
            }
        }
    }

    public void add(int item) {
        held[item] = true;
        size++;
        weight += problem.itemWeight(item);
        surplus += ++ofType[problem.type(item)] > target[problem.type(item)] ? 1 : 0;
        clashes += pinnedElsewhere(item) ? 1 : 0;
        for (int group : apartGroups[item]) {
            clashes += ++inApartGroup[group] > 1 ? 1 : 0;
        }
    }

    public void remove(int item) {
        held[item] = false;
        size--;
        weight -= problem.itemWeight(item);
        surplus -= ofType[problem.type(item)]-- > target[problem.type(item)] ? 1 : 0;
        clashes -= pinnedElsewhere(item) ? 1 : 0;
        for (int group : apartGroups[item]) {
            clashes -= inApartGroup[group]-- > 1 ? 1 : 0;
        }
    }

    public boolean holds(int item) {
        return held[item];
    }

    /** Adding items never lowers the size, the weight, the surplus over the target or the clashes. */
    public boolean canGrowIntoCluster() {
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
        return surplus + targetSize - (size - surplus);
    }

    private boolean pinnedElsewhere(int item) {
        return problem.pin(item) != Problem.NONE && problem.pin(item) != layer;
    }
}
