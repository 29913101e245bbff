package org.espalier.internal.report;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.espalier.problem.Layer;

/** The trees over the clusters, side by side, with the roots at the top. Subtrees are pushed together as far as their outlines allow. */
final class TreeDrawing {
    static final double FULL_RADIUS = 11;
    private static final double MARGIN = 18;
    private static final double WIDEST_STEP = 60;
    private static final double LAYER_NAMES = 64;
    private static final double GROUP_NAMES = 52;

    /** The columns that a subtree takes in one row. */
    private record Span(double left, double right) {}

    private final DrawnSolution solution;
    private final int[] row;
    private final double[] column;
    private final double width;
    private final double columnStep;
    private final double rowStep;
    private final Spot origin;
    private final double radius;

    TreeDrawing(DrawnSolution solution, double width, double height) {
        this.solution = solution;
        this.width = width;
        row = rows(solution);
        column = columns();
        double first = Arrays.stream(column).min().orElseThrow();
        double columns = Arrays.stream(column).max().orElseThrow() - first;
        int rows = Arrays.stream(row).max().orElseThrow();
        double names = solution.problem.ranksLayers() ? LAYER_NAMES : 0;
        columnStep = Math.min(WIDEST_STEP, (width - names - 2 * MARGIN) / Math.max(1, columns));
        rowStep = Math.min(WIDEST_STEP, (height - 2 * MARGIN) / Math.max(1, rows));
        origin = new Spot((width + names) / 2 - (first + columns / 2) * columnStep, (height - rows * rowStep) / 2);
        double across = columnStep / (solution.size() < 100 ? 2.4 : 3.1);
        radius = Math.max(0.1, Math.min(FULL_RADIUS, Math.min(across, rowStep / 2.8)));
    }

    double radius() {
        return radius;
    }

    Spot spot(int cluster) {
        return new Spot(origin.x() + column[cluster] * columnStep, origin.y() + row[cluster] * rowStep);
    }

    void draw(Markup svg) {
        layers(svg);
        StringBuilder links = new StringBuilder();
        for (int parent : solution.topDown) {
            solution.children
                    .get(parent)
                    .forEach(child -> links.append(spot(parent).lineTo(spot(child))));
        }
        svg.open("g", "class", "lines");
        Ink.stroke(svg, links.toString(), Ink.LINK, Math.max(0.2 * radius, Math.min(0.7, radius / 2)));
        svg.close().newline();
        for (int cluster : solution.topDown) {
            svg.at(spot(cluster).x(), spot(cluster).y())
                    .open("g", "class", "sized", "data-cluster", DrawnSolution.name(cluster));
            GraphDrawing.tag(
                    svg, DrawnSolution.name(cluster), solution.tint(cluster), solution.isRoot(cluster), radius);
            if (!solution.problem.model().groups().isEmpty() && columnStep >= WIDEST_STEP) {
                // The name is smaller than the usual size, for which the room is measured.
                Ink.write(
                        svg,
                        Ink.fit(solution.makeUp(cluster).kind(), GROUP_NAMES),
                        1.45 * radius,
                        0,
                        "start",
                        9,
                        Ink.MUTED);
            }
            svg.close().close().newline();
        }
    }

    private void layers(Markup svg) {
        List<Layer> layers = solution.problem.model().layers();
        for (int layer = 0; layer < layers.size(); layer++) {
            int wanted = layer;
            var heights = IntStream.range(0, solution.size())
                    .filter(cluster -> solution.layer(cluster) == wanted)
                    .mapToDouble(cluster -> spot(cluster).y())
                    .summaryStatistics();
            if (heights.getCount() > 0) {
                double pad = Math.min(MARGIN, 0.45 * rowStep);
                svg.empty(
                        "rect",
                        "x",
                        0,
                        "y",
                        heights.getMin() - pad,
                        "width",
                        width,
                        "height",
                        heights.getMax() - heights.getMin() + 2 * pad,
                        "rx",
                        4,
                        "fill",
                        "#f1f3f5");
                Ink.write(
                        svg,
                        Ink.fit(layers.get(layer).name(), LAYER_NAMES),
                        6,
                        heights.getMin(),
                        "start",
                        Math.min(Ink.FONT_SIZE - 1, rowStep),
                        Ink.MUTED);
            }
        }
    }

    /** A cluster's row is its depth, but each lower layer has one row to itself, below the whole top layer. */
    private static int[] rows(DrawnSolution solution) {
        int[] row = new int[solution.size()];
        int lowestTop = 0;
        for (int parent : solution.topDown) {
            solution.children.get(parent).forEach(child -> row[child] = row[parent] + 1);
            lowestTop = Math.max(lowestTop, solution.layer(parent) == 0 ? row[parent] : 0);
        }
        for (int cluster = 0; cluster < row.length && solution.problem.ranksLayers(); cluster++) {
            row[cluster] = solution.layer(cluster) == 0 ? row[cluster] : lowestTop + solution.layer(cluster);
        }
        return row;
    }

    private double[] columns() {
        double[] offset = new double[solution.size()];
        Map<Integer, Map<Integer, Span>> outlines = new HashMap<>();
        for (int i = solution.size() - 1; i >= 0; i--) {
            int parent = solution.topDown.get(i);
            List<Integer> children = solution.children.get(parent);
            Map<Integer, Span> outline = new HashMap<>();
            for (int child : children) {
                Map<Integer, Span> next = Objects.requireNonNull(outlines.remove(child));
                // A link that skips rows keeps a column free in them.
                IntStream.rangeClosed(row[parent] + 1, row[child]).forEach(r -> next.put(r, new Span(0, 0)));
                offset[child] = append(outline, next);
            }
            double middle = children.isEmpty() ? 0 : offset[children.get(children.size() - 1)] / 2;
            children.forEach(child -> offset[child] -= middle);
            outline.replaceAll((r, span) -> new Span(span.left - middle, span.right - middle));
            outlines.put(parent, outline);
        }
        double free = 0;
        for (int root : solution.topDown.stream().filter(solution::isRoot).toList()) {
            Collection<Span> spans = Objects.requireNonNull(outlines.get(root)).values();
            offset[root] = free - spans.stream().mapToDouble(Span::left).reduce(0, Math::min);
            free = offset[root] + spans.stream().mapToDouble(Span::right).reduce(0, Math::max) + 1;
        }
        for (int parent : solution.topDown) {
            solution.children.get(parent).forEach(child -> offset[child] += offset[parent]);
        }
        return offset;
    }

    /** Adds a subtree's outline at the right of its siblings', and returns how far it had to move. */
    private static double append(Map<Integer, Span> outline, Map<Integer, Span> next) {
        double shift = 0;
        for (Map.Entry<Integer, Span> entry : next.entrySet()) {
            Span taken = outline.get(entry.getKey());
            shift = taken == null ? shift : Math.max(shift, taken.right + 1 - entry.getValue().left);
        }
        for (Map.Entry<Integer, Span> entry : next.entrySet()) {
            Span moved = new Span(entry.getValue().left + shift, entry.getValue().right + shift);
            outline.merge(entry.getKey(), moved, (taken, added) -> new Span(taken.left, added.right));
        }
        return shift;
    }
}
