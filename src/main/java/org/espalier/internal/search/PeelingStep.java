package org.espalier.internal.search;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.peeling.Peeling;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** Settles a subproblem on the cut by {@link Peeling}, with an allowance that rises until a partition fits in it. */
final class PeelingStep implements SideSearch {
    private static final Set<Kind> CUTS = EnumSet.of(Kind.CUT, Kind.CUT_EDGES);
    // The work grows exponentially with the allowance, so it rises in small steps.
    private static final int STEPS_PER_DOUBLING = 16;
    // Several times the solver's share, since peeling is the likelier to finish.
    private static final long STEPS_PER_EFFORT = 10_000_000;

    private final Run run;
    private final Subproblem subproblem;
    private final ClusterLimits limits;
    private volatile boolean hopeless;

    PeelingStep(Run run, Subproblem subproblem) {
        this.run = run;
        this.subproblem = subproblem;
        limits = ClusterLimits.of(run.problem, run.knowledge.counting, subproblem.bounds);
    }

    static boolean applies(Run run, Criterion objective, Bounds bounds) {
        return run.usesShortcut(Technique.PEELING)
                && !run.problem.layered()
                && CUTS.contains(objective.kind())
                && Kinds.onlyLimitClusters(bounds.without(objective));
    }

    @Override
    public boolean isWorthMore() {
        return !hopeless && !limits.isEmpty();
    }

    @Override
    public void keepGoing(double effort, Budget budget) {
        Criterion objective = subproblem.objective();
        IntToLongFunction length = objective.kind() == Kind.CUT ? run.problem.graph()::weight : edge -> 1;
        Peeling peeling = new Peeling(
                run.problem,
                run.knowledge.counting,
                limits,
                length,
                (long) (effort * STEPS_PER_EFFORT),
                budget.until(subproblem::reached));
        try {
            for (long lower = subproblem.lower(); isWorthMore() && !subproblem.reached(); lower = subproblem.lower()) {
                long useful = Math.min(subproblem.wanted().of(objective), run.knowledge.counting.upper(objective));
                search(peeling, Math.min(useful, lower + lower / STEPS_PER_DOUBLING));
            }
        } catch (Stopped e) {
            hopeless = e.getMessage() != null;
        }
    }

    private void search(Peeling peeling, long allowance) {
        long allowed = allowance;
        for (long k = limits.clusters().min(); k <= limits.clusters().max(); k++) {
            Peeling.Split split = peeling.best((int) k, allowed).orElse(null);
            if (split != null) {
                subproblem.accept(Candidate.withLightestTree(run.problem, split.clusterOf(run.problem.items())));
                allowed = split.cut() - 1;
            }
        }
        subproblem.ruleOut(subproblem.bounds.and(subproblem.objective(), allowed));
    }
}
