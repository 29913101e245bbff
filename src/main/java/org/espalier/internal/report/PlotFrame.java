package org.espalier.internal.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.espalier.problem.Criterion;

/** The axes of the front's plot: a plane for two objectives, and otherwise one line for each objective. */
final class PlotFrame {
    private static final double TICK_SIZE = 12;
    private static final double INSET = 16;
    private static final double LINE_STEP = 76;

    private final List<Criterion> objectives;
    private final List<Axis> axes;
    private final double left;
    private final double right;
    final double height;

    /** The height is a wish: lines take what they need. */
    PlotFrame(List<Criterion> objectives, List<Map<Criterion, BigDecimal>> vectors, double width, double height) {
        this.objectives = objectives;
        axes = objectives.stream()
                .map(objective -> Axis.over(
                        vectors.stream()
                                .map(vector -> Objects.requireNonNull(vector.get(objective)))
                                .toList(),
                        5))
                .toList();
        left = isPlane() ? 26 + axes.get(1).labelWidth(TICK_SIZE) : 8;
        right = width - 8;
        this.height = isPlane() ? height : lineHeight(objectives.size() - 1) + 30;
    }

    boolean isPlane() {
        return objectives.size() == 2;
    }

    /** One place in the plane, or one on each line. */
    List<Spot> spots(Map<Criterion, BigDecimal> vector) {
        List<BigDecimal> values = objectives.stream()
                .map(objective -> Objects.requireNonNull(vector.get(objective)))
                .toList();
        return isPlane()
                ? List.of(new Spot(x(0, values.get(0)), y(values.get(1))))
                : IntStream.range(0, values.size())
                        .mapToObj(i -> new Spot(x(i, values.get(i)), lineHeight(i)))
                        .toList();
    }

    void draw(Markup svg) {
        if (!isPlane()) {
            for (int i = 0; i < axes.size(); i++) {
                horizontal(svg, i, lineHeight(i));
                Ink.write(svg, objectives.get(i).toString(), left, lineHeight(i) - 24, "start");
            }
            return;
        }
        for (BigDecimal tick : axes.get(1).ticks()) {
            Ink.stroke(svg, Markup.line(left, y(tick), right, y(tick)), Ink.GRID, 1);
            Ink.write(svg, tick.toPlainString(), left - 6, y(tick), "end", TICK_SIZE, Ink.MUTED);
        }
        for (BigDecimal tick : axes.get(0).ticks()) {
            Ink.stroke(svg, Markup.line(x(0, tick), 2, x(0, tick), bottom()), Ink.GRID, 1);
        }
        Ink.stroke(svg, Markup.line(left, 2, left, bottom()), Ink.MUTED, 1);
        horizontal(svg, 0, bottom());
        Ink.write(svg, objectives.get(0).toString(), (left + right) / 2, height - 8, "middle");
        svg.at(8, bottom() / 2).open("g", "transform", "rotate(-90)");
        Ink.write(svg, objectives.get(1).toString(), 0, 0, "middle");
        svg.close().close().newline();
    }

    private void horizontal(Markup svg, int axis, double y) {
        List<BigDecimal> ticks = axes.get(axis).ticks();
        double gap = x(axis, ticks.get(1)) - x(axis, ticks.get(0));
        int every = (int) Math.ceil((axes.get(axis).labelWidth(TICK_SIZE) + 6) / gap);
        Ink.stroke(svg, Markup.line(left, y, right, y), Ink.MUTED, 1);
        for (int i = 0; i < ticks.size(); i++) {
            double x = x(axis, ticks.get(i));
            Ink.stroke(svg, Markup.line(x, y, x, y + 4), Ink.MUTED, 1);
            if (i % every == 0) {
                Ink.write(
                        svg,
                        ticks.get(i).toPlainString(),
                        x,
                        y + (isPlane() ? 13 : 17),
                        "middle",
                        TICK_SIZE,
                        Ink.MUTED);
            }
        }
    }

    private double x(int axis, BigDecimal value) {
        double inset = Math.max(INSET + 4, axes.get(axis).labelWidth(TICK_SIZE) / 2);
        return axes.get(axis).place(value, left + inset, right - inset);
    }

    private double y(BigDecimal value) {
        return axes.get(1).place(value, bottom() - INSET, INSET + 4);
    }

    private double bottom() {
        return height - 38;
    }

    private static double lineHeight(int axis) {
        return 36 + LINE_STEP * axis;
    }
}
