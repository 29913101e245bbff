package org.espalier.internal.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;
import org.espalier.problem.Method;

/** The lowest corners of the boxes that a stopped search leaves open. */
final class Corners {
    private final Run run;
    private final Knowledge knowledge;
    private final Criterion first;

    /** The first criterion is the one that the search minimises first. */
    Corners(Run run, Criterion first) {
        this.run = run;
        knowledge = run.knowledge;
        this.first = first;
    }

    /** Every solution in the boxes, or with the method lex the optimum, is at least one of these in every objective. */
    List<Map<Criterion, BigDecimal>> of(List<Bounds> boxes) {
        List<Map<Criterion, BigDecimal>> corners = new ArrayList<>();
        for (Bounds box : boxes) {
            if (run.problem.model().method() == Method.LEX) {
                corner(aroundOptimum(box), 0).ifPresent(corners::add);
                continue;
            }
            // Each proof reaches up to some value of the first criterion, so between two such values all is alike.
            long from = 0;
            for (long end : knowledge.steps(first).headSet(box.of(first), false)) {
                corner(box.and(first, end), from).ifPresent(corners::add);
                from = end + 1;
            }
            corner(box, from).ifPresent(corners::add);
        }
        List<Map<Criterion, BigDecimal>> distinct = corners.stream().distinct().toList();
        return distinct.stream()
                .filter(corner -> distinct.stream().noneMatch(other -> !other.equals(corner) && isBelow(other, corner)))
                .toList();
    }

    /** The lexicographic optimum is no worse than the best solution, up to the first objective that is not settled. */
    private Bounds aroundOptimum(Bounds box) {
        Bounds around = box;
        for (Scored best : knowledge.archive.solutions().stream().limit(1).toList()) {
            for (Criterion criterion : run.problem.objectives()) {
                around = around.and(criterion, best.value(criterion));
                if (knowledge.lower(criterion, around) < best.value(criterion)) {
                    break;
                }
            }
        }
        return around;
    }

    private Optional<Map<Criterion, BigDecimal>> corner(Bounds box, long firstAtLeast) {
        if (knowledge.isEmpty(box)) {
            return Optional.empty();
        }
        Map<Criterion, BigDecimal> corner = new LinkedHashMap<>();
        for (Criterion criterion : run.problem.objectives()) {
            long lower = Math.max(knowledge.lower(criterion, box), criterion.equals(first) ? firstAtLeast : 0);
            corner.put(criterion, run.problem.decimal(criterion, lower));
        }
        return Optional.of(corner);
    }

    private static boolean isBelow(Map<Criterion, BigDecimal> low, Map<Criterion, BigDecimal> high) {
        return low.entrySet().stream().allMatch(value -> value.getValue().compareTo(high.get(value.getKey())) <= 0);
    }
}
