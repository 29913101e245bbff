package org.espalier.internal.output;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.internal.evaluation.Interiors;
import org.espalier.internal.io.ResultJson;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Evaluation;

/** A checked solution in the shape of a result's point, with its verdict and all its scores. */
public final class EvaluationJson {
    private EvaluationJson() {}

    public static Map<String, Object> tree(Evaluation evaluation, Problem problem) {
        Map<Criterion, BigDecimal> values = new LinkedHashMap<>();
        problem.ranked().stream()
                .filter(evaluation.scores()::containsKey)
                .forEach(criterion -> values.put(criterion, evaluation.scores().get(criterion)));
        Map<String, Object> tree = JsonWriter.object(
                "feasible", evaluation.feasible(),
                "violations", evaluation.violations(),
                "values", values,
                "scores", evaluation.scores(),
                "notes", evaluation.notes());
        tree.putAll(ResultJson.tree(
                evaluation.solution(),
                problem.instance(),
                evaluation.feasible() ? Interiors.of(problem, evaluation.solution()) : List.of()));
        return tree;
    }
}
