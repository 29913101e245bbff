package org.espalier.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.internal.text.Decimals;

/** A scale with round ticks. It works in decimals, so that large values that differ in the last digit stay apart. */
record Axis(List<BigDecimal> ticks) {
    /** Holds all the values, of which there must be one, in about this many steps. */
    static Axis over(List<BigDecimal> values, int steps) {
        BigDecimal least = Collections.min(values);
        BigDecimal most = Collections.max(values);
        // Ticks are never finer than the values, so whole criteria get whole ticks.
        int places =
                values.stream().mapToInt(value -> Decimals.plain(value).scale()).reduce(0, Math::max);
        BigDecimal wanted = most.subtract(least).divide(BigDecimal.valueOf(steps), MathContext.DECIMAL64);
        BigDecimal step = Stream.iterate(BigDecimal.ONE.movePointLeft(places), power -> power.movePointRight(1))
                .flatMap(power -> Stream.of(1, 2, 5).map(BigDecimal::valueOf).map(power::multiply))
                .filter(size -> size.compareTo(wanted) >= 0)
                .findFirst()
                .orElseThrow();
        BigDecimal margin = least.compareTo(most) == 0 ? step : BigDecimal.ZERO;
        BigDecimal first = least.subtract(margin)
                .max(least.min(BigDecimal.ZERO))
                .divide(step, 0, RoundingMode.FLOOR)
                .multiply(step);
        BigDecimal last = most.add(margin).divide(step, 0, RoundingMode.CEILING).multiply(step);
        return new Axis(Stream.iterate(first, tick -> tick.compareTo(last) <= 0, step::add)
                .toList());
    }

    /** Where the value lies, if the first tick is at {@code from} and the last at {@code to}. */
    double place(BigDecimal value, double from, double to) {
        BigDecimal span = ticks.get(ticks.size() - 1).subtract(ticks.get(0));
        return from
                + (to - from)
                        * value.subtract(ticks.get(0))
                                .divide(span, MathContext.DECIMAL64)
                                .doubleValue();
    }

    double labelWidth(double size) {
        return Ink.width(ticks.get(ticks.size() - 1).toPlainString(), size);
    }
}
