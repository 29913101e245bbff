package org.espalier.internal.output;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.internal.io.ResultJson;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.problem.Criterion;
import org.espalier.problem.Evaluation;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;

/** A checked solution in the shape of a result's point, with its verdict and all its scores. */
public final class EvaluationJson {
    private EvaluationJson() {}

    public static Map<String, Object> tree(Evaluation evaluation, Instance instance, Model model) {
        Map<Criterion, BigDecimal> values = new LinkedHashMap<>();
        Stream.concat(model.objectives().stream(), model.then().stream())
                .filter(evaluation.scores()::containsKey)
                .forEach(criterion -> values.put(criterion, evaluation.scores().get(criterion)));
        Map<String, Object> tree = JsonWriter.object(
                "feasible", evaluation.feasible(),
                "violations", evaluation.violations(),
                "values", values,
                "scores", evaluation.scores(),
                "notes", evaluation.notes());
        tree.putAll(ResultJson.tree(evaluation.solution(), instance));
        return tree;
    }
}
