package org.espalier.internal.io;

import java.math.BigDecimal;
import java.util.Locale;
import org.espalier.internal.io.syntax.Source;
import org.espalier.problem.InputException;

/** How edges are made from the items. */
public sealed interface Connection {
    /** Reads the value of {@code --connect}. */
    static Connection parse(String text) {
        String rule = text.strip().toLowerCase(Locale.ROOT);
        String number = rule.substring(rule.indexOf(':') + 1);
        if (rule.equals("complete")) {
            return new Complete();
        }
        if (rule.equals("rook") || rule.equals("queen")) {
            return new Contiguity(rule.equals("queen"));
        }
        if (rule.equals("gabriel")) {
            return new Gabriel();
        }
        if (rule.matches("nearest:[1-9][0-9]{0,5}")) {
            return new Nearest(Integer.parseInt(number));
        }
        if (rule.matches("radius:[0-9]{1,15}(\\.[0-9]{1,15})?")) {
            return new Radius(new BigDecimal(number));
        }
        throw new InputException("unknown way to connect items: " + Source.quote(text)
                + "; use gabriel, nearest:K as in nearest:4, radius:R as in radius:2.5, complete, rook or queen");
    }

    /** Joins two items if no other lies in or on the circle that has them as its diameter. */
    record Gabriel() implements Connection {}

    /** Joins each item to its nearest others. */
    record Nearest(int count) implements Connection {}

    /** Joins items that are at most this far apart; in kilometres for longitude and latitude. */
    record Radius(BigDecimal length) implements Connection {}

    /** Joins all pairs. */
    record Complete() implements Connection {}

    /** Joins polygons that share a line; for the queen, a point is enough. */
    record Contiguity(boolean queen) implements Connection {}
}
