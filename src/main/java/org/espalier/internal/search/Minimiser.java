package org.espalier.internal.search;

import java.util.List;
import java.util.Optional;
import org.espalier.internal.core.Bounds;
import org.espalier.internal.core.Stopped;
import org.espalier.internal.evaluation.Scored;
import org.espalier.problem.Criterion;

/** Settles subproblems, cheapest means first: what is known, local search, the clusters alone, then the full model. */
final class Minimiser {
    private static final double FIRST_EFFORT = 2;
    private static final int EFFORT_GROWTH = 4;
    private static final double ENDLESS = Double.POSITIVE_INFINITY;
    private static final int FEW_TO_PEEL = 4;
    private static final int FEW_TO_GROW = 6;
    private static final double HEAD_START = 0.2;

    private final Run run;
    private final ExactStep exact;
    private final WarmStart warm;

    Minimiser(Run run, WarmStart warm, ExactStep exact) {
        this.run = run;
        this.warm = warm;
        this.exact = exact;
    }

    /** The optimum, or nothing if it is proven that no solution keeps the bounds. Throws {@link Stopped} otherwise. */
    Optional<Scored> minimise(Criterion objective, Bounds bounds) {
        Subproblem subproblem = new Subproblem(run, objective, bounds);
        if (subproblem.reached()) {
            return subproblem.best();
        }
        Stopped.ifSpent(run.budget);
        SideSearch onTree = TreeStep.applies(run, objective, bounds) ? new TreeStep(run, subproblem) : null;
        if (onTree != null) {
            onTree.keepGoing(HEAD_START, run.budget);
        }
        SideSearch growth =
                onTree == null && GrowthStep.applies(run, objective, bounds) ? new GrowthStep(run, subproblem) : null;
        if (growth != null) {
            growth.keepGoing(HEAD_START, run.budget);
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
        if (onTree != null) {
            work(subproblem, onTree);
        } else if (!subproblem.reached() && shouldPeel(subproblem)) {
            PeelingStep peeling = new PeelingStep(run, subproblem);
            peeling.keepGoing(HEAD_START, run.budget);
            work(subproblem, peeling);
        } else if (!subproblem.reached() && growth != null && beatsCatalogue(subproblem, FEW_TO_GROW)) {
            work(subproblem, new Turns(growth, descent));
        } else if (!subproblem.reached()) {
            descent.besideCatalogue(exact.lists(objective, subproblem.wanted()));
            work(subproblem, descent);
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

    private boolean shouldPeel(Subproblem subproblem) {
        return PeelingStep.applies(run, subproblem.objective(), subproblem.bounds)
                && beatsCatalogue(subproblem, FEW_TO_PEEL);
    }

    /** Peeling and growth slow with every further cluster, while the catalogue shrinks. */
    private boolean beatsCatalogue(Subproblem subproblem, int few) {
        return run.problem.clusters().max() <= few || !exact.lists(subproblem.objective(), subproblem.wanted());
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
