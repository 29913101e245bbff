package org.espalier.internal.certificate.formula;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion.Kind;
import org.espalier.problem.Layer;
import org.espalier.problem.Model;
import org.espalier.problem.Range;

/**
 * Version 2 covers more models than version 1, and has the same clauses for those that both cover. A certificate names the
 * lowest version that covers its model, so an older release either checks it or asks for a newer one.
 */
public final class FormulaVersion {
    public static final int NEWEST = 2;

    private static final Set<Kind> SINCE_TWO = EnumSet.of(Kind.HEAVIEST, Kind.DISTANCE, Kind.INERTIA);

    private FormulaVersion() {}

    public static int of(Problem problem) {
        Model model = problem.model();
        boolean needsTwo = model.trees().isPresent()
                || model.roots().size() > 1
                || model.metric().isPresent()
                || !model.groups().isEmpty()
                || !model.totals().isEmpty()
                || model.size().percent() != null
                || model.weight().percent() != null
                || model.targetRanges().filter(FormulaVersion::hasRange).isPresent()
                || model.layers().stream().anyMatch(FormulaVersion::hasRange)
                || problem.criteria().stream().anyMatch(criterion -> SINCE_TWO.contains(criterion.kind()));
        return needsTwo ? 2 : 1;
    }

    private static boolean hasRange(Layer layer) {
        return hasRange(layer.targetRanges())
                || !layer.size().equals(Range.ANY)
                || !layer.weight().equals(Range.ANY)
                || !layer.totals().isEmpty();
    }

    private static boolean hasRange(Map<String, Range> target) {
        return !target.values().stream().allMatch(Range::isFixed);
    }
}
