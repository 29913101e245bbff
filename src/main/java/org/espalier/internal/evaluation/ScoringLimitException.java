package org.espalier.internal.evaluation;

import org.espalier.problem.InputException;

/** The exact value of {@code shape} is out of reach for a solution. No estimate is ever given in its place. */
public final class ScoringLimitException extends InputException {
    ScoringLimitException(int clusters) {
        super(
                "shape: this tree on " + clusters
                        + " clusters is too far from the required one for its exact distance to be found. Use fewer clusters, the shape chain or star, or a criterion such as degree or height");
    }
}
