package org.espalier.internal.search;

import java.util.Optional;
import org.espalier.Options;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;

/** What the steps of one search share. */
final class Run {
    final Context context;
    final Problem problem;
    final Options options;
    final Budget budget;
    final Evaluator evaluator;
    final Knowledge knowledge;
    final Reporter reporter;

    Run(Problem problem, Options options, Budget budget, Tuning tuning, Engines engines) {
        context = Context.of(problem, options, budget, tuning, engines);
        this.problem = problem;
        this.options = options;
        this.budget = budget;
        evaluator = new Evaluator(problem, budget);
        knowledge = new Knowledge(problem, context.counting());
        reporter = new Reporter(problem, knowledge.archive, options.listener(), budget);
    }

    /** Keeps the candidate if it is feasible.  */
    Optional<Scored> offer(Candidate candidate, String origin) {
        Optional<Scored> solution = evaluator.scoreIfAble(candidate, origin);
        solution.ifPresent(knowledge::add);
        return solution;
    }
}
