package org.espalier.internal.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.internal.text.Words;
import org.espalier.problem.InputException;

/** Reads the text of flags. Each refusal says what to write instead. */
final class FlagValues {
    private static final Pattern DURATION =
            Pattern.compile("([0-9]{1,9}(?:\\.[0-9]{1,9})?|\\.[0-9]{1,9}) ?(ms|s|sec|m|min|h|d)?");

    private FlagValues() {}

    static Duration duration(String text) {
        Matcher parts = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new InputException("cannot read the time '" + text + "'; write 90s, 5m, 1h or a number of seconds");
        }
        long unitMillis =
                switch (parts.group(2) == null ? "s" : parts.group(2)) {
                    case "ms" -> 1;
                    case "m", "min" -> 60_000;
                    case "h" -> 3_600_000;
                    case "d" -> 86_400_000;
                    default -> 1000;
                };
        return Duration.ofMillis(new BigDecimal(parts.group(1))
                .multiply(BigDecimal.valueOf(unitMillis))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact());
    }

    static long whole(String text, long least, long most) {
        try {
            long number = Long.parseLong(text.strip());
            if (number >= least && number <= most) {
                return number;
            }
            throw new InputException(text + " is out of range; give a number from " + least + " to " + most);
        } catch (NumberFormatException e) {
            throw new InputException("cannot read '" + text + "' as a whole number; write one such as 4");
        }
    }

    static Path path(String text) {
        if (text.isEmpty()) {
            throw new InputException("the path is empty; name a file");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException("'" + text + "' is not a path here (" + e.getReason() + "); use another name");
        }
    }

    /** The constant whose {@code toString()} is the text, in either case. */
    static <T> T choice(String text, T[] constants) {
        List<String> names = Arrays.stream(constants).map(String::valueOf).toList();
        int index = names.indexOf(text.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException("unknown name '" + text + "'. " + Words.didYouMean(text, names) + "Use one of: "
                    + String.join(", ", names));
        }
        return constants[index];
    }
}
