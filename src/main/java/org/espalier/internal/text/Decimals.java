package org.espalier.internal.text;

import java.math.BigDecimal;

/** One spelling for each decimal, so that equal numbers are equal objects and print alike. */
public final class Decimals {
    private static final int MOST_WRITTEN_ZEROS = 40;

    private Decimals() {}

    /** Drops trailing zeros after the point: 2.50 becomes 2.5, and 1E+2 becomes 100. */
    public static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 && stripped.scale() >= -MOST_WRITTEN_ZEROS ? stripped.setScale(0) : stripped;
    }
}
