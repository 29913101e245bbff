package org.espalier.internal.heuristic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;
import org.espalier.internal.model.Target;

/** Items on their way to being a cluster, with the totals that say how well they suit the model. */
final class Group {
    /** The number of a group that is no cluster yet. */
    static final int OPEN = Integer.MAX_VALUE;

    final List<Integer> items = new ArrayList<>();
    /** The places in {@link Problem#separated} of the groups that have an item here. */
    final Set<Integer> apart = new HashSet<>();

    long weight;
    int pin = Problem.NONE;
    /** Clusters are numbered from 1, in the order in which they were made. */
    int number = OPEN;

    private final Problem problem;
    private final Map<Integer, Integer> typeCounts = new HashMap<>();
    // Per layer, the deviation from its target, and the part of that which lies above the target.
    private final long[] deviation;
    private final int[] excess;
    // Per quota.
    private final long[] totals;

    /** The sizes are each layer's {@link GrowthTarget#smallestSizes}, which are also the deviations of an empty group. */
    Group(Problem problem, long[] smallestSizes, List<Integer> members) {
        this.problem = problem;
        deviation = smallestSizes.clone();
        excess = new int[problem.layers()];
        totals = new long[problem.quotas().size()];
        members.forEach(this::add);
    }

    int size() {
        return items.size();
    }

    boolean isCluster() {
        return number != OPEN;
    }

    void absorb(Group other) {
        other.items.forEach(this::add);
        apart.addAll(other.apart);
        number = Math.min(number, other.number);
    }

    /** The deviation from the layer's target. */
    long deviation(int layer) {
        return deviation[layer];
    }

    /** The union's deviation from the layer's target. */
    long deviationWith(Group other, int layer) {
        if (other.size() > size()) {
            return other.deviationWith(this, layer);
        }
        Target target = problem.makeUp(layer);
        long total = deviation[layer];
        for (Map.Entry<Integer, Integer> type : other.typeCounts.entrySet()) {
            int own = typeCounts.getOrDefault(type.getKey(), 0);
            total += target.deviation(type.getKey(), (long) own + type.getValue())
                    - target.deviation(type.getKey(), own);
        }
        return total;
    }

    /** Whether the union has no more of any type than the layer's target allows. */
    boolean staysWithinTarget(Group other, int layer) {
        if (other.size() > size()) {
            return other.staysWithinTarget(this, layer);
        }
        for (Map.Entry<Integer, Integer> type : other.typeCounts.entrySet()) {
            if (typeCounts.getOrDefault(type.getKey(), 0) + type.getValue()
                    > problem.makeUp(layer).most(type.getKey())) {
                return false;
            }
        }
        return excess[layer] == 0;
    }

    /** How many of the layer's own quotas it breaks. */
    int brokenQuotas(int layer) {
        int broken = 0;
        for (int i = 0; i < totals.length; i++) {
            Quota quota = problem.quotas().get(i);
            broken += quota.layer() == layer && !quota.allowed().contains(totals[i]) ? 1 : 0;
        }
        return broken;
    }

    /** Whether the union keeps the upper end of each quota that holds in the layer. */
    boolean staysWithinQuotas(Group other, int layer) {
        for (int i = 0; i < totals.length; i++) {
            Quota quota = problem.quotas().get(i);
            if (quota.holdsIn(layer)
                    && totals[i] + other.totals[i] > quota.allowed().max()) {
                return false;
            }
        }
        return true;
    }

    /** Whether it is below the lower end of a quota that holds in the layer. */
    boolean isBelowQuota(int layer) {
        for (int i = 0; i < totals.length; i++) {
            Quota quota = problem.quotas().get(i);
            if (quota.holdsIn(layer) && totals[i] < quota.allowed().min()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the union keeps the pins, the apart groups, and the upper ends of size, weight and some layer's quotas. */
    boolean mayJoin(Group other) {
        return size() + other.size() <= problem.size().max()
                && weight + other.weight <= problem.weight().max()
                && (pin == other.pin || pin == Problem.NONE || other.pin == Problem.NONE)
                && (apart.size() > other.apart.size()
                        ? Collections.disjoint(apart, other.apart)
                        : Collections.disjoint(other.apart, apart))
                && (totals.length == 0
                        || layers(Math.max(pin, other.pin)).anyMatch(layer -> staysWithinQuotas(other, layer)));
    }

    boolean isTooSmall() {
        return size() < problem.size().min()
                || weight < problem.weight().min()
                || (totals.length > 0 && layers(pin).allMatch(this::isBelowQuota));
    }

    private IntStream layers(int pinned) {
        return IntStream.range(0, problem.layers()).filter(layer -> pinned == Problem.NONE || pinned == layer);
    }

    private void add(int item) {
        items.add(item);
        weight += problem.itemWeight(item);
        pin = Math.max(pin, problem.pin(item));
        int count = typeCounts.merge(problem.type(item), 1, Integer::sum);
        for (int layer = 0; layer < deviation.length; layer++) {
            int change = problem.makeUp(layer).change(problem.type(item), count - 1L);
            deviation[layer] += change;
            excess[layer] += Math.max(0, change);
        }
        for (int i = 0; i < totals.length; i++) {
            totals[i] += problem.quotas().get(i).amount(item);
        }
    }
}
