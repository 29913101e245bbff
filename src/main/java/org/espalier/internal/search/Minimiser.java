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

    private final Run run;
    private final ExactStep exact;
    private final WarmStart warm;

    Minimiser(Run run, WarmStart warm) {
        this.run = run;
        this.warm = warm;
        exact = new ExactStep(run);
    }

    /** Whether the subproblem would be solved from a catalogue, or by peeling. */
    boolean gainsFromTightClusters(Criterion objective, Bounds bounds) {
        return exact.lists(objective, bounds);
    }

    /** The optimum, or nothing if it is proven that no solution keeps the bounds. Throws {@link Stopped} otherwise. */
    Optional<Scored> minimise(Criterion objective, Bounds bounds) {
        Subproblem subproblem = new Subproblem(run, objective, bounds);
        if (!subproblem.reached()) {
            Stopped.ifSpent(run.budget);
            Descent descent = warm.descent(subproblem);
            descent.step(run.budget);
            exact.trace("local " + subproblem.best().map(s -> s.value(objective)) + " lower " + subproblem.lower() + " "
                    + bounds.limits());
            if (!subproblem.reached() && needsPartition(subproblem)) {
                AnyPartition partition = new AnyPartition(run, subproblem);
                work(partition, descent);
                partition.found().ifPresent(descent::restartFrom);
                descent.step(run.budget);
                exact.trace("local " + subproblem.best().map(s -> s.value(objective)));
            }
            if (!subproblem.reached() && PeelingStep.suits(run, subproblem)) {
                PeelingStep.solve(run, subproblem, run.budget);
            }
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

    /** With one thread the two searches take turns of counted length, so that the run is repeatable. */
    private void work(Goal goal, Descent descent) {
        int threads = run.options.threads();
        for (double effort = FIRST_EFFORT; !goal.reached(); effort *= EFFORT_GROWTH) {
            Stopped.ifSpent(run.budget);
            if (!descent.isWorthMore()) {
                exact.solve(goal, threads, Double.POSITIVE_INFINITY, run.budget);
            } else if (threads == 1) {
                exact.solve(goal, 1, effort, run.budget);
                descent.keepGoing(effort, run.budget.until(goal::reached));
            } else {
                // A better solution from local search makes a smaller model, so the solver starts again.
                int gains = descent.gains();
                Race.run(
                        run.budget,
                        List.of(
                                budget -> exact.solve(
                                        goal,
                                        Integer.getInteger("workers", threads),
                                        Double.POSITIVE_INFINITY,
                                        budget.until(() -> descent.gains() > gains)),
                                budget -> descent.keepGoing(Double.POSITIVE_INFINITY, budget.until(goal::reached))));
            }
        }
    }
}
