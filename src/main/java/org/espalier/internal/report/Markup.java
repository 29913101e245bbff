package org.espalier.internal.report;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/**
 * Writes HTML and SVG. All text and attribute values are escaped here, so no name in an instance can become markup.
 * Attributes are given as a name, a value, a name, a value and so on.
 */
final class Markup {
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> unclosed = new ArrayDeque<>();

    Markup open(String tag, Object... attributes) {
        start(tag, attributes).append('>');
        unclosed.push(tag);
        return this;
    }

    Markup close() {
        out.append("</").append(unclosed.pop()).append('>');
        return this;
    }

    /** An element without content. */
    Markup empty(String tag, Object... attributes) {
        start(tag, attributes).append("/>");
        return this;
    }

    /** An element that holds only text. */
    Markup element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close();
    }

    Markup text(String text) {
        text.codePoints().forEach(this::escape);
        return this;
    }

    /** Adds finished markup, or the product's own style sheet or script, as it is. */
    Markup verbatim(String source) {
        out.append(source);
        return this;
    }

    Markup newline() {
        return verbatim("\n");
    }

    /** Opens an SVG group whose origin is at the given place. */
    Markup at(double x, double y) {
        return open("g", "transform", "translate(" + number(x) + " " + number(y) + ")");
    }

    /** A coordinate, to a hundredth of a unit and in no locale. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Path data for straight lines through the places x, y, x, y and so on. */
    static String line(double... places) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < places.length; i += 2) {
            path.append(i == 0 ? 'M' : 'L')
                    .append(number(places[i]))
                    .append(' ')
                    .append(number(places[i + 1]));
        }
        return path.toString();
    }

    @Override
    public String toString() {
        if (!unclosed.isEmpty()) {
            throw new IllegalStateException("elements are still open: " + unclosed);
        }
        return out.toString();
    }

    private StringBuilder start(String tag, Object[] attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            out.append(' ').append(attributes[i]).append("=\"");
            text(value instanceof Double real ? number(real) : value.toString());
            out.append('"');
        }
        return out;
    }

    private void escape(int character) {
        switch (character) {
            case '&' -> out.append("&amp;");
            case '<' -> out.append("&lt;");
            case '>' -> out.append("&gt;");
            case '"' -> out.append("&quot;");
            default -> {
                if (isUnprintable(character)) {
                    out.append(String.format(Locale.ROOT, "\\u%04x", character));
                } else {
                    out.appendCodePoint(character);
                }
            }
        }
    }

    /** XML forbids most of these even as references, and the direction controls would reverse the text around them. */
    private static boolean isUnprintable(int character) {
        return Character.isISOControl(character)
                || Character.getType(character) == Character.SURROGATE
                || character == 0xFFFE
                || character == 0xFFFF
                || (character >= 0x202A && character <= 0x202E)
                || (character >= 0x2066 && character <= 0x2069);
    }
}
