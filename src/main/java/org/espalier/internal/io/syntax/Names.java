package org.espalier.internal.io.syntax;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The forms in which names that people spell in several ways are compared. */
public final class Names {
    private static final Pattern UNIT = Pattern.compile("(?<=.)[(\\[][^()\\[\\]]*[)\\]]$");
    private static final Pattern FILLER = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Names() {}

    /** A header without case, spaces, punctuation or unit: "Node ID" is "nodeid", and "Distance (km)" is "distance". */
    public static String key(String header) {
        return withUnit(UNIT.matcher(trim(header)).replaceFirst(""));
    }

    /** As {@link #key}, but with the unit kept. */
    public static String withUnit(String header) {
        return FILLER.matcher(loose(header)).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** An id without outer spaces, and with one spelling of each accent. */
    public static String loose(String id) {
        return Normalizer.normalize(trim(id), Normalizer.Form.NFC);
    }

    /** Strips white space, and also the no-break and zero-width spaces that come with pasted text. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }
}
