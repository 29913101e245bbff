package org.espalier.internal.exact.constraint.formulation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.IntVar;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Term;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;

/** Criteria on the clusters alone; see {@link Encoders}. */
final class ClusterEncoders {
    private ClusterEncoders() {}

    static Term largest(Criterion criterion, Parts parts, IntFunction<Term> ofSlot) {
        IntVar largest = parts.valueOf(criterion);
        for (int slot = 0; slot < parts.clusters.slots(); slot++) {
            parts.model.atMost(ofSlot.apply(slot), largest);
        }
        return largest;
    }

    static Term spread(Parts parts, IntToLongFunction ofItem, Interval each) {
        long total = IntStream.range(0, parts.graph.items()).mapToLong(ofItem).sum();
        Interval k = parts.scope.limits().clusters();
        // The mean lies between the smallest and the largest.
        IntVar largest = parts.model.integer(CountingBounds.ceilDiv(total, k.max()), each.max());
        IntVar smallest = parts.model.integer(each.min(), total / k.min());
        for (int slot = 0; slot < parts.clusters.slots(); slot++) {
            Term held = parts.clusters.total(slot, ofItem);
            parts.model.atMost(held, largest);
            parts.model.atMost(smallest, held, parts.clusters.used(slot));
        }
        return Linear.of(largest).minus(smallest);
    }

    /** Matches slots with earlier clusters, and counts the items that are not in their match. */
    static Term moves(Parts parts) {
        Problem problem = parts.problem;
        ConstraintModel model = parts.model;
        Linear moves = Linear.constant(IntStream.range(0, problem.items())
                .filter(item -> problem.earlier(item) != Problem.NONE)
                .count());
        List<Linear> matchesOfEarlier =
                Stream.generate(Linear::zero).limit(problem.earlierClusters()).toList();
        for (int slot = 0; slot < parts.clusters.slots(); slot++) {
            Map<Integer, Bool> matches = new TreeMap<>();
            for (int earlier = 0; earlier < matchesOfEarlier.size(); earlier++) {
                int counted = earlier;
                if (model.reach(parts.clusters.total(slot, item -> problem.earlier(item) == counted ? 1 : 0))
                                .max()
                        > 0) {
                    Bool matched = model.bool();
                    matches.put(earlier, matched);
                    matchesOfEarlier.get(earlier).plus(matched);
                }
            }
            model.atMost(Linear.sum(matches.values()), parts.clusters.used(slot));
            moves.minus(parts.clusters.inPickedGroup(slot, problem::earlier, matches));
        }
        matchesOfEarlier.forEach(matches -> model.atMost(matches, 1));
        return moves;
    }
}
