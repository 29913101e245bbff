package org.espalier.internal.certificate.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.testing.Exhaustive;

/** The smallest boxes that are not empty. A rule that loses any solution empties one of them. */
public final class TightBoxes {
    private TightBoxes() {}

    /** The box of just each solution's values, with one such solution for each number of clusters. */
    public static Map<Bounds, List<Scored>> of(Problem problem) {
        Map<Bounds, List<Scored>> boxes = new LinkedHashMap<>();
        Exhaustive.forEach(problem, solution -> {
            List<Scored> within = boxes.computeIfAbsent(around(problem, solution), box -> new ArrayList<>());
            if (within.stream()
                    .noneMatch(other ->
                            other.candidate().clusters() == solution.candidate().clusters())) {
                within.add(solution);
            }
        });
        return boxes;
    }

    private static Bounds around(Problem problem, Scored solution) {
        Bounds box = Bounds.NONE;
        for (Criterion criterion : problem.criteria()) {
            box = box.and(criterion, solution.value(criterion));
        }
        return box;
    }
}
