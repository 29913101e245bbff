package org.espalier.internal.search;

import java.util.Optional;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.problem.Criterion;

/** What an exact step works for. Its methods may be called from several threads. */
interface Goal {
    Criterion objective();

    /** The bounds that a solution must keep to be of any use now, the one on the objective included. */
    Bounds wanted();

    /** Takes a solution that an exact step has found, and which must therefore be valid. */
    void accept(Candidate candidate);

    /** Takes the proof that no solution keeps the bounds. */
    void ruleOut(Bounds bounds);

    boolean reached();

    /** The known solution that comes nearest to what is wanted. */
    Optional<Candidate> nearest();

    /** Takes the proof that, of the solutions that keep the bounds, none has an objective below the given value. */
    default void raise(Bounds bounds, long lower) {
        ruleOut(lower == Knowledge.NO_SOLUTION ? bounds : bounds.and(objective(), lower - 1));
    }
}
