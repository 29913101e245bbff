package org.espalier.problem;

import java.math.BigDecimal;
import org.espalier.internal.text.Decimals;

/**
 * An upper bound that every solution must keep.
 *
 * @param criterion what is bounded
 * @param bound the largest value allowed
 */
public record Requirement(Criterion criterion, BigDecimal bound) {
    /** Drops the bound's trailing zeros. */
    public Requirement {
        bound = Decimals.plain(bound);
    }

    /**
     * Reads a requirement such as {@code balance<=2}.
     *
     * @throws InputException if the text has another form
     */
    public static Requirement parse(String text) {
        String[] parts = text.split("<=|\u2264", -1);
        if (parts.length != 2 || !parts[1].strip().matches("-?" + Range.NUMBER)) {
            throw new InputException("cannot read the requirement '" + text
                    + "'; write an upper bound such as 'balance<=2', in quotes on a command line");
        }
        return new Requirement(Criterion.parse(parts[0].strip()), new BigDecimal(parts[1].strip()));
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        return criterion + "<=" + bound.toPlainString();
    }
}
