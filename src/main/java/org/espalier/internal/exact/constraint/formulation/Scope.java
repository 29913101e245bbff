package org.espalier.internal.exact.constraint.formulation;

import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.bound.EdgeFixing;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;

/**
 * The solutions that one constraint model ranges over.
 *
 * @param bounds the bounds that they keep, the one on the objective included
 * @param limits what the bounds imply for each cluster; not empty
 * @param edges which edges the bounds leave
 */
public record Scope(Problem problem, CountingBounds counting, Bounds bounds, ClusterLimits limits, EdgeFixing edges) {
    /** The largest value of the criterion that a solution in scope can have. */
    long most(Criterion criterion) {
        return Math.min(bounds.of(criterion), counting.upper(criterion));
    }

    /** The most links on a path, or at a cluster. */
    int mostLinks() {
        return (int) limits.clusters().max() - 1;
    }
}
