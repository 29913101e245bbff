package org.espalier.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small pieces of the messages that users read. */
public final class Words {
    private static final int LISTED = 12;

    private Words() {}

    /** Joins names with commas, and cuts a long list short. */
    public static String list(Collection<String> names) {
        String shown = names.stream().limit(LISTED).collect(Collectors.joining(", "));
        return names.size() <= LISTED ? shown : shown + " and " + (names.size() - LISTED) + " more";
    }

    /** Returns "1 cluster" or "2 clusters". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Returns a question that offers the nearest known word and ends in a space, or nothing if none is near. */
    public static String didYouMean(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        ToIntFunction<String> distance = other -> editDistance(word, other.toLowerCase(Locale.ROOT));
        int tolerance = Math.min(3, (word.length() + 2) / 3);
        return known.stream()
                .filter(other -> Math.abs(other.length() - word.length()) <= tolerance)
                .min(Comparator.comparingInt(distance))
                .filter(nearest -> distance.applyAsInt(nearest) <= tolerance)
                .map(nearest -> "Did you mean '" + nearest + "'? ")
                .orElse("");
    }

    /** The form in which two type names that differ only in case or spaces are equal. */
    public static String typeKey(String type) {
        return type.replaceAll("[\\s\\p{Z}]+", "").toLowerCase(Locale.ROOT);
    }

    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
