package org.espalier.internal.exact;

/** One method's work on one goal. Its turns never overlap, though each may be on another thread. */
public interface Attempt {
    /** How well it suits the goal, as far as its turns have shown. Any thread may ask, and the answer takes no work. */
    Prospect prospect();

    /**
     * Works until the goal is reached, the turn's effort or budget is spent, or the prospect falls. It tells the goal all
     * that it finds and proves.
     */
    void takeTurn(Turn turn);

    /** Whether local search should have its run first: the attempt prunes by the best solution alone, or is slow to start. */
    default boolean waitsForLocalSearch() {
        return false;
    }

    /** Whether a little more work will likely give a solution near the optimum, so that local search would only delay it. */
    default boolean expectsSolutionSoon() {
        return false;
    }
}
