package org.espalier.internal.budget;

/** Unwinds a step that cannot finish. What was proven before it still holds. */
public final class Stopped extends RuntimeException {
    /** The budget is spent. */
    public Stopped() {
        super(null, null, false, false);
    }

    /** Something else ran out; the reason tells the user what would help. */
    public Stopped(String reason) {
        super(reason, null, false, false);
    }

    public static void ifSpent(Budget budget) {
        if (budget.spent()) {
            throw new Stopped();
        }
    }
}
