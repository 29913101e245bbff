package org.espalier.internal.io.syntax;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A workbook spells a character that XML cannot keep as in _x000D_. */
final class WorkbookText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern FRAGILE = Pattern.compile(
            "_(?=x\\p{XDigit}{4})|[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]|^[\\p{Z}\\x{200b}\\x{feff}]|[\\p{Z}\\x{200b}\\x{feff}]\\z");

    private WorkbookText() {}

    /** Outer spaces are escaped too, since readers trim them. */
    static String escape(String text) {
        return FRAGILE.matcher(text)
                .replaceAll(found -> "_x"
                        + HexFormat.of()
                                .withUpperCase()
                                .toHexDigits(found.group().charAt(0)) + "_");
    }

    static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }
}
