package org.espalier.internal.io.syntax;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.espalier.internal.text.Decimals;

/** The forms in which names that people spell in several ways are compared. */
public final class Names {
    private static final Pattern UNIT = Pattern.compile("(?<=.)[(\\[][^()\\[\\]]*[)\\]]$");
    private static final Pattern FILLER = Pattern.compile("[^\\p{L}\\p{N}]+");

    private static final Pattern WITH_DECIMALS =
            Pattern.compile("-?(0|[1-9]\\d{0,30})\\.\\d{1,30}([eE][+-]?\\d{1,2})?");

    private Names() {}

    /** A header without case, spaces, punctuation or unit: "Node ID" is "nodeid", and "Distance (km)" is "distance". */
    public static String key(String header) {
        return withUnit(UNIT.matcher(trim(header)).replaceFirst(""));
    }

    /** As {@link #key}, but with the unit kept. */
    public static String withUnit(String header) {
        return FILLER.matcher(loose(header)).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** Whether a user's name can mean this header. A unit may be left out, but not changed: "pop (2020)" is not "pop (2010)". */
    public static boolean means(String name, String header) {
        return key(name).equals(key(header)) && withUnit(header).startsWith(withUnit(name));
    }

    /** An id without outer spaces, and with one spelling of each accent. */
    public static String loose(String id) {
        return Normalizer.normalize(trim(id), Normalizer.Form.NFC);
    }

    /** A whole number without its zero decimals, as "7" for the "7.0" that pandas writes. Any other text stays as it is. */
    public static String whole(String id) {
        if (id.indexOf('.') < 0 || !WITH_DECIMALS.matcher(id).matches()) {
            return id;
        }
        BigDecimal number = Decimals.plain(new BigDecimal(id));
        return number.scale() <= 0 ? number.toPlainString() : id;
    }

    /** The form in which two spellings of one id are equal, among these ids: 7.0 is 7 only if all are numbers. */
    public static UnaryOperator<String> identity(Collection<String> ids) {
        return ids.stream().allMatch(Numbers::isPlain)
                ? Names::whole
                : id -> Normalizer.normalize(id, Normalizer.Form.NFC);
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
