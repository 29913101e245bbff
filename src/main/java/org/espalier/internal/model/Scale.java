package org.espalier.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.espalier.internal.text.Decimals;
import org.espalier.problem.Range;

/**
 * Turns exact decimals into whole numbers and back.
 *
 * @param places the decimal places that a whole number stands for
 */
record Scale(int places) {
    static final Scale WHOLE = new Scale(0);
    private static final BigDecimal HUGE = BigDecimal.valueOf(Long.MAX_VALUE / 4);

    /** The fewest places that hold all weights once they are rounded to the precision. */
    static Scale holding(List<BigDecimal> weights, int precision) {
        int places = 0;
        for (BigDecimal weight : weights) {
            BigDecimal kept = weight.scale() > precision
                    ? weight.setScale(precision, RoundingMode.HALF_UP).stripTrailingZeros()
                    : weight;
            places = Math.max(places, kept.scale());
        }
        return new Scale(places);
    }

    /** Numbers far beyond any total of weights are cut off, so that they cannot overflow. */
    long scaled(BigDecimal number, RoundingMode rounding) {
        return number.scaleByPowerOfTen(places)
                .min(HUGE)
                .max(HUGE.negate())
                .setScale(0, rounding)
                .longValueExact();
    }

    BigDecimal decimal(long scaled) {
        return Decimals.plain(BigDecimal.valueOf(scaled, places));
    }

    /** The whole numbers in the range, from low to high at the widest. */
    Interval interval(Range range, long low, long high) {
        return new Interval(
                range.min() == null ? low : Math.max(low, scaled(range.min(), RoundingMode.CEILING)),
                range.max() == null ? high : Math.min(high, scaled(range.max(), RoundingMode.FLOOR)));
    }
}
