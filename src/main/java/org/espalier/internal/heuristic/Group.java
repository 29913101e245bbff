package org.espalier.internal.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.espalier.internal.model.Problem;

/** Items on their way to being a cluster, with the totals that say how well they suit the model. */
final class Group {
    /** The number of a group that is no cluster yet. */
    static final int OPEN = Integer.MAX_VALUE;

    final List<Integer> items = new ArrayList<>();
    /** The places, in the model's list, of the apart groups that have an item here. */
    final Set<Integer> apart = new HashSet<>();

    long weight;
    int pin = Problem.NONE;
    /** Clusters are numbered from 1, in the order in which they were made. */
    int number = OPEN;

    private final Problem problem;
    private final Map<Integer, Integer> typeCounts = new HashMap<>();
    // Per layer, the items that its target asks for.
    private final int[] matched;

    Group(Problem problem, List<Integer> members) {
        this.problem = problem;
        matched = new int[problem.layers()];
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
        return Arrays.stream(problem.target(layer)).asLongStream().sum() + size() - 2L * matched[layer];
    }

    /** How many items of the union the layer's target asks for. */
    int matchedWith(Group other, int layer) {
        if (other.size() > size()) {
            return other.matchedWith(this, layer);
        }
        int total = matched[layer];
        for (Map.Entry<Integer, Integer> type : other.typeCounts.entrySet()) {
            int lacking = problem.target(layer)[type.getKey()] - typeCounts.getOrDefault(type.getKey(), 0);
            total += Math.max(0, Math.min(lacking, type.getValue()));
        }
        return total;
    }

    /** Whether the union keeps the pins, the apart groups, and the upper ends of size and weight. */
    boolean mayJoin(Group other) {
        return size() + other.size() <= problem.size().max()
                && weight + other.weight <= problem.weight().max()
                && (pin == other.pin || pin == Problem.NONE || other.pin == Problem.NONE)
                && (apart.size() > other.apart.size()
                        ? Collections.disjoint(apart, other.apart)
                        : Collections.disjoint(other.apart, apart));
    }

    boolean isTooSmall() {
        return size() < problem.size().min() || weight < problem.weight().min();
    }

    private void add(int item) {
        items.add(item);
        weight += problem.itemWeight(item);
        pin = Math.max(pin, problem.pin(item));
        int count = typeCounts.merge(problem.type(item), 1, Integer::sum);
        for (int layer = 0; layer < matched.length; layer++) {
            matched[layer] += count <= problem.target(layer)[problem.type(item)] ? 1 : 0;
        }
    }
}
