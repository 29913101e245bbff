package org.espalier.internal.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.espalier.internal.model.Problem;
import org.espalier.internal.report.PointGap;
import org.espalier.internal.text.Words;
import org.espalier.problem.Criterion;
import org.espalier.problem.Method;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Status;

/** A result for the terminal. The verdict and the table come last, where they stay on the screen. */
final class ResultText {
    private static final int MOST_SOLUTIONS = 12;

    private final Result result;
    private final Style style;
    private final boolean whole;

    ResultText(Result result, Terminal terminal) {
        this.result = result;
        style = terminal.style();
        whole = terminal.verbose();
    }

    /** The model, each point's clusters and tree, and the summary. */
    String full() {
        return model() + solutions() + "\n" + summary();
    }

    String model() {
        return ModelText.of(result.instance(), result.model(), style);
    }

    /** The verdict, the table of points, the bounds, the reason and the notes. */
    String summary() {
        StringBuilder text = new StringBuilder(verdict());
        text.append(Style.printable(" [" + result.solver() + ", " + Phrases.seconds(result.elapsed()) + "]"));
        text.append('\n').append(result.points().isEmpty() ? "" : table());
        if (result.bounds().stream().flatMap(bound -> bound.values().stream()).anyMatch(value -> value.signum() > 0)) {
            List<Criterion> objectives = result.model().objectives();
            List<String> bounds = result.bounds().stream()
                    .map(bound -> Phrases.vector(bound, objectives))
                    .toList();
            text.append("Bounds: any missing point has (" + Phrases.joined(objectives, ", ") + ") at least "
                    + String.join(" or ", bounds) + "\n");
        }
        if (result.reason() != null) {
            text.append(labelled("Reason", List.of(result.reason())));
        }
        return text + labelled("Note", result.notes());
    }

    static String labelled(String label, List<String> lines) {
        return lines.stream()
                .map(line -> label + ": " + Style.printable(line) + "\n")
                .collect(Collectors.joining());
    }

    private String verdict() {
        List<String> vectors = result.points().stream()
                .map(point -> Phrases.vector(point.values().values()))
                .toList();
        long proven = result.points().stream().filter(Point::proven).count();
        return switch (result.status()) {
            case OPTIMAL ->
                style.good(
                        result.model().method() == Method.LEX
                                        || result.model().objectives().size() == 1
                                ? "Proven optimum: " + Words.list(vectors)
                                : "Proven and complete front: " + Words.list(vectors));
            case FEASIBLE ->
                style.doubtful("Feasible, but not proven to be the whole front: " + Words.count(vectors.size(), "point")
                        + ", " + proven + " proven");
            case INFEASIBLE -> style.bad("Infeasible: it is proven that the model has no solution");
            case UNKNOWN -> style.doubtful("Unknown: no solution was found, and none is ruled out");
        };
    }

    private String table() {
        boolean origins = result.status() != Status.OPTIMAL;
        List<String> header = new ArrayList<>(List.of("point"));
        result.points().get(0).values().keySet().forEach(criterion -> header.add(criterion.toString()));
        boolean gaps = result.points().stream()
                .anyMatch(point -> !PointGap.describe(result, point).isEmpty());
        header.addAll(List.of("proven", origins ? "found by" : "", gaps ? "could fall to" : ""));
        TextTable table = new TextTable().add(header);
        for (int i = 0; i < result.points().size(); i++) {
            Point point = result.points().get(i);
            List<String> cells = new ArrayList<>(List.of(String.valueOf(i + 1)));
            point.values().values().forEach(value -> cells.add(value.toPlainString()));
            cells.addAll(List.of(
                    point.proven() ? "yes" : "no", origins ? point.origin() : "", PointGap.describe(result, point)));
            table.add(cells);
        }
        return table.toString();
    }

    private String solutions() {
        SolutionText solutions = new SolutionText(Problem.of(result.instance(), result.model()), whole);
        List<Point> points = result.points();
        int shown = whole ? points.size() : Math.min(MOST_SOLUTIONS, points.size());
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < shown; i++) {
            Point point = points.get(i);
            String heading = "Point " + (i + 1) + ": " + named(point.values()) + "; "
                    + (point.proven() ? "proven" : "not proven, found by " + point.origin());
            text.append('\n').append(style.heading(heading)).append('\n').append(solutions.render(point.solution()));
        }
        if (shown < points.size()) {
            text.append("\n--verbose shows the clusters of the other points, and -o saves all.\n");
        }
        return text.toString();
    }

    private static String named(Map<Criterion, BigDecimal> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + " " + value.getValue().toPlainString())
                .collect(Collectors.joining(", "));
    }
}
