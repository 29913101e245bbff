package org.espalier.internal.search;

import java.util.List;
import java.util.Optional;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.ExactMethod;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Technique;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;

/**
 * Settles subproblems with the methods that it is given, none of which it knows by name. The cheapest means come first:
 * what is known, the parts of the graph one by one, a short turn for each promising method, local search, the clusters alone, and then all methods at once.
 */
final class Scheduler {
    private final Run run;
    private final WarmStart warm;
    private final PartByPart parts;
    private final List<ExactMethod> methods;

    /** One of the methods must apply to everything, and start each turn from scratch. */
    Scheduler(Run run, WarmStart warm, List<ExactMethod> methods) {
        this.run = run;
        this.warm = warm;
        this.methods = methods;
        parts = new PartByPart(run);
    }

    /** Whether some method has at least a fair prospect. */
    boolean isPromising(Criterion objective, Bounds bounds) {
        return methods.stream()
                .anyMatch(method -> method.prospect(objective, bounds).isAtLeast(Prospect.FAIR));
    }

    /** Whether some method that can be broken off at no loss has at least a fair prospect. */
    boolean suitsShortTurns(Criterion objective, Bounds bounds) {
        return methods.stream()
                .anyMatch(method ->
                        method.resumes() && method.prospect(objective, bounds).isAtLeast(Prospect.FAIR));
    }

    Task task(Subproblem subproblem) {
        return new Task(run, subproblem, methods, warm.localSearch(subproblem));
    }

    /**
     * The optimum, or nothing if it is proven that no solution keeps the bounds. Throws {@link Stopped} otherwise. For a
     * tie-break, the bounds must hold all that ranks before it at its optimum, or the archive would drop the answer.
     */
    Optional<Scored> minimise(Criterion objective, Bounds bounds) {
        Subproblem subproblem = new Subproblem(run, objective, bounds);
        subproblem.report();
        parts.settle(subproblem);
        if (subproblem.reached()) {
            return subproblem.best();
        }
        Stopped.ifSpent(run.budget);
        LocalAttempt local = warm.localSearch(subproblem);
        Task task = new Task(run, subproblem, methods, local);
        task.open();
        AnyPartition partition = new AnyPartition(run, subproblem);
        if (!subproblem.reached() && isWorthSeeking(partition, subproblem)) {
            Task first = new Task(run, partition, methods, local);
            first.openWithSolver();
            first.finish(run.budget);
            partition.found().ifPresent(local::restartFrom);
            local.step(run.budget);
        }
        task.finish(run.budget);
        return subproblem.best();
    }

    private boolean isWorthSeeking(AnyPartition partition, Subproblem subproblem) {
        boolean hasTree = Traits.of(subproblem.objective()).readsTree()
                || !partition.bounds().equals(subproblem.bounds());
        return run.context.uses(Technique.PARTITION_FIRST)
                && hasTree
                && !run.problem.layered()
                && run.knowledge
                        .archive
                        .best(subproblem.objective(), partition.bounds())
                        .isEmpty()
                && isPromising(partition.objective(), partition.bounds());
    }
}
