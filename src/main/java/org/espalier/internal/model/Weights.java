package org.espalier.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.espalier.internal.text.Words;
import org.espalier.problem.InputException;
import org.espalier.problem.Range;

/** The weights of all items or of all edges, or another amount of each item, as whole numbers. */
final class Weights {
    // Below 2^53, so that a total also survives a solver's floating-point reports.
    static final long LARGEST_TOTAL = 1_000_000_000_000_000L;

    final Scale scale;
    final long[] values;
    final long total;

    Weights(List<BigDecimal> weights, int precision, String owner, List<String> notes) {
        scale = Scale.holding(weights, precision);
        values = weights.stream()
                .mapToLong(weight -> scale.scaled(weight, RoundingMode.HALF_UP))
                .toArray();
        long sum = 0;
        for (long value : values) {
            sum += value;
            if (sum > LARGEST_TOTAL) {
                throw new InputException("the " + owner + " weights are too large for exact arithmetic: at "
                        + Words.count(scale.places(), "decimal place")
                        + " their total has over 15 digits. Give a lower --precision, or the weights in a larger unit");
            }
        }
        total = sum;
        long rounded =
                weights.stream().filter(weight -> weight.scale() > precision).count();
        if (rounded > 0) {
            notes.add(Words.count(rounded, owner + " weight") + " rounded half up to "
                    + Words.count(precision, "decimal place")
                    + "; all values and proofs are for the rounded weights (--precision sets this)");
        }
    }

    /** The totals of a cluster that are in the range. For a percentage the number of clusters is fixed, if it is not empty. */
    Interval allowed(Range range, Interval clusters) {
        BigDecimal percent = range.percent();
        if (percent == null) {
            return scale.interval(range, 0, total);
        }
        BigDecimal hundred = BigDecimal.valueOf(100);
        BigDecimal all = BigDecimal.valueOf(total);
        BigDecimal shares = hundred.multiply(BigDecimal.valueOf(Math.max(1, clusters.min())));
        return new Interval(
                all.multiply(hundred.subtract(percent))
                        .divide(shares, 0, RoundingMode.CEILING)
                        .max(BigDecimal.ZERO)
                        .longValueExact(),
                all.multiply(hundred.add(percent))
                        .divide(shares, 0, RoundingMode.FLOOR)
                        .min(all)
                        .longValueExact());
    }
}
