package org.espalier.internal.heuristic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/**
 * What a cluster is grown toward: the target, or else an equal share of the weight or of the items, where the model
 * balances those instead. A layer of {@link Problem#NONE} means the group's pin, or else the layer that suits it best.
 */
final class GrowthTarget {
    private enum Measure {
        TYPES,
        WEIGHT,
        SIZE
    }

    private final Problem problem;
    private final Group empty;
    private final long[] targetSize;
    private final Measure measure;
    private final Interval clusters;
    private final long share;

    /** The problem must allow some number of clusters. */
    GrowthTarget(Problem problem) {
        this.problem = problem;
        targetSize = smallestSizes(problem);
        empty = group(List.of());
        measure = chooseMeasure();
        clusters = chooseClusters();
        long total = measure == Measure.WEIGHT ? problem.totalItemWeight() : problem.items();
        share = (total + clusters.min() / 2) / clusters.min();
    }

    /** Per layer, the fewest items of a cluster that does not deviate. */
    static long[] smallestSizes(Problem problem) {
        return IntStream.range(0, problem.layers())
                .mapToLong(layer -> problem.makeUp(layer).size().min())
                .toArray();
    }

    Group group(List<Integer> items) {
        return new Group(problem, targetSize, items);
    }

    /** The numbers of clusters to end with. */
    Interval clusters() {
        return clusters;
    }

    /** What makes one cluster larger than another. */
    long load(int size, long weight) {
        return measure == Measure.WEIGHT ? weight : size;
    }

    long deviation(Group group, int layer) {
        return deviation(group, empty, layer);
    }

    /** The deviation of the union. */
    long deviation(Group a, Group b, int layer) {
        return measure == Measure.TYPES
                ? typeDeviation(a, b, layer)
                : Math.abs(load(a.size() + b.size(), a.weight + b.weight) - share);
    }

    /** The deviation from a layer's target, whatever the measure. */
    long typeDeviation(Group group, int layer) {
        return typeDeviation(group, empty, layer);
    }

    /** Whether the group needs more items, even of the wrong type. */
    boolean isShort(Group group, int layer) {
        int chosen = layer == Problem.NONE ? bestLayer(group, empty) : layer;
        return group.isTooSmall()
                || group.isBelowQuota(chosen)
                || (measure == Measure.TYPES && group.size() < targetSize[chosen]);
    }

    /** Whether the union has nothing beyond the goal. */
    boolean holds(Group a, Group b) {
        int size = a.size() + b.size();
        return measure == Measure.TYPES
                ? a.staysWithinTarget(b, bestLayer(a, b))
                : load(size, a.weight + b.weight) <= share;
    }

    private long typeDeviation(Group a, Group b, int layer) {
        return a.deviationWith(b, layer == Problem.NONE ? bestLayer(a, b) : layer);
    }

    private int bestLayer(Group a, Group b) {
        int pin = Math.max(a.pin, b.pin);
        if (pin != Problem.NONE && pin < targetSize.length) {
            return pin;
        }
        int best = 0;
        for (int layer = 1; layer < targetSize.length; layer++) {
            boolean fits = a.staysWithinQuotas(b, layer);
            if (fits == a.staysWithinQuotas(b, best) ? typeDeviation(a, b, layer) < typeDeviation(a, b, best) : fits) {
                best = layer;
            }
        }
        return best;
    }

    private Measure chooseMeasure() {
        boolean typed = Arrays.stream(targetSize).anyMatch(size -> size > 0);
        for (Criterion criterion : problem.criteria()) {
            Kind kind = criterion.kind();
            if (typed && (kind == Kind.BALANCE || kind == Kind.BALANCE_SUM)) {
                return Measure.TYPES;
            }
            if (Traits.of(criterion).unit() == Traits.Unit.ITEM_WEIGHT && problem.totalItemWeight() > 0) {
                return Measure.WEIGHT;
            }
            if (kind == Kind.SIZE_SPREAD) {
                return Measure.SIZE;
            }
        }
        if (problem.weight().min() > 0 || problem.weight().max() < problem.totalItemWeight()) {
            return Measure.WEIGHT;
        }
        return typed ? Measure.TYPES : Measure.SIZE;
    }

    /** The model's range, narrowed by counting. Without a target to follow, it is one number. */
    private Interval chooseClusters() {
        Interval range = narrowed(problem.clusters(), 1, problem.required().of(Kind.CLUSTERS));
        range = holding(range, problem.items(), problem.size());
        range = holding(range, problem.totalItemWeight(), problem.weight());
        for (Quota quota : problem.quotas()) {
            range = quota.layer() == Quota.EVERY_LAYER ? holding(range, quota.total(), quota.allowed()) : range;
        }
        for (int[] group : problem.separated()) {
            range = narrowed(range, group.length, Long.MAX_VALUE);
        }
        if (problem.objectives().get(0).kind() == Kind.CLUSTERS) {
            return new Interval(range.min(), range.min());
        }
        // The geometric mean stays moderate where the range is open at one end.
        long middle = Math.round(Math.sqrt((double) range.min() * range.max()));
        return measure == Measure.TYPES ? range : new Interval(middle, middle);
    }

    private static Interval holding(Interval range, long total, Interval each) {
        return narrowed(
                range,
                each.max() <= 0 ? 1 : (total + each.max() - 1) / each.max(),
                each.min() <= 0 ? Long.MAX_VALUE : total / each.min());
    }

    private static Interval narrowed(Interval range, long low, long high) {
        return range.within(low, high).isEmpty() ? range : range.within(low, high);
    }
}
