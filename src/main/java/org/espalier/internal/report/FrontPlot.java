package org.espalier.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.espalier.problem.Criterion;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Status;

/** The result's points, its bounds and any compared solutions, with a legend below. */
final class FrontPlot {
    private static final double LEGEND_HEIGHT = 26;
    private static final double KEY_SIZE = 11;

    private final Result result;
    private final List<Choice> choices;
    private final PlotFrame frame;
    private final double width;

    /** There must be a choice or a bound. */
    FrontPlot(Result result, List<Choice> choices, double width, double height) {
        this.result = result;
        this.choices = choices;
        this.width = width;
        List<Map<Criterion, BigDecimal>> vectors = Stream.concat(
                        choices.stream().map(Choice::values), bounds(result).stream())
                .toList();
        frame = new PlotFrame(result.model().objectives(), vectors, width, height - LEGEND_HEIGHT);
    }

    /** A bound of 0 in every objective rules nothing out, and would only squeeze the points into a corner. */
    static List<Map<Criterion, BigDecimal>> bounds(Result result) {
        boolean idle = result.bounds().stream()
                .anyMatch(bound -> bound.values().stream().allMatch(value -> value.signum() == 0));
        return idle ? List.of() : result.bounds();
    }

    double height() {
        return frame.height + LEGEND_HEIGHT;
    }

    /** The chosen one gets a ring. */
    void draw(Markup svg, int chosen) {
        frame.draw(svg);
        if (frame.isPlane()) {
            staircase(svg);
        }
        for (Map<Criterion, BigDecimal> bound : bounds(result)) {
            List<Spot> spots = frame.spots(bound);
            svg.open("g", "class", "bound", "stroke-dasharray", "2 4");
            thread(svg, spots, Ink.MUTED, 1);
            svg.close();
            spots.forEach(spot -> mark(svg, PlotMark.BOUND, spot));
        }
        if (frame.isPlane() && !bounds(result).isEmpty()) {
            result.points().forEach(point -> gap(svg, point));
        }
        // Backward, so that where marks coincide the result's own point lies on top.
        for (int i = choices.size() - 1; i >= 0; i--) {
            choice(svg, i, i == chosen);
        }
        keys(svg);
        legend(svg);
    }

    /** A line from the point to its lower bound in each objective that could still fall. */
    private void gap(Markup svg, Point point) {
        Spot from = frame.spots(point.values()).get(0);
        result.lowerBounds(point).forEach((objective, lower) -> {
            Map<Criterion, BigDecimal> end = new LinkedHashMap<>(point.values());
            if (lower.compareTo(Objects.requireNonNull(end.put(objective, lower))) < 0) {
                svg.open("g", "class", "gap", "stroke-opacity", 0.6);
                thread(svg, List.of(from, frame.spots(end).get(0)), Ink.MUTED, 1.4);
                svg.close();
            }
        });
    }

    /** The edge of the region that the points dominate. It is dashed while the front may lack points. */
    private void staircase(Markup svg) {
        StringBuilder path = new StringBuilder();
        double lowest = Double.NEGATIVE_INFINITY;
        for (Choice choice : choices.subList(0, result.points().size())) {
            Spot spot = frame.spots(choice.values()).get(0);
            // The heuristics' results also hold dominated points.
            if (spot.y() > lowest) {
                path.append(
                        path.isEmpty()
                                ? Markup.line(spot.x(), spot.y())
                                : "H" + Markup.number(spot.x()) + "V" + Markup.number(spot.y()));
                lowest = spot.y();
            }
        }
        svg.open(
                "g",
                "class",
                "staircase",
                "stroke-opacity",
                0.5,
                "stroke-dasharray",
                result.status() == Status.OPTIMAL ? "none" : "3 4");
        Ink.stroke(svg, path.toString(), Ink.FRONT, 1.2);
        svg.close().newline();
    }

    private void choice(Markup svg, int index, boolean chosen) {
        Choice choice = choices.get(index);
        List<Spot> spots = frame.spots(choice.values());
        svg.open("g", "data-choice", index).element("title", choice.describe(result.model()));
        svg.open("g", "stroke-opacity", 0.45, "stroke-dasharray", choice.mark() == PlotMark.PROVEN ? "none" : "5 4");
        thread(svg, spots, choice.mark() == PlotMark.COMPARED ? Ink.SUBJECT : Ink.FRONT, 1.4);
        svg.close().open("g", "class", "ring", "visibility", chosen ? "visible" : "hidden");
        thread(svg, spots, Ink.TEXT, 2.2);
        spots.forEach(spot -> svg.empty(
                "circle",
                "cx",
                spot.x(),
                "cy",
                spot.y(),
                "r",
                9.5,
                "fill",
                "none",
                "stroke",
                Ink.TEXT,
                "stroke-width",
                1.4));
        svg.close();
        spots.forEach(spot -> mark(svg, choice.mark(), spot));
        svg.close().newline();
    }

    /** Joins a solution's places on the lines of three or more objectives. */
    private static void thread(Markup svg, List<Spot> spots, String colour, double width) {
        if (spots.size() > 1) {
            double[] places = spots.stream()
                    .flatMapToDouble(spot -> Arrays.stream(new double[] {spot.x(), spot.y()}))
                    .toArray();
            Ink.stroke(svg, Markup.line(places), colour, width);
        }
    }

    private static void mark(Markup svg, PlotMark mark, Spot spot) {
        svg.at(spot.x(), spot.y());
        mark.draw(svg);
        svg.close();
    }

    /** Coinciding marks share a label, and a label that would cover another label or a mark is left out. */
    private void keys(Markup svg) {
        Map<Spot, List<String>> keys = new LinkedHashMap<>();
        for (Choice choice : choices) {
            List<Spot> spots = frame.spots(choice.values());
            keys.computeIfAbsent(spots.get(spots.size() - 1), spot -> new ArrayList<>())
                    .add(choice.key());
        }
        List<Box> taken = new ArrayList<>(
                keys.keySet().stream().map(spot -> new Box(spot, 4, 4)).toList());
        keys.forEach((spot, names) -> {
            String text = Ink.fit(String.join(" ", names), 110);
            double half = Ink.width(text, KEY_SIZE) / 2;
            Stream.of(10 + half, -10 - half)
                    .map(shift -> new Box(new Spot(spot.x() + shift, spot.y() - 12), half, KEY_SIZE / 2))
                    .filter(box -> box.within(width) && taken.stream().allMatch(other -> other.overlap(box) == 0))
                    .findFirst()
                    .ifPresent(box -> {
                        taken.add(new Box(box.centre(), half + KEY_SIZE, box.halfHeight()));
                        Ink.write(svg, text, box.centre().x(), box.centre().y(), "middle", KEY_SIZE, Ink.TEXT);
                    });
        });
    }

    private void legend(Markup svg) {
        double x = 14;
        double y = frame.height + LEGEND_HEIGHT / 2 + 3;
        for (PlotMark mark : PlotMark.values()) {
            boolean bound = mark == PlotMark.BOUND;
            if (bound ? !bounds(result).isEmpty() : choices.stream().anyMatch(choice -> choice.mark() == mark)) {
                mark(svg, mark, bound ? new Spot(x - 6, y + 5) : new Spot(x, y));
                Ink.write(svg, mark.meaning, x + 11, y, "start", 12, Ink.TEXT);
                x += 30 + Ink.width(mark.meaning, 12);
            }
        }
    }
}
