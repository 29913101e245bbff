package org.espalier.internal.search;

import java.util.List;
import java.util.Optional;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.cluster.Catalogue;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;

/** Minimises criteria in order, each among the optima of those before it. */
final class Lexicographic {
    private static final int TINY_CATALOGUE = 1_000;
    private static final int RUNGS_BEFORE_COUNTING = 2;
    private static final int RUNGS_WITHOUT_A_SOLUTION_ABOVE = 6;

    private final Run run;
    private final Scheduler scheduler;

    Lexicographic(Run run, Scheduler scheduler) {
        this.run = run;
        this.scheduler = scheduler;
    }

    /** The optimum, or nothing if it is proven that no solution keeps the bounds. Throws {@link Stopped} otherwise. */
    Optional<Scored> optimum(List<Criterion> order, Bounds bounds) {
        Criterion first = order.get(0);
        List<Criterion> rest = order.subList(1, order.size());
        if (Traits.of(first).isLadder()) {
            // The lowest bound that leaves a solution is the optimum, and each rung has a small catalogue.
            for (int rung = 0; !run.knowledge.isEmpty(bounds); rung++) {
                Bounds onRung = bounds.and(first, run.knowledge.lower(first, bounds));
                if (!worthClimbing(rung, order, bounds, onRung)) {
                    break;
                }
                Optional<Scored> found = rest.isEmpty() ? scheduler.minimise(first, onRung) : optimum(rest, onRung);
                if (found.isPresent()) {
                    return found;
                }
                run.knowledge.ruleOut(onRung);
            }
        }
        Optional<Scored> best = scheduler.minimise(first, bounds);
        return rest.isEmpty()
                ? best
                : best.flatMap(solution -> optimum(rest, bounds.and(first, solution.value(first))));
    }

    /** One model for all the remaining rungs is cheaper where they gain no catalogue, or may all be empty. */
    private boolean worthClimbing(int rung, List<Criterion> order, Bounds bounds, Bounds onRung) {
        Criterion next = order.get(Math.min(1, order.size() - 1));
        boolean endsSomewhere = run.knowledge.archive.best(order.get(0), bounds).isPresent();
        if (!endsSomewhere && rung > 0 && (rung >= RUNGS_WITHOUT_A_SOLUTION_ABOVE || isTiny(bounds))) {
            // A method of its own shows sooner than the solver whether any rung has a solution.
            return !next.equals(order.get(0))
                    && run.problem.objectives().contains(next)
                    && scheduler.suitsShortTurns(next, bounds)
                    && scheduler.minimise(next, bounds).isPresent();
        }
        return rung < RUNGS_BEFORE_COUNTING || scheduler.isPromising(next, onRung);
    }

    /** Whether so few clusters keep the bounds that tighter ones would save nothing. */
    private boolean isTiny(Bounds bounds) {
        ClusterLimits limits = run.context.limits(bounds);
        return limits.isEmpty()
                || Catalogue.list(
                                run.problem,
                                run.context.counting(),
                                limits,
                                run.context.edges(bounds, limits),
                                TINY_CATALOGUE,
                                run.budget)
                        .isPresent();
    }
}
