package org.espalier.internal.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.problem.Criterion;
import org.jspecify.annotations.Nullable;

/** Upper bounds on criteria, in scaled whole numbers. It is immutable. */
public record Bounds(Map<Criterion, Long> limits) {
    /** The bound of a criterion that has none. */
    public static final long OPEN = Long.MAX_VALUE;

    public static final Bounds NONE = new Bounds(Map.of());

    public Bounds {
        limits = Collections.unmodifiableMap(new LinkedHashMap<>(limits));
    }

    public long of(Criterion criterion) {
        return limits.getOrDefault(criterion, OPEN);
    }

    public long of(Criterion.Kind kind) {
        return of(Criterion.of(kind));
    }

    /** These bounds, with the criterion at most the limit as well. */
    public Bounds and(Criterion criterion, long limit) {
        if (limit >= of(criterion)) {
            return this;
        }
        Map<Criterion, Long> tighter = new LinkedHashMap<>(limits);
        tighter.put(criterion, limit);
        return new Bounds(tighter);
    }

    public Bounds without(Criterion criterion) {
        Map<Criterion, Long> looser = new LinkedHashMap<>(limits);
        looser.remove(criterion);
        return new Bounds(looser);
    }

    /** Those of the criteria that have a bound here, in the given order. */
    public List<Criterion> among(List<Criterion> criteria) {
        return criteria.stream().filter(criterion -> of(criterion) != OPEN).toList();
    }

    /** Whether all that keeps these bounds keeps the others too. */
    public boolean implies(Bounds others) {
        return others.limits.entrySet().stream().allMatch(limit -> of(limit.getKey()) <= limit.getValue());
    }

    // Written out, since the generated methods are slow to link, and every short run would pay for that.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bounds that && limits.equals(that.limits);
    }

    @Override
    public int hashCode() {
        return limits.hashCode();
    }
}
