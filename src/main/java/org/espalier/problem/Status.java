package org.espalier.problem;

import java.util.Locale;

/** What a result has established. */
public enum Status {
    /** Every point is proven, and none is missing. */
    OPTIMAL,
    /** There are solutions, but no such proof. */
    FEASIBLE,
    /** It is proven that there is no solution. */
    INFEASIBLE,
    /** There is neither a solution nor a proof. */
    UNKNOWN;

    /** Returns the name that result files use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
