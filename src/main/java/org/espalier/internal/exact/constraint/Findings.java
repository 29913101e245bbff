package org.espalier.internal.exact.constraint;

import org.espalier.internal.evaluation.ScoringLimitException;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.constraint.formulation.Encoding;
import org.espalier.internal.exact.engine.Engine;
import org.espalier.internal.exact.engine.Values;
import org.espalier.internal.model.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * Passes what one solve finds to its goal. Once the goal is reached it passes nothing more, since how long the solver
 * runs on after that depends on timing.
 */
final class Findings implements Engine.Listener {
    private final Goal goal;
    private final Bounds bounds;
    private final Encoding encoding;
    private final long lowerOfRest;
    private volatile @Nullable ScoringLimitException unscored;

    /** Solutions within the bounds that the encoding leaves out are known to be no better than the given lower bound. */
    Findings(Goal goal, Bounds bounds, Encoding encoding, long lowerOfRest) {
        this.goal = goal;
        this.bounds = bounds;
        this.encoding = encoding;
        this.lowerOfRest = lowerOfRest;
    }

    @Override
    public void solution(Values values) {
        try {
            if (!goal.reached()) {
                goal.accept(encoding.decode(values));
            }
            unscored = null;
        } catch (ScoringLimitException e) {
            // A later solution is nearer to the shape, and so easier to score.
            unscored = e;
        }
    }

    @Override
    public void bound(long lower) {
        if (!goal.reached()) {
            goal.raise(bounds, Math.min(lower, lowerOfRest));
        }
    }

    /** An optimum that the evaluator cannot score can never be returned. */
    void requireLastWasScored() {
        ScoringLimitException last = unscored;
        if (last != null) {
            throw last;
        }
    }
}
