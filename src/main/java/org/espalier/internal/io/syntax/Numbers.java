package org.espalier.internal.io.syntax;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.espalier.internal.text.Decimals;

/**
 * Reads the numbers of one file, whose decimal mark may be a point or a comma. A number that could be either, such as
 * 1,234, is settled by the flag or by the file's other numbers, and is otherwise refused.
 */
public final class Numbers {
    private static final int LONGEST = 2 * InputLimits.DIGITS;
    private static final int MOST_PLAIN_PLACES = 40;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern WITH_POINT = spelled("\\.", ",");
    private static final Pattern WITH_COMMA = spelled(",", ".");

    private final boolean point;
    private final boolean comma;
    private final boolean pointMayGroup;

    private Numbers(boolean point, boolean comma, boolean pointMayGroup) {
        this.point = point;
        this.comma = comma;
        this.pointMayGroup = pointMayGroup;
    }

    /** For a file whose mark the user has named. */
    public static Numbers marked(boolean comma) {
        return new Numbers(!comma, comma, false);
    }

    /**
     * For a file whose mark is what its numbers show.
     *
     * @param pointMayGroup whether 1.234 is in doubt too, as it is in a table with semicolons
     */
    public static Numbers shownBy(List<Value> values, boolean pointMayGroup) {
        boolean point = false;
        boolean comma = false;
        for (Value value : values) {
            if (value.is(Value.Kind.TEXT) && hasSurePoint(value.spelling())) {
                point = true;
            } else if (value.is(Value.Kind.TEXT) && !isDigits(value.spelling())) {
                String text = tidy(value.spelling());
                boolean asPoint = fits(WITH_POINT, text);
                boolean asComma = fits(WITH_COMMA, text);
                point |= asPoint && !asComma;
                comma |= asComma && !asPoint;
            }
        }
        return new Numbers(point, comma, pointMayGroup);
    }

    /** For further values of the same file, which may show the mark too. */
    public Numbers and(List<Value> values) {
        Numbers shown = shownBy(values, pointMayGroup);
        return new Numbers(point || shown.point, comma || shown.comma, pointMayGroup);
    }

    /** Whether the value is a number under either mark. */
    public static boolean isNumber(Value value) {
        return value.is(Value.Kind.NUMBER) || (value.is(Value.Kind.TEXT) && isNumber(value.spelling()));
    }

    public static boolean isNumber(String text) {
        return hasSurePoint(text) || fits(WITH_POINT, tidy(text)) || fits(WITH_COMMA, tidy(text));
    }

    /** Whether the text is a number as programs write it: with a point, and without groups. */
    public static boolean isPlain(String text) {
        return isDigits(text) || hasSurePoint(text) || PLAIN.matcher(text).matches();
    }

    /** The spelling that every writer uses. */
    public static String text(BigDecimal number) {
        return Math.abs(number.scale()) <= MOST_PLAIN_PLACES ? number.toPlainString() : number.toString();
    }

    /** Reads a value. The message calls it by the given name, such as "the weight". */
    public BigDecimal read(Value value, String what) {
        String text = tidy(value.spelling());
        if (value.is(Value.Kind.NUMBER)
                || isDigits(text)
                || hasSurePoint(text)
                || (text.length() > LONGEST && isPlain(text))) {
            return exact(value, text);
        }
        boolean asPoint = fits(WITH_POINT, text);
        boolean asComma = fits(WITH_COMMA, text);
        if (!asPoint && !asComma) {
            throw value.error(
                    what + " " + Source.quote(text) + " is not a number; write one such as 2.5, without a unit");
        }
        if (asPoint && asComma && point != comma) {
            asPoint = point;
        } else if (asPoint && asComma && (text.contains(",") || (text.contains(".") && (comma || pointMayGroup)))) {
            throw value.error(
                    what + " " + Source.quote(text) + " is ambiguous: its mark may separate decimals or thousands;"
                            + " give --decimal comma or --decimal point to name the decimal mark");
        }
        String ungrouped =
                text.replace(asPoint ? "," : ".", "").replace(" ", "").replace("'", "");
        return exact(value, ungrouped.replace(',', '.'));
    }

    static BigDecimal exact(Value place, String text) {
        if (!isPlain(text)) {
            throw place.error(Source.quote(text) + " is not a number; write one such as 2.5");
        }
        int exponentAt = Math.max(text.indexOf('e'), text.indexOf('E'));
        // Both lengths are checked before parsing, which is slow on many digits and overflows on a long exponent.
        if (text.length() <= LONGEST && (exponentAt < 0 || text.length() - exponentAt <= 8)) {
            BigDecimal number = Decimals.plain(new BigDecimal(text));
            if (number.precision() <= InputLimits.DIGITS
                    && Math.abs(number.precision() - number.scale() - 1) <= InputLimits.EXPONENT) {
                return number;
            }
        }
        throw place.error("the number " + Source.quote(text) + " is beyond the limit of " + InputLimits.DIGITS
                + " digits and an exponent of " + InputLimits.EXPONENT + "; round it, or use another unit");
    }

    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Spares the patterns for the usual decimal, such as 12.5, whose point cannot be one that groups thousands. */
    private static boolean hasSurePoint(String text) {
        int point = text.indexOf('.');
        return point > 0
                && text.length() - point != ".000".length()
                && text.length() <= LONGEST
                && isDigits(text.substring(0, point))
                && isDigits(text.substring(point + 1));
    }

    private static boolean fits(Pattern form, String text) {
        return text.length() <= LONGEST && form.matcher(text).matches();
    }

    /** Replaces the full-width digits and signs that East Asian keyboards type. */
    public static String withAsciiDigits(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] >= '\uff0b' && characters[i] <= '\uff19') {
                characters[i] = (char) (characters[i] - '\uff10' + '0');
            }
        }
        return new String(characters);
    }

    private static String tidy(String text) {
        return withAsciiDigits(Names.trim(text))
                .replace('\u2212', '-')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2009', ' ')
                .replace('\u2019', '\'');
    }

    /** Groups have three digits; in India, all but the last have two. */
    private static Pattern spelled(String mark, String group) {
        String whole = "(?:\\d+|[1-9]\\d{0,2}(?:[ '" + group + "]\\d{3})+|[1-9]\\d?(?:[" + group + "]\\d{2})+[" + group
                + "]\\d{3})";
        return Pattern.compile("[+-]?(?:" + whole + "(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][+-]?\\d+)?");
    }
}
