package org.espalier.internal.heuristic;

import org.espalier.internal.budget.Budget;

/** Abandons a strategy whose clusters are not finished when the budget ends. */
final class OutOfTime extends RuntimeException {
    private OutOfTime() {
        super(null, null, false, false);
    }

    static void check(Budget budget) {
        if (budget.spent()) {
            throw new OutOfTime();
        }
    }
}
