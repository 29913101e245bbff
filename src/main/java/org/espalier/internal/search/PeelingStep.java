package org.espalier.internal.search;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.espalier.Formulation;
import org.espalier.Solver;
import org.espalier.internal.bound.Limits;
import org.espalier.internal.catalogue.Peeling;
import org.espalier.internal.core.Budget;
import org.espalier.internal.core.Candidate;
import org.espalier.internal.core.Problem;
import org.espalier.internal.core.Stopped;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** Settles a subproblem on the cut by {@link Peeling}, with an allowance that rises until a partition fits in it. */
final class PeelingStep {
    private static final Set<Kind> CUTS = EnumSet.of(Kind.CUT, Kind.CUT_EDGES);
    private static final Set<Kind> ON_SINGLE_CLUSTERS = EnumSet.of(Kind.BALANCE, Kind.CLUSTERS);
    // The work grows exponentially with the allowance, so it rises in small steps.
    private static final int STEPS_PER_DOUBLING = 16;

    private PeelingStep() {}

    /** Choco and the named formulations never peel, so that they stay an independent check on it. */
    static boolean suits(Run run, Subproblem subproblem) {
        Criterion objective = subproblem.objective();
        return run.uses(Technique.PEELING)
                && run.options.formulation() == Formulation.AUTO
                && run.options.solver() == Solver.CP_SAT
                && !run.problem.layered()
                && CUTS.contains(objective.kind())
                && subproblem.bounds.without(objective).limits().keySet().stream()
                        .allMatch(criterion -> ON_SINGLE_CLUSTERS.contains(criterion.kind()));
    }

    /** Returns early if the budget is spent, or there are too many clusters with a short boundary. */
    static void solve(Run run, Subproblem subproblem, Budget budget) {
        Problem problem = run.problem;
        Criterion objective = subproblem.objective();
        Limits limits = Limits.of(problem, run.knowledge.floors, subproblem.bounds);
        if (limits.isEmpty()) {
            subproblem.ruleOut(subproblem.bounds);
            return;
        }
        IntToLongFunction length = objective.kind() == Kind.CUT ? problem.graph()::weight : edge -> 1;
        Peeling peeling = new Peeling(problem, run.knowledge.floors, limits, length, budget.until(subproblem::reached));
        try {
            for (long lower = subproblem.lower(); !subproblem.reached(); lower = subproblem.lower()) {
                long useful = Math.min(subproblem.wanted().of(objective), run.knowledge.floors.ceiling(objective));
                long allowance = Math.min(useful, lower + lower / STEPS_PER_DOUBLING);
                for (long k = limits.clusters().min(); k <= limits.clusters().max(); k++) {
                    Peeling.Split split = peeling.best((int) k, allowance).orElse(null);
                    if (split != null) {
                        subproblem.accept(Candidate.withLightestTree(problem, split.clusterOf(problem.items())));
                        allowance = split.cut() - 1;
                    }
                }
                subproblem.ruleOut(subproblem.bounds.and(objective, allowance));
            }
        } catch (Stopped e) {
            // The constraint model takes over, with the bound that has been reached.
        }
    }
}
