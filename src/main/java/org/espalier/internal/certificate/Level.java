package org.espalier.internal.certificate;

import java.util.Locale;

/** How well it is shown that a front lacks nothing, from the weakest up. */
public enum Level {
    /** Not at all. The solutions are valid, and that is all. */
    NONE,
    /** Both solvers found this front. */
    CROSS_CHECKED,
    /** A refutation of the formula was checked. */
    PROVED;

    public boolean reaches(Level wanted) {
        return compareTo(wanted) >= 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
