package org.espalier.internal.report;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Target;
import org.espalier.problem.Range;

/** How many items of each type a cluster has, against the target of its layer. */
record MakeUp(Problem problem, int layer, List<Integer> counts) {
    /** How far the count lies above the target's range, or below it; 0 where the model has no target. */
    int excess(int type) {
        Target target = problem.makeUp(layer);
        int count = counts.get(type);
        return problem.hasTarget() ? count - Math.max(target.fewest(type), Math.min(target.most(type), count)) : 0;
    }

    /** The name of its layer or group, which the model must have. */
    String kind() {
        return problem.kinds().get(layer).name();
    }

    /** The counts of a type that a layer wants, as the model spells them. */
    static String wanted(Problem problem, int layer, int type) {
        Map<String, Range> target = problem.layered()
                ? problem.kinds().get(layer).targetRanges()
                : problem.model().targetRanges().orElseThrow();
        return target.getOrDefault(problem.types().get(type), Range.exactly(0)).toString();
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
        return problem.layered() ? problem.kinds().get(layer).name() + " target" : "target";
    }
}
