package org.espalier.internal.exact;

import org.espalier.internal.budget.Budget;

/**
 * What an attempt may use in one go.
 *
 * @param effort counted work, in units of roughly a second and the same on every run; it may be {@link #ENDLESS}
 * @param threads how many threads may work
 * @param budget ends the turn at any time
 */
public record Turn(double effort, int threads, Budget budget) {
    public static final double ENDLESS = Double.POSITIVE_INFINITY;
}
