package org.espalier.internal.search;

import java.util.List;
import java.util.Optional;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;

/** Settles subproblems, cheapest means first: what is known, local search, the clusters alone, then the full model. */
final class Minimiser {
    private static final double FIRST_EFFORT = 2;
    private static final int EFFORT_GROWTH = 4;
    private static final double ENDLESS = Double.POSITIVE_INFINITY;
    private static final double HEAD_START = 0.2;

    private final Run run;
    private final ExactStep exact;
    private final WarmStart warm;

    Minimiser(Run run, WarmStart warm, ExactStep exact) {
        this.run = run;
        this.warm = warm;
        this.exact = exact;
    }

    /**
     * The optimum, or nothing if it is proven that no solution keeps the bounds. Throws {@link Stopped} otherwise. For a
     * tie-break, the bounds must hold all that ranks before it at its optimum, or the archive would drop the answer.
     */
    Optional<Scored> minimise(Criterion objective, Bounds bounds) {
        Subproblem subproblem = new Subproblem(run, objective, bounds);
        if (subproblem.reached()) {
            return subproblem.best();
        }
        Stopped.ifSpent(run.budget);
        Shortcut shortcut = Shortcut.of(run, objective, bounds).orElse(null);
        SideSearch side = shortcut == null ? null : shortcut.start(run, subproblem);
        if (shortcut != null && side != null && shortcut.goesFirst(run)) {
            side.keepGoing(HEAD_START, run.budget);
        }
        Descent descent = warm.descent(subproblem);
        descent.step(run.budget);
        if (!subproblem.reached() && needsPartition(subproblem)) {
            AnyPartition partition = new AnyPartition(run, subproblem);
            descent.besideCatalogue(true);
            work(partition, descent);
            partition.found().ifPresent(descent::restartFrom);
            descent.step(run.budget);
        }
        if (subproblem.reached()) {
            return subproblem.best();
        }
        boolean listed =
                (shortcut == null || !shortcut.beatsCatalogue(run)) && exact.lists(objective, subproblem.wanted());
        descent.besideCatalogue(listed);
        if (shortcut == null || side == null || listed) {
            work(subproblem, descent);
        } else {
            work(subproblem, shortcut.takesTurnsWithLocalSearch() ? new Turns(side, descent) : side);
        }
        return subproblem.best();
    }

    private boolean needsPartition(Subproblem subproblem) {
        Bounds clustersOnly = Kinds.withoutTree(subproblem.bounds);
        boolean hasTree = Kinds.needsTree(subproblem.objective()) || !clustersOnly.equals(subproblem.bounds);
        return run.uses(Technique.PARTITION_FIRST)
                && hasTree
                && !run.problem.layered()
                && run.knowledge
                        .archive
                        .best(subproblem.objective(), clustersOnly)
                        .isEmpty()
                && exact.lists(Criterion.of(Criterion.Kind.CLUSTERS), clustersOnly);
    }

    /** With one thread the two searches take turns of counted length, so that the run is repeatable. */
    private void work(Goal goal, SideSearch side) {
        int threads = run.options.threads();
        for (double effort = FIRST_EFFORT; !goal.reached(); effort *= EFFORT_GROWTH) {
            Stopped.ifSpent(run.budget);
            if (!side.isWorthMore()) {
                exact.solve(goal, threads, ENDLESS, run.budget);
            } else if (threads == 1) {
                exact.solve(goal, 1, effort, run.budget);
                side.keepGoing(effort, run.budget.until(goal::reached));
            } else {
                // A better solution makes a smaller model, so the solver starts again.
                int gains = side.gains();
                // Local search only shares a core, but an exact side search deserves one of its own.
                int workers = side instanceof Descent ? threads : threads - 1;
                Race.run(
                        run.budget,
                        List.of(
                                budget -> exact.solve(goal, workers, ENDLESS, budget.until(() -> side.gains() > gains)),
                                budget -> side.keepGoing(ENDLESS, budget.until(goal::reached))));
            }
        }
    }
}
