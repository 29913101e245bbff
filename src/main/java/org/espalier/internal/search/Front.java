package org.espalier.internal.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;
import org.espalier.problem.Method;
import org.espalier.problem.Point;

/**
 * Finds the front by epsilon constraints. It keeps boxes, each a set of upper bounds, that together hold every solution
 * which no proven point matches or dominates. The lexicographic optimum of a box is on the front, and splits each box
 * that holds it into one for each objective, in which that objective is strictly better. When no box is left, no point
 * is missing.
 */
final class Front {
    private final Run run;
    private final boolean pareto;
    private final List<Criterion> objectives;
    private final List<Criterion> order = new ArrayList<>();
    private final List<Scored> proven = new ArrayList<>();
    private List<Bounds> boxes;

    Front(Run run) {
        this.run = run;
        pareto = run.problem.model().method() == Method.PARETO;
        objectives = run.problem.objectives();
        order.addAll(objectives);
        if (pareto) {
            // Every order of the objectives gives the same front, and this one keeps the catalogues small.
            order.sort(Comparator.comparing(criterion -> !Kinds.isLadder(criterion)));
        }
        order.addAll(run.problem.model().then());
        boxes = List.of(run.problem.required());
    }

    /** Throws {@link Stopped} if it cannot finish; what it has proven by then stays. */
    void explore(Lexicographic search) {
        while (!boxes.isEmpty()) {
            Bounds box = boxes.get(0);
            Scored point = run.knowledge.isEmpty(box)
                    ? null
                    : search.optimum(order, box).orElse(null);
            if (point == null) {
                run.knowledge.ruleOut(box);
                boxes = boxes.subList(1, boxes.size());
            } else {
                proven.add(point);
                run.reporter.pointProven();
                boxes = pareto ? split(point) : List.of();
            }
        }
    }

    boolean isComplete() {
        return boxes.isEmpty();
    }

    /** The proven points, and if the search is unfinished, the best of the others. */
    List<Point> points() {
        Stream<Scored> others = isComplete()
                ? Stream.empty()
                : run.knowledge.archive.solutions().stream()
                        .limit(pareto ? Long.MAX_VALUE : 1)
                        .filter(solution -> proven.stream().noneMatch(point -> point.covers(solution)));
        return Stream.concat(proven.stream(), others)
                .sorted(Scored::compareRanked)
                .map(solution -> solution.toPoint(proven.contains(solution)))
                .toList();
    }

    /** The lowest corners of the open boxes: every point that is not yet proven is at least one of them. */
    List<Map<Criterion, BigDecimal>> bounds() {
        List<Map<Criterion, BigDecimal>> corners = new ArrayList<>();
        Criterion first = order.get(0);
        for (Bounds box : boxes) {
            long lowest = run.knowledge.lower(first, box);
            if (!pareto) {
                corner(aroundOptimum(box), 0).ifPresent(corners::add);
            } else if (lowest != Knowledge.NO_SOLUTION) {
                // More is known of the lowest value of the first objective, where the search stopped, than of the rest.
                corner(box.and(first, lowest), 0).ifPresent(corners::add);
                corner(box, lowest + 1).ifPresent(corners::add);
            }
        }
        List<Map<Criterion, BigDecimal>> distinct = corners.stream().distinct().toList();
        return distinct.stream()
                .filter(corner -> distinct.stream().noneMatch(other -> !other.equals(corner) && isBelow(other, corner)))
                .toList();
    }

    private List<Bounds> split(Scored point) {
        List<Bounds> parts = boxes.stream()
                .flatMap(box -> point.keeps(box)
                        ? objectives.stream().map(criterion -> box.and(criterion, point.value(criterion) - 1))
                        : Stream.of(box))
                .distinct()
                .toList();
        return parts.stream()
                .filter(box -> parts.stream().noneMatch(other -> !other.equals(box) && box.implies(other)))
                .toList();
    }

    /** The lexicographic optimum is no worse than the best solution, up to the first objective that is not settled. */
    private Bounds aroundOptimum(Bounds box) {
        Bounds around = box;
        for (Scored best : run.knowledge.archive.solutions().stream().limit(1).toList()) {
            for (Criterion criterion : objectives) {
                around = around.and(criterion, best.value(criterion));
                if (run.knowledge.lower(criterion, around) < best.value(criterion)) {
                    break;
                }
            }
        }
        return around;
    }

    private Optional<Map<Criterion, BigDecimal>> corner(Bounds box, long firstAtLeast) {
        if (run.knowledge.isEmpty(box) || firstAtLeast > box.of(order.get(0))) {
            return Optional.empty();
        }
        Map<Criterion, BigDecimal> corner = new LinkedHashMap<>();
        for (Criterion criterion : objectives) {
            long lower =
                    Math.max(run.knowledge.lower(criterion, box), criterion.equals(order.get(0)) ? firstAtLeast : 0);
            corner.put(criterion, run.problem.decimal(criterion, lower));
        }
        return Optional.of(corner);
    }

    private static boolean isBelow(Map<Criterion, BigDecimal> low, Map<Criterion, BigDecimal> high) {
        return low.entrySet().stream().allMatch(value -> value.getValue().compareTo(high.get(value.getKey())) <= 0);
    }
}
