package org.espalier.internal.search;

import java.util.Optional;
import org.espalier.Formulation;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.EdgeFixing;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.evaluation.ScoringLimitException;
import org.espalier.internal.exact.constraint.formulation.Scope;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;

/** What the steps of one search share. */
final class Run {
    final Problem problem;
    final Options options;
    final Budget budget;
    final Tuning tuning;
    final Engines engines;
    final Evaluator evaluator;
    final Knowledge knowledge;
    final Reporter reporter;

    Run(Problem problem, Options options, Budget budget, Tuning tuning, Engines engines) {
        this.problem = problem;
        this.options = options;
        this.budget = budget;
        this.tuning = tuning;
        this.engines = engines;
        evaluator = new Evaluator(problem, budget);
        knowledge = new Knowledge(problem, uses(Technique.FLOORS));
        reporter = new Reporter(problem, knowledge.archive, options.listener(), budget);
    }

    boolean uses(Technique technique) {
        return tuning.techniques().contains(technique);
    }

    /** Choco and the named formulations never bypass the solver, so that they stay an independent check. */
    boolean usesShortcut(Technique technique) {
        return uses(technique) && options.formulation() == Formulation.AUTO && options.solver() == Solver.CP_SAT;
    }

    /** Keeps the candidate if it is feasible. One whose shape cannot be scored is of no use, but no fault. */
    Optional<Scored> offer(Candidate candidate, String origin) {
        try {
            Optional<Scored> solution = evaluator.score(candidate, origin);
            solution.ifPresent(knowledge::add);
            return solution;
        } catch (ScoringLimitException e) {
            return Optional.empty();
        }
    }

    /** The scope of the bounds, or nothing if counting shows that it is empty. */
    Optional<Scope> scope(Bounds bounds) {
        ClusterLimits limits = ClusterLimits.of(problem, knowledge.counting, bounds);
        if (limits.isEmpty()) {
            return Optional.empty();
        }
        EdgeFixing fixing = new EdgeFixing(
                knowledge.counting.forests(),
                problem.items(),
                limits.clusters(),
                uses(Technique.EDGE_PRICES) ? bounds : Bounds.NONE);
        return Optional.of(new Scope(problem, knowledge.counting, bounds, limits, fixing));
    }
}
