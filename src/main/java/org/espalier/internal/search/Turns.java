package org.espalier.internal.search;

import org.espalier.internal.budget.Budget;

/** An exact side search and local search on one thread, in turns that double in length. */
final class Turns implements SideSearch {
    private static final double FIRST_EFFORT = 0.25;
    private static final double LONGEST_EFFORT = 128;

    private final SideSearch exact;
    private final Descent descent;
    private double turn = FIRST_EFFORT;

    Turns(SideSearch exact, Descent descent) {
        this.exact = exact;
        this.descent = descent;
    }

    @Override
    public boolean isWorthMore() {
        return exact.isWorthMore();
    }

    @Override
    public int gains() {
        return descent.gains();
    }

    @Override
    public void keepGoing(double effort, Budget budget) {
        for (double spent = 0; spent < effort && isWorthMore() && !budget.spent(); ) {
            exact.keepGoing(turn, budget);
            descent.step(budget);
            spent += turn;
            turn = Math.min(LONGEST_EFFORT, 2 * turn);
        }
    }
}
