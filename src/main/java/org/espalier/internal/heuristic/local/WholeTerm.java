package org.espalier.internal.heuristic.local;

import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;

/** A term that is read off the whole state at each step, in time that is at most linear in the clusters. */
final class WholeTerm implements EnergyTerm {
    private final LongUnaryOperator excessOver;
    private final boolean linear;
    private long limit;

    private WholeTerm(LongUnaryOperator excessOver, boolean linear) {
        this.excessOver = excessOver;
        this.linear = linear;
    }

    static EnergyTerm linear(LongSupplier value) {
        return new WholeTerm(limit -> Math.max(0, value.getAsLong() - limit), true);
    }

    /** The function gives the excess over a limit. The value is the lowest limit without any. */
    static EnergyTerm graded(LongUnaryOperator excessOver) {
        return new WholeTerm(excessOver, false);
    }

    @Override
    public long reset(long newLimit) {
        limit = newLimit;
        return propose();
    }

    @Override
    public long propose() {
        return excessOver.applyAsLong(limit);
    }

    @Override
    public long value() {
        // An excess is never less than the value less the limit.
        long high = excessOver.applyAsLong(0);
        long low = linear ? high : 0;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (excessOver.applyAsLong(middle) == 0) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return high;
    }

    @Override
    public boolean isLinear() {
        return linear;
    }
}
