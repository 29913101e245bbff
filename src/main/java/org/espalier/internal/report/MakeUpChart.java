package org.espalier.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Words;

/** The figure's table of make-ups. Clusters that are alike share a row, and the largest deviations come first. */
final class MakeUpChart {
    private static final double ROW = 20;
    private static final double SIZE = 12;
    private static final double LEAST_NAME_WIDTH = 80;
    private static final double DEVIATION_WIDTH = 54;
    private static final int MOST_ROWS = 12;

    private final Problem problem;
    private final double width;
    private final double columnWidth;
    private final int types;
    private final List<List<String>> rows = new ArrayList<>();
    private final int targetRows;
    private final String omitted;

    MakeUpChart(DrawnSolution solution, double width) {
        this.problem = solution.problem;
        this.width = width;
        Stream<String> wanted = IntStream.range(0, problem.hasTarget() ? problem.layers() : 0)
                .boxed()
                .flatMap(layer -> IntStream.range(0, problem.types().size())
                        .mapToObj(type -> MakeUp.wanted(problem, layer, type)));
        Stream<String> found = IntStream.range(0, solution.size())
                .mapToObj(solution::makeUp)
                .flatMap(makeUp -> IntStream.range(0, problem.types().size()).mapToObj(makeUp::describe));
        columnWidth = Stream.concat(wanted, found)
                .mapToDouble(cell -> Ink.width(cell, SIZE) + 2)
                .reduce(28, Math::max);
        types = Math.min(problem.types().size(), (int) ((width - LEAST_NAME_WIDTH - DEVIATION_WIDTH) / columnWidth));
        for (int layer = 0; layer < problem.layers() && problem.hasTarget(); layer++) {
            int kind = layer;
            rows.add(row(MakeUp.targetName(problem, layer), type -> MakeUp.wanted(problem, kind, type), ""));
        }
        targetRows = rows.size();
        Map<MakeUp, List<String>> alike = new LinkedHashMap<>();
        IntStream.range(0, solution.size())
                .forEach(cluster -> alike.computeIfAbsent(solution.makeUp(cluster), makeUp -> new ArrayList<>())
                        .add(DrawnSolution.name(cluster)));
        List<MakeUp> order = alike.keySet().stream()
                .sorted(Comparator.comparingLong(MakeUp::deviation).reversed().thenComparingInt(MakeUp::layer))
                .toList();
        int hidden = solution.size();
        for (MakeUp makeUp : order.subList(0, Math.min(order.size(), MOST_ROWS))) {
            List<String> names = Objects.requireNonNull(alike.get(makeUp));
            String layer = problem.layered() ? Ink.fit(makeUp.kind(), 60) + ": " : "";
            String listed = layer + String.join(", ", names);
            String name = Ink.width(listed, SIZE) * 0.85 < nameWidth()
                    ? listed
                    : layer + Words.count(names.size(), "cluster");
            rows.add(row(name, makeUp::describe, problem.hasTarget() ? String.valueOf(makeUp.deviation()) : ""));
            hidden -= names.size();
        }
        List<String> missing = new ArrayList<>();
        if (hidden > 0) {
            missing.add(Words.count(hidden, "cluster")
                    + (problem.hasTarget()
                            ? " of deviation ≤ " + order.get(MOST_ROWS).deviation()
                            : ""));
        }
        if (!showsAllTypes()) {
            missing.add(Words.count(problem.types().size() - types, "type"));
        }
        omitted = missing.isEmpty() ? "" : "Not shown: " + String.join(" and ", missing);
    }

    boolean showsAllTypes() {
        return types == problem.types().size();
    }

    double height() {
        return ROW * (rows.size() + (omitted.isEmpty() ? 1 : 2)) + 8;
    }

    void draw(Markup svg) {
        Ink.write(svg, "clusters", 0, ROW / 2, "start", SIZE, Ink.TEXT);
        for (int type = 0; type < types; type++) {
            svg.at(columnX(type), ROW / 2);
            Ink.typeMark(svg, type, 5.5);
            svg.close();
        }
        if (problem.hasTarget()) {
            Ink.write(svg, "deviation", width, ROW / 2, "end", SIZE, Ink.TEXT);
        }
        for (int r = 0; r < rows.size(); r++) {
            List<String> cells = rows.get(r);
            double y = ROW * (r + 1.5);
            svg.open("g", "font-style", r < targetRows ? "italic" : "normal");
            Ink.write(
                    svg,
                    r < targetRows ? Ink.fit(cells.get(0), nameWidth() + 20) : cells.get(0),
                    0,
                    y,
                    "start",
                    SIZE,
                    Ink.TEXT);
            for (int column = 0; column <= types; column++) {
                Ink.write(svg, cells.get(column + 1), columnX(column), y, "middle", SIZE, Ink.TEXT);
            }
            svg.close().newline();
        }
        IntStream.of(0, 1, 1 + targetRows, 1 + rows.size())
                .distinct()
                .forEach(r -> Ink.stroke(
                        svg, Markup.line(0, ROW * r, width, ROW * r), Ink.TEXT, r == 0 || r > rows.size() ? 1 : 0.4));
        if (!omitted.isEmpty()) {
            Ink.write(svg, omitted, 0, ROW * (rows.size() + 1.6), "start", SIZE, Ink.MUTED);
        }
    }

    private List<String> row(String name, IntFunction<String> count, String deviation) {
        List<String> cells = new ArrayList<>(List.of(name));
        IntStream.range(0, types).mapToObj(count).forEach(cells::add);
        cells.add(deviation);
        return cells;
    }

    private double nameWidth() {
        return width - columnWidth * types - DEVIATION_WIDTH;
    }

    private double columnX(int column) {
        return column == types ? width - DEVIATION_WIDTH / 2 : nameWidth() + columnWidth * (column + 0.5);
    }
}
