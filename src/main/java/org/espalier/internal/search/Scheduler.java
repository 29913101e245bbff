package org.espalier.internal.search;

import java.util.List;
import java.util.Optional;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.ExactMethod;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;

/**
 * Settles subproblems with the methods that it is given, none of which it knows by name. The cheapest means come first:
 * what is known, the parts of the graph one by one, a short turn for each promising method, local search, and then all methods at once.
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
        Task task = task(subproblem);
        task.open();
        task.finish(run.budget);
        return subproblem.best();
    }
}
