package org.espalier.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.espalier.internal.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A range of numbers that holds both its ends.
 *
 * @param min the lower end, or null for none
 * @param max the upper end, or null for none
 * @param percent in place of the ends: how far a cluster's amount may lie from the mean over all clusters, either way
 */
public record Range(
        @Nullable BigDecimal min,
        @Nullable BigDecimal max,
        @Nullable BigDecimal percent) {
    /** The range of all numbers. */
    public static final Range ANY = new Range(null, null);

    static final String NUMBER = "([0-9]{1,30}(\\.[0-9]{1,30})?|\\.[0-9]{1,30})([eE][+-]?[0-9]{1,2})?";

    /** Makes a range from its ends. */
    public Range(@Nullable BigDecimal min, @Nullable BigDecimal max) {
        this(min, max, null);
    }

    /** Refuses an empty range, and one with both ends and a percentage. */
    public Range {
        percent = percent == null ? null : Decimals.plain(percent);
        if (percent != null && (min != null || max != null || percent.signum() < 0)) {
            throw new InputException("a range has either ends or a percentage of 0 or more; give one of the two");
        }
        min = min == null ? null : Decimals.plain(min);
        max = max == null ? null : Decimals.plain(max);
        if (min != null && max != null && min.compareTo(max) > 0) {
            throw new InputException("the range " + min.toPlainString() + ".." + max.toPlainString()
                    + " is empty; put the smaller number first");
        }
    }

    /** Returns the range that holds one number. */
    public static Range exactly(long value) {
        return between(value, value);
    }

    /** Returns the range from {@code min} to {@code max}. */
    public static Range between(long min, long max) {
        return new Range(BigDecimal.valueOf(min), BigDecimal.valueOf(max));
    }

    /**
     * Reads {@code 3}, {@code 2..5}, {@code 2..}, {@code ..5}, {@code any} or {@code 2%}.
     *
     * @throws InputException if the text has another form, or the range is empty
     */
    public static Range parse(String text) {
        if (text.strip().equalsIgnoreCase("any")) {
            return ANY;
        }
        if (text.strip().matches(NUMBER + " ?%")) {
            return new Range(null, null, new BigDecimal(text.replace('%', ' ').strip()));
        }
        List<String> ends =
                Arrays.stream(text.split("\\.\\.", -1)).map(String::strip).toList();
        if (ends.size() > 2
                || text.contains("...")
                || ends.stream().allMatch(String::isEmpty)
                || !ends.stream().allMatch(end -> end.isEmpty() || end.matches(NUMBER))) {
            throw new InputException("cannot read the range '" + text
                    + "'; write 3, 2..5, 2.., ..5, any or 2%, with numbers of 0 or more");
        }
        return new Range(end(ends.get(0)), end(ends.get(ends.size() - 1)));
    }

    /** Returns whether the range holds exactly one number. */
    public boolean isFixed() {
        return min != null && max != null && min.compareTo(max) == 0;
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        if (min == null && max == null) {
            return percent == null ? "any" : text(percent) + "%";
        }
        return isFixed() ? text(min) : text(min) + ".." + text(max);
    }

    private static @Nullable BigDecimal end(String text) {
        return text.isEmpty() ? null : new BigDecimal(text);
    }

    private static String text(@Nullable BigDecimal end) {
        return end == null ? "" : end.toPlainString();
    }

    // Written out, since the generated methods are slow to link, and every short run would pay for that.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Range that
                && Objects.equals(min, that.min)
                && Objects.equals(max, that.max)
                && Objects.equals(percent, that.percent);
    }

    @Override
    public int hashCode() {
        return Objects.hash(min, max, percent);
    }
}
