package org.espalier.internal.formulation;

import org.espalier.internal.bound.EdgePrices;
import org.espalier.internal.bound.Floors;
import org.espalier.internal.bound.Limits;
import org.espalier.internal.core.Bounds;
import org.espalier.internal.core.Problem;
import org.espalier.problem.Criterion;

/**
 * The solutions that one constraint model ranges over.
 *
 * @param bounds the bounds that they keep, the one on the objective included
 * @param limits what the bounds imply for each cluster; not empty
 * @param prices which edges the bounds leave
 */
public record Scope(Problem problem, Floors floors, Bounds bounds, Limits limits, EdgePrices prices) {
    /** The largest value of the criterion that a solution in scope can have. */
    long most(Criterion criterion) {
        return Math.min(bounds.of(criterion), floors.ceiling(criterion));
    }

    /** The most links on a path, or at a cluster. */
    int mostLinks() {
        return (int) limits.clusters().max() - 1;
    }
}
