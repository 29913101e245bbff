package org.espalier.problem;

import java.util.Locale;

/** How a model's objectives are combined. */
public enum Method {
    /** Every non-dominated vector of values, with one solution each. */
    PARETO,
    /** The lexicographic optimum: the first objective matters most. */
    LEX;

    /** Returns the name that models use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
