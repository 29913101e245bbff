package org.espalier.internal.exact.engine;

import org.espalier.internal.budget.Budget;

/** A solver of constraint models. */
public interface Engine {
    /** Hears of a solve as it goes, perhaps on other threads. */
    interface Listener {
        /** The values can be read only during the call. */
        void solution(Values values);

        /** No solution of the model is below the bound; {@link Long#MAX_VALUE} means that there is none at all. */
        void bound(long lower);
    }

    /**
     * How one solve is run.
     *
     * @param threads how many threads may search
     * @param seed the seed of its random choices
     * @param effort a repeatable limit on the work, in units of roughly a second; infinite for none
     */
    record Settings(int threads, long seed, double effort) {}

    /** The solver and its version. */
    String name();

    /** Whether {@link Relaxation} may be used beside this engine. */
    boolean hasLinearSolver();

    /**
     * Minimises until the optimum is proven or the budget or effort is spent. The listener hears all that is found.
     *
     * @return whether the search was complete, so that the last bound is the optimum or says that there is none
     */
    boolean solve(ConstraintModel model, Settings settings, Budget budget, Listener listener);
}
