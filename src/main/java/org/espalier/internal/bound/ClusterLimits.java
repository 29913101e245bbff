package org.espalier.internal.bound;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/**
 * What the model's rules and some bounds on criteria imply for every single cluster, and for their number.
 *
 * @param clusters the numbers of clusters that counting does not rule out; empty if there is no solution
 * @param size the items in a cluster
 * @param weight the weight of a cluster
 * @param deviation the largest deviation of a cluster
 * @param deviationSum the largest sum of deviations
 */
public record ClusterLimits(Interval clusters, Interval size, Interval weight, long deviation, long deviationSum) {
    public static ClusterLimits of(Problem problem, CountingBounds counting, Bounds bounds) {
        long deviationSum = Math.min(bounds.of(Kind.BALANCE_SUM), counting.upper(Criterion.of(Kind.BALANCE_SUM)));
        long deviation =
                Math.min(Math.min(bounds.of(Kind.BALANCE), deviationSum), counting.upper(Criterion.of(Kind.BALANCE)));
        // A cluster's size differs from its target's by no more than its deviation.
        List<Interval> targets = IntStream.range(0, problem.layers())
                .mapToObj(layer -> problem.makeUp(layer).size())
                .toList();
        Interval size = problem.size()
                .within(
                        targets.stream().mapToLong(Interval::min).min().orElseThrow() - deviation,
                        targets.stream().mapToLong(Interval::max).max().orElseThrow() + deviation);
        Interval weight = problem.weight().within(0, bounds.of(Kind.HEAVIEST));
        long fewest = Long.MAX_VALUE;
        long most = 0;
        for (long k = problem.clusters().min(); k <= problem.clusters().max(); k++) {
            if (canShare(problem.items(), k, size)
                    && canShare(problem.totalItemWeight(), k, weight)
                    && counting.allows(bounds, (int) k, size.max())) {
                fewest = Math.min(fewest, k);
                most = k;
            }
        }
        Interval clusters = new Interval(fewest, most);
        if (clusters.isEmpty()) {
            return new ClusterLimits(clusters, size, weight, deviation, deviationSum);
        }
        return new ClusterLimits(
                clusters,
                share(problem.items(), clusters, size, bounds.of(Kind.SIZE_SPREAD)),
                share(problem.totalItemWeight(), clusters, weight, bounds.of(Kind.WEIGHT_SPREAD)),
                deviation,
                deviationSum);
    }

    /** Whether limits say all that these bounds do. */
    public static boolean sayAllOf(Bounds bounds) {
        return bounds.limits().keySet().stream()
                .allMatch(criterion ->
                        Set.of(Kind.BALANCE, Kind.HEAVIEST, Kind.CLUSTERS).contains(criterion.kind()));
    }

    public ClusterLimits withWeight(Interval other) {
        return new ClusterLimits(clusters, size, other, deviation, deviationSum);
    }

    public boolean isEmpty() {
        return clusters.isEmpty() || size.isEmpty() || weight.isEmpty();
    }

    /** Whether the total can be split into so many parts that each lie in the interval. */
    public static boolean canShare(long total, long parts, Interval each) {
        return each.min() <= total / parts && CountingBounds.ceilDiv(total, parts) <= each.max();
    }

    /** One part lies within the spread of the mean, and holds what the other parts cannot. */
    private static Interval share(long total, Interval parts, Interval each, long spread) {
        long gap = Math.min(spread, total);
        Interval near = each.within(CountingBounds.ceilDiv(total, parts.max()) - gap, total / parts.min() + gap);
        return near.within(
                total - cappedProduct(parts.max() - 1, near.max(), total),
                total - cappedProduct(parts.min() - 1, near.min(), total + 1));
    }

    private static long cappedProduct(long count, long each, long cap) {
        return count > 0 && each > cap / count ? cap : count * each;
    }
}
