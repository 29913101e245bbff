package org.espalier.internal.exact;

import org.espalier.Formulation;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.bound.EdgeFixing;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;

/** What every exact method of one run may read, and the log that they may add to. */
public record Context(
        Problem problem,
        Options options,
        Budget budget,
        Tuning tuning,
        Engines engines,
        CountingBounds counting,
        DualLog duals) {
    public static Context of(Problem problem, Options options, Budget budget, Tuning tuning, Engines engines) {
        return new Context(
                problem,
                options,
                budget,
                tuning,
                engines,
                new CountingBounds(problem, tuning.techniques().contains(Technique.FLOORS)),
                new DualLog());
    }

    public boolean uses(Technique technique) {
        return tuning.techniques().contains(technique);
    }

    /** Choco and the named formulations never bypass the constraint model, so that they stay an independent check. */
    public boolean usesOwnMethod(Technique technique) {
        return uses(technique) && options.formulation() == Formulation.AUTO && options.solver() == Solver.CP_SAT;
    }

    public ClusterLimits limits(Bounds bounds) {
        return ClusterLimits.of(problem, counting, bounds);
    }

    /** The edges that the bounds leave. Their limits must not be empty. */
    public EdgeFixing edges(Bounds bounds, ClusterLimits limits) {
        return new EdgeFixing(
                counting.forests(), problem, limits.clusters(), uses(Technique.EDGE_PRICES) ? bounds : Bounds.NONE);
    }
}
