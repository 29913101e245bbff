package org.espalier.internal.io;

import java.math.BigDecimal;
import java.util.Arrays;
import org.espalier.internal.io.syntax.Source;
import org.espalier.problem.InputException;

/** What parallel edges become. */
public enum Repeated {
    SUM("summed the weights of"),
    LIGHTEST("kept the lightest weight of"),
    HEAVIEST("kept the heaviest weight of");

    final String done;

    Repeated(String done) {
        this.done = done;
    }

    /** Reads the value of {@code --repeated}. */
    public static Repeated parse(String text) {
        return Arrays.stream(values())
                .filter(rule -> rule.name().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "--repeated: unknown value " + Source.quote(text) + "; use sum, lightest or heaviest"));
    }

    BigDecimal merge(BigDecimal one, BigDecimal other) {
        return switch (this) {
            case SUM -> one.add(other);
            case LIGHTEST -> one.min(other);
            case HEAVIEST -> one.max(other);
        };
    }
}
