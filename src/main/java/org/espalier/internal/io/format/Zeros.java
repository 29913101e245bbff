package org.espalier.internal.io.format;

import java.util.Locale;
import org.espalier.internal.io.syntax.Source;
import org.espalier.problem.InputException;

/** What a 0 off a matrix's diagonal is. */
public enum Zeros {
    EDGES,
    GAPS;

    /** Reads the value of {@code --zeros}. */
    public static Zeros parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "edges" -> EDGES;
            case "gaps" -> GAPS;
            default -> throw new InputException("--zeros: unknown value " + Source.quote(text) + "; use edges or gaps");
        };
    }
}
