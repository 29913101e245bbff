package org.espalier.internal.exact;

import java.util.Optional;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.problem.Criterion;

/**
 * What the attempts work for: the least value of one criterion within bounds. They share their solutions and proofs
 * through it. Its methods may be called from several threads.
 */
public interface Goal {
    /** The lower bound where there is no solution. */
    long NO_SOLUTION = Long.MAX_VALUE;

    Criterion objective();

    /** The bounds as they were given. */
    Bounds bounds();

    /** The bounds that a solution must keep to be of any use now, the one on the objective included. */
    Bounds wanted();

    /** The proven lower bound of the objective. */
    long lower();

    /** Takes a solution that an exact method has found, and which must therefore be valid and keep the bounds. */
    void accept(Candidate candidate);

    /** Takes the proof that no solution keeps the bounds. */
    void ruleOut(Bounds bounds);

    boolean reached();

    /** The known solution that comes nearest to what is wanted. */
    Optional<Candidate> nearest();

    /** Another goal of the same run, whose solutions count for this one too. */
    Goal related(Criterion objective, Bounds bounds);

    /** Takes the proof that, of the solutions that keep the bounds, none has an objective below the given value. */
    default void raise(Bounds bounds, long lower) {
        ruleOut(lower == NO_SOLUTION ? bounds : bounds.and(objective(), lower - 1));
    }
}
