package org.espalier.internal.study.gap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.Strategy;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.heuristic.TreeChoice;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Evaluation;
import org.espalier.problem.Gap;
import org.espalier.problem.InputException;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;

/** Compares solutions with a front, finished or not. It loads no solver. */
public final class Gaps {
    private Gaps() {}

    /**
     * Evaluates each subject's solutions under the front's model, with a tree chosen where one is lacking.
     *
     * @throws InputException if a point of the front does not score what it claims, or a solution refutes the front
     */
    public static Gap compare(Result front, Map<String, List<Solution>> subjects) {
        return compare(front, subjects, Budget.unlimited());
    }

    /** The same, with a budget for choosing trees. */
    public static Gap compare(Result front, Map<String, List<Solution>> subjects, Budget budget) {
        Problem problem = Problem.of(front.instance(), front.model());
        Map<String, List<Evaluation>> verdicts = new LinkedHashMap<>();
        subjects.forEach((name, solutions) -> verdicts.put(
                name,
                solutions.stream()
                        .map(solution -> TreeChoice.check(problem, solution, budget))
                        .toList()));
        ReferenceFront known = new ReferenceFront(problem, front, verdicts);
        List<Gap.Subject> compared = new ArrayList<>();
        verdicts.forEach((name, evaluations) -> compared.add(known.subject(name, evaluations)));
        return new Gap(known.isComplete(), known.reference(), compared);
    }

    /** One subject per strategy, with its solutions in a run of the heuristics; a strategy that found none has none. */
    public static Map<String, List<Solution>> subjects(List<Strategy> strategies, Result run) {
        Map<String, List<Solution>> subjects = new LinkedHashMap<>();
        for (Strategy strategy : strategies) {
            subjects.put(
                    strategy.toString(),
                    run.points().stream()
                            .filter(point -> point.origin().equals(strategy.toString()))
                            .map(Point::solution)
                            .toList());
        }
        return subjects;
    }
}
