package org.espalier.internal.io.minizinc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;
import org.espalier.problem.Range;

/**
 * A range for a cluster's total. The MiniZinc model treats {@code size} and {@code weight} as it does any other quota.
 *
 * @param layer as {@link Quota#layer()}
 * @param total of all items
 */
record DznQuota(String name, int layer, Interval allowed, long total, IntToLongFunction amount) {
    static List<DznQuota> of(Problem problem) {
        List<DznQuota> all = new ArrayList<>();
        if (!problem.model().size().equals(Range.ANY)) {
            all.add(new DznQuota("size", Quota.EVERY_LAYER, problem.size(), problem.items(), item -> 1));
        }
        if (!problem.model().weight().equals(Range.ANY)) {
            all.add(new DznQuota(
                    "weight", Quota.EVERY_LAYER, problem.weight(), problem.totalItemWeight(), problem::itemWeight));
        }
        for (Quota quota : problem.quotas()) {
            all.add(new DznQuota(quota.name(), quota.layer(), quota.allowed(), quota.total(), quota::amount));
        }
        return all;
    }
}
