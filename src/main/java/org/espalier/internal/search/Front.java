package org.espalier.internal.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Method;
import org.espalier.problem.Point;

/**
 * Reads the front off the run's knowledge. It keeps boxes, each a set of upper bounds, that together hold every solution
 * which no proven point matches or dominates. A proven point splits each box that holds it into one for each objective,
 * in which that objective is strictly better. When no box is left, no point is missing. Threads may share it.
 */
final class Front {
    private final Run run;
    private final Knowledge knowledge;
    private final boolean pareto;
    private final List<Criterion> objectives;
    private final List<Criterion> order = new ArrayList<>();
    private final List<Scored> proven = new ArrayList<>();
    private List<Bounds> boxes;

    Front(Run run) {
        this.run = run;
        knowledge = run.knowledge;
        pareto = run.problem.model().method() == Method.PARETO;
        objectives = run.problem.objectives();
        order.addAll(objectives);
        if (pareto) {
            // Every order of the objectives gives the same front, and this one keeps the clusters few.
            order.sort(Comparator.comparing(criterion -> !Traits.of(criterion).isLadder()));
        }
        order.addAll(run.problem.model().then());
        boxes = List.of(run.problem.required());
    }

    /**
     * The lexicographic optimum of a box is on the front, so each round proves a point or empties a box. Throws {@link
     * Stopped} if it cannot finish; what it has proven by then stays.
     */
    void explore(Scheduler scheduler) {
        if (pareto && objectives.size() == 2) {
            Sweep sweep = new Sweep(run, scheduler, order.get(0), order.get(1));
            if (sweep.applies()) {
                sweep.settle(this::openBoxes);
            }
        }
        Lexicographic search = new Lexicographic(run, scheduler);
        for (List<Bounds> open = openBoxes(); !open.isEmpty(); open = openBoxes()) {
            Bounds box = open.get(0);
            search.optimum(order, box).ifPresentOrElse(this::prove, () -> knowledge.ruleOut(box));
        }
    }

    boolean isComplete() {
        return openBoxes().isEmpty();
    }

    /** The proven points, and if the search is unfinished, the best of the others. */
    List<Point> points() {
        return knowledge.atOnce(() -> {
            Stream<Scored> others = isComplete()
                    ? Stream.empty()
                    : candidates().filter(solution -> proven.stream().noneMatch(point -> point.covers(solution)));
            return Stream.concat(proven.stream(), others)
                    .sorted(Scored::compareRanked)
                    .map(solution -> solution.toPoint(proven.contains(solution)))
                    .toList();
        });
    }

    /** Every point that is not yet proven is at least one of these. */
    List<Map<Criterion, BigDecimal>> bounds() {
        return knowledge.atOnce(() -> new Corners(run, order.get(0)).of(openBoxes()));
    }

    /** Takes up whatever has become known, whoever found it and in whatever order. */
    private List<Bounds> openBoxes() {
        return knowledge.atOnce(() -> {
            candidates()
                    .filter(solution -> !proven.contains(solution) && isUnbeaten(solution))
                    .forEach(this::prove);
            boxes = boxes.stream().filter(box -> !knowledge.isEmpty(box)).toList();
            return boxes;
        });
    }

    private Stream<Scored> candidates() {
        return knowledge.archive.solutions().stream().limit(pareto ? Long.MAX_VALUE : 1);
    }

    /** Whether, for each ranked criterion, it is proven that nothing is better in it and no worse where that counts. */
    private boolean isUnbeaten(Scored solution) {
        Bounds noWorse = run.problem.required();
        for (Criterion criterion : pareto ? objectives : List.<Criterion>of()) {
            noWorse = noWorse.and(criterion, solution.value(criterion));
        }
        for (Criterion criterion : run.problem.ranked()) {
            if (!knowledge.isEmpty(noWorse.and(criterion, solution.value(criterion) - 1))) {
                return false;
            }
            noWorse = noWorse.and(criterion, solution.value(criterion));
        }
        return true;
    }

    private void prove(Scored point) {
        knowledge.atOnce(() -> {
            if (!proven.contains(point)) {
                proven.add(point);
                run.reporter.pointProven();
                boxes = pareto ? split(point) : List.of();
            }
            return point;
        });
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
}
