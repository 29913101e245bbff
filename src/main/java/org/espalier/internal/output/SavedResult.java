package org.espalier.internal.output;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.io.ResultJson;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Evaluation;
import org.espalier.problem.InputException;
import org.espalier.problem.Method;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Status;

/** Reads a result, and passes its solutions through the evaluator, since anyone may have edited the file. */
public final class SavedResult {
    private SavedResult() {}

    public static Result read(Path file) {
        Result result = ResultJson.read(file);
        Source place = Source.of(file.toString(), "");
        Evaluator evaluator = new Evaluator(place.placing(0, () -> Problem.of(result.instance(), result.model())));
        for (int i = 0; i < result.points().size(); i++) {
            Point point = result.points().get(i);
            List<String> faults = faults(point, evaluator.check(point.solution()));
            if (!faults.isEmpty()) {
                throw altered(place, "point " + (i + 1) + " does not hold: " + faults.get(0));
            }
            if (point.proven() && result.points().stream().anyMatch(other -> beats(other, point, result.model()))) {
                throw altered(place, "point " + (i + 1) + " is marked as proven, but another point is better");
            }
        }
        boolean solved = result.status() == Status.OPTIMAL || result.status() == Status.FEASIBLE;
        if (solved == result.points().isEmpty()
                || (result.status() == Status.OPTIMAL
                        && !result.points().stream().allMatch(Point::proven))) {
            throw altered(place, "the status '" + result.status() + "' does not fit the points");
        }
        return result;
    }

    private static boolean beats(Point one, Point other, Model model) {
        int[] order = model.objectives().stream()
                .mapToInt(objective -> value(one, objective).compareTo(value(other, objective)))
                .filter(sign -> sign != 0)
                .toArray();
        return order.length > 0
                && (model.method() == Method.LEX
                        ? order[0] < 0
                        : Arrays.stream(order).allMatch(sign -> sign < 0));
    }

    private static BigDecimal value(Point point, Criterion objective) {
        return Objects.requireNonNull(point.values().get(objective));
    }

    private static List<String> faults(Point point, Evaluation evaluation) {
        List<String> faults = new ArrayList<>(evaluation.violations());
        point.values().forEach((criterion, value) -> {
            BigDecimal score = evaluation.scores().get(criterion);
            if (score == null || score.compareTo(value) != 0) {
                faults.add("its " + criterion + " is not " + value.toPlainString());
            }
        });
        return faults;
    }

    private static InputException altered(Source place, String cause) {
        return place.error(cause + ". The file was altered; save the result again");
    }
}
