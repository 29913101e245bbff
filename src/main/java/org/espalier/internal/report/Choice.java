package org.espalier.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.problem.Criterion;
import org.espalier.problem.Gap;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;
import org.jspecify.annotations.Nullable;

/**
 * A solution that a reader can choose to see.
 *
 * @param key its label in the plot: a number for a point of the result, letters for a compared solution
 * @param standing what is known about it, in words
 */
record Choice(
        String key, PlotMark mark, String name, String standing, Map<Criterion, BigDecimal> values, Solution solution) {
    /** The result's points, and then the feasible solutions of the gap study. */
    static List<Choice> all(Result result, @Nullable Gap gap) {
        List<Choice> choices = new ArrayList<>();
        for (Point point : result.points()) {
            String key = String.valueOf(choices.size() + 1);
            PlotMark mark = point.proven() ? PlotMark.PROVEN : PlotMark.UNPROVEN;
            String standing = point.proven() || point.origin().isBlank()
                    ? mark.meaning
                    : mark.meaning + ", from " + point.origin();
            String fall = PointGap.describe(result, point);
            choices.add(new Choice(
                    key,
                    mark,
                    "Point " + key,
                    fall.isEmpty() ? standing : standing + "; could fall to " + fall,
                    point.values(),
                    point.solution()));
        }
        for (Gap.Subject subject : gap == null ? List.<Gap.Subject>of() : gap.subjects()) {
            for (Gap.Entry entry : subject.points()) {
                if (entry.evaluation().feasible()) {
                    choices.add(new Choice(
                            letters(choices.size() - result.points().size()),
                            PlotMark.COMPARED,
                            subject.name(),
                            standing(entry.onFront()),
                            entry.evaluation().scores(),
                            entry.evaluation().solution()));
                }
            }
        }
        return choices;
    }

    /** The objectives and then the tie-breaks. */
    static List<Criterion> ranked(Model model) {
        return Stream.concat(model.objectives().stream(), model.then().stream()).toList();
    }

    static String standing(Gap.OnFront onFront) {
        return switch (onFront) {
            case YES -> "on the front";
            case NO -> "off the front";
            case UNKNOWN -> "may be on the front";
        };
    }

    BigDecimal value(Criterion criterion) {
        return Objects.requireNonNull(values.get(criterion), criterion::toString);
    }

    /** Such as "Point 1: balance = 1, cost = 2.5 (proven)". */
    String describe(Model model) {
        return ranked(model).stream()
                .map(criterion -> criterion + " = " + value(criterion).toPlainString())
                .collect(Collectors.joining(", ", name + ": ", " (" + standing + ")"));
    }

    /** A to Z, then AA and so on. */
    private static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }
}
