package org.espalier.internal.exact;

import java.util.Optional;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;

/**
 * A way to prove the least value of a criterion within bounds. A run makes one of each, which may keep what several
 * subproblems can share. Several threads may call it at once.
 */
public interface ExactMethod {
    /** How well it suits such a subproblem. Finding out may take as long as a short turn. */
    Prospect prospect(Criterion objective, Bounds bounds);

    /** Begins an attempt, without working on it yet; or nothing if the method does not apply. */
    Optional<Attempt> start(Goal goal);

    /** Whether a turn goes on from what the turns before it have done. If not, each turn is made much longer than the last. */
    default boolean resumes() {
        return true;
    }
}
