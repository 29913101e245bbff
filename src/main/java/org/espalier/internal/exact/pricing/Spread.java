package org.espalier.internal.exact.pricing;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Interval;
import org.espalier.problem.Criterion.Kind;

/** A bound on how far the clusters' sizes, or their weights, may lie apart. No single cluster can be asked to keep it. */
record Spread(boolean ofWeight, long most) {
    /** Those that the box has. */
    static List<Spread> of(Bounds box) {
        return Stream.of(new Spread(false, box.of(Kind.SIZE_SPREAD)), new Spread(true, box.of(Kind.WEIGHT_SPREAD)))
                .filter(spread -> spread.most != Bounds.OPEN)
                .toList();
    }

    long measure(Pattern pattern) {
        return ofWeight ? pattern.weight : pattern.items.length;
    }

    Interval allowed(ClusterLimits limits) {
        return ofWeight ? limits.weight() : limits.size();
    }

    /**
     * If the patterns break the bound, two narrower limits that each exclude one of them. Either the smallest cluster is
     * above some value, or it is not, and then the largest is at most the spread above that value.
     */
    List<ClusterLimits> split(Collection<Pattern> patterns, ClusterLimits limits) {
        long smallest = patterns.stream().mapToLong(this::measure).min().orElse(0);
        long largest = patterns.stream().mapToLong(this::measure).max().orElse(0);
        if (largest - smallest <= most) {
            return List.of();
        }
        long value = smallest + (largest - most - 1 - smallest) / 2;
        Interval allowed = allowed(limits);
        return Stream.of(allowed.within(allowed.min(), value + most), allowed.within(value + 1, allowed.max()))
                .map(range -> new ClusterLimits(
                        limits.clusters(),
                        ofWeight ? limits.size() : range,
                        ofWeight ? range : limits.weight(),
                        limits.deviation(),
                        limits.deviationSum()))
                .toList();
    }
}
