package org.espalier.internal.search;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.espalier.Progress;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Archive;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Requirement;
import org.jspecify.annotations.Nullable;

/** Tells the listener where the run stands, one call at a time. */
final class Reporter {
    private final Problem problem;
    private final Archive archive;
    private final Consumer<Progress> listener;
    private final Budget budget;
    private final AtomicInteger proven = new AtomicInteger();
    private volatile boolean closed;

    Reporter(Problem problem, Archive archive, Consumer<Progress> listener, Budget budget) {
        this.problem = problem;
        this.archive = archive;
        this.listener = listener;
        this.budget = budget;
    }

    void pointProven() {
        proven.incrementAndGet();
    }

    /** After this, no call of the listener begins. */
    void close() {
        closed = true;
    }

    synchronized void show(String step) {
        tell(step, null, null);
    }

    synchronized void show(Criterion objective, Bounds bounds, long lower, long upper) {
        String within = bounds.limits().entrySet().stream()
                .map(limit ->
                        new Requirement(limit.getKey(), problem.decimal(limit.getKey(), limit.getValue())).toString())
                .collect(Collectors.joining(", "));
        tell(
                objective + (within.isEmpty() ? "" : " with " + within),
                decimal(objective, lower),
                decimal(objective, upper));
    }

    private @Nullable BigDecimal decimal(Criterion criterion, long value) {
        return value == Goal.NO_SOLUTION ? null : problem.decimal(criterion, value);
    }

    private void tell(String step, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
        List<List<BigDecimal>> points = archive.solutions().stream()
                .map(solution -> problem.objectives().stream()
                        .map(criterion -> problem.decimal(criterion, solution.value(criterion)))
                        .toList())
                .toList();
        if (!closed) {
            listener.accept(new Progress(budget.elapsed(), step, lower, upper, points, proven.get()));
        }
    }
}
