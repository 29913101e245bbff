package org.espalier.internal.io;

import java.util.Locale;
import org.espalier.internal.io.syntax.Source;
import org.espalier.problem.InputException;

/** The character between a number's whole part and its decimals. */
public enum DecimalMark {
    POINT,
    COMMA;

    /** Reads the value of {@code --decimal}. */
    public static DecimalMark parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> POINT;
            case "comma", "," -> COMMA;
            default -> throw new InputException("unknown decimal mark " + Source.quote(text) + "; use point or comma");
        };
    }
}
