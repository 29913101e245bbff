package org.espalier.internal.report;

import java.util.List;
import java.util.stream.IntStream;
import org.espalier.internal.model.Problem;

/** How many items of each type a cluster has, against the target of its layer. */
record MakeUp(Problem problem, int layer, List<Integer> counts) {
    /** The count less the target; 0 where the model has no target. */
    int excess(int type) {
        return problem.hasTarget() ? counts.get(type) - problem.target(layer)[type] : 0;
    }

    long deviation() {
        return IntStream.range(0, counts.size())
                .mapToLong(type -> Math.abs(excess(type)))
                .sum();
    }

    /** Such as "1" on target, and "2 (+1)" off it. */
    String describe(int type) {
        int excess = excess(type);
        return counts.get(type) + (excess == 0 ? "" : " (" + (excess > 0 ? "+" : "−") + Math.abs(excess) + ")");
    }

    /** The heading of a layer's row of wanted counts. */
    static String targetName(Problem problem, int layer) {
        return problem.layered() ? problem.model().layers().get(layer).name() + " target" : "target";
    }
}
