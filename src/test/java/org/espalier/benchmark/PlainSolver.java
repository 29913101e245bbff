package org.espalier.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.InputException;
import org.espalier.problem.Method;

/** A plain model that minimises one criterion, and the epsilon-constraint loop that proves a front with it. */
public interface PlainSolver {
    /** The proven least scaled value within the bounds, or nothing if they are proven infeasible. */
    Optional<Long> minimum(Criterion objective, Bounds bounds);

    /** The scaled values of each point, sorted: the objectives and then the tie-breaks. */
    default List<List<Long>> front(Problem problem) {
        List<Criterion> objectives = problem.objectives();
        boolean onePoint = objectives.size() == 1 || problem.model().method() == Method.LEX;
        if (!onePoint && objectives.size() > 2) {
            throw new InputException("the baselines walk fronts of one or two objectives");
        }
        List<List<Long>> front = new ArrayList<>();
        Bounds open = problem.required();
        while (true) {
            List<Long> point = lexicographic(problem.ranked(), open);
            if (point.isEmpty()) {
                return front;
            }
            front.add(point);
            if (onePoint || point.get(1) == 0) {
                return front;
            }
            open = open.and(objectives.get(1), point.get(1) - 1);
        }
    }

    private List<Long> lexicographic(List<Criterion> criteria, Bounds open) {
        List<Long> point = new ArrayList<>();
        Bounds bounds = open;
        for (Criterion criterion : criteria) {
            Optional<Long> least = minimum(criterion, bounds);
            if (least.isEmpty() && point.isEmpty()) {
                break;
            }
            point.add(least.orElseThrow(() -> new IllegalStateException("infeasible, yet a solution is known")));
            bounds = bounds.and(criterion, least.get());
        }
        return point;
    }
}
