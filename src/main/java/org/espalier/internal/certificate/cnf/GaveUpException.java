package org.espalier.internal.certificate.cnf;

import org.espalier.internal.budget.Budget;

/** A step ended without an answer, which says nothing about the claim. The message is fit to show. */
public final class GaveUpException extends RuntimeException {
    public GaveUpException(String reason) {
        super(reason);
    }

    /** Gives up if the budget is spent. The goal completes "time ran out before". */
    public static void ifSpent(Budget budget, String goal) {
        if (budget.spent()) {
            throw before(budget, goal);
        }
    }

    /** The reason for a budget that is spent. */
    public static GaveUpException before(Budget budget, String goal) {
        return new GaveUpException((budget.cancelled() ? "the run was stopped" : "time ran out") + " before " + goal);
    }
}
