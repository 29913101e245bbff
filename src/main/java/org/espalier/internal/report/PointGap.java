package org.espalier.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.espalier.problem.Point;
import org.espalier.problem.Result;

/** How far an unproven point can be from the front, in words. */
public final class PointGap {
    private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.UP);

    private PointGap() {}

    /** As in "wiring 2380 (3.1%)": each objective that could still fall, to what, and by what share of its value. */
    public static String describe(Result result, Point point) {
        List<String> gaps = new ArrayList<>();
        result.lowerBounds(point).forEach((objective, lower) -> {
            BigDecimal value = Objects.requireNonNull(point.values().get(objective));
            if (lower.compareTo(value) < 0) {
                BigDecimal percent = value.subtract(lower).movePointRight(2).divide(value, TWO_DIGITS_UP);
                gaps.add(objective + " " + lower.toPlainString() + " (" + percent.toPlainString() + "%)");
            }
        });
        return String.join(", ", gaps);
    }
}
