package org.espalier.internal.search;

import org.espalier.internal.budget.Budget;

/** A search that works on a subproblem beside the solver. */
interface SideSearch {
    boolean isWorthMore();

    /** Works until the effort, in units of roughly a second and the same on every run, or the budget is spent. */
    void keepGoing(double effort, Budget budget);

    /** How often it has found a solution that is worth starting the solver again for. */
    default int gains() {
        return 0;
    }
}
