package org.espalier.internal.heuristic.local;

/** A criterion or a rule, measured by how far the state is beyond a limit on it. */
interface EnergyTerm {
    /** Sets the limit, measures the state afresh, and returns its excess, which is 0 exactly if the limit is kept. */
    long reset(long limit);

    /** The excess with the changes of this step. */
    long propose();

    /** Takes over the changes that were last proposed. */
    default void accept() {}

    /** The criterion's value between steps; an upper bound for {@code shape} and {@code moves}. */
    long value();

    /** Whether the excess is just the value less the limit, and not a sum over all places that pass the limit. */
    boolean isLinear();

    /** Whether a change near the cluster is more likely than elsewhere to lower the excess. */
    default boolean blames(int cluster) {
        return false;
    }
}
