package org.espalier.internal.search;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.problem.Criterion;

/** The least value of one criterion within bounds. It is settled once its lower bound meets its best solution. */
final class Subproblem implements Goal {
    final Bounds bounds;

    private final Run run;
    private final Criterion objective;
    private volatile long lower;
    private volatile long upper;

    Subproblem(Run run, Criterion objective, Bounds bounds) {
        this.run = run;
        this.objective = objective;
        this.bounds = bounds;
        refresh();
    }

    @Override
    public Criterion objective() {
        return objective;
    }

    long lower() {
        return lower;
    }

    Optional<Scored> best() {
        return run.knowledge.archive.best(objective, bounds);
    }

    @Override
    public Bounds wanted() {
        return run.knowledge.counting.tightened(
                upper == Knowledge.NO_SOLUTION ? bounds : bounds.and(objective, upper - 1));
    }

    @Override
    public void accept(Candidate candidate) {
        Scored solution = run.evaluator
                .score(candidate, "search")
                .orElseThrow(() -> new IllegalStateException("the evaluator refused a solver's solution: "
                        + run.evaluator.check(candidate.toSolution(run.problem)).violations()));
        if (!solution.keeps(bounds)) {
            throw new IllegalStateException("a solver's solution breaks the bounds " + bounds.limits());
        }
        add(solution);
    }

    void add(Scored solution) {
        run.knowledge.add(solution);
        refresh();
    }

    @Override
    public void ruleOut(Bounds empty) {
        run.knowledge.ruleOut(empty);
        refresh();
    }

    @Override
    public boolean reached() {
        return lower >= upper;
    }

    /** The best solution within the bounds, or else the one that exceeds them by the smallest shares. */
    @Override
    public Optional<Candidate> nearest() {
        ToDoubleFunction<Scored> excess = solution -> bounds.limits().entrySet().stream()
                .mapToDouble(limit ->
                        Math.max(0, (solution.value(limit.getKey()) + 1.0) / (limit.getValue() + 1.0) - 1))
                .sum();
        return best().or(() -> run.knowledge.archive.solutions().stream().min(Comparator.comparingDouble(excess)))
                .map(Scored::candidate);
    }

    synchronized void refresh() {
        long best = best().map(solution -> solution.value(objective)).orElse(Knowledge.NO_SOLUTION);
        long lowerBound = run.knowledge.lower(objective, bounds);
        if (lowerBound > best) {
            throw new IllegalStateException(
                    "the floor " + lowerBound + " of " + objective + " lies above a checked solution");
        }
        upper = best;
        lower = run.knowledge.isEmpty(wanted()) ? best : lowerBound;
        run.reporter.show(objective, bounds, lower, upper);
    }
}
