package org.espalier.internal.search;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.problem.Criterion;

/**
 * The least value of one criterion within bounds. It is settled once its lower bound meets its best solution. Both are
 * read off the run's knowledge, so whatever another subproblem establishes counts here at once.
 */
final class Subproblem implements Goal {
    private record Standing(long version, long lower, long upper) {}

    private final Run run;
    private final Criterion objective;
    private final Bounds bounds;
    private volatile Standing standing = new Standing(-1, 0, NO_SOLUTION);

    Subproblem(Run run, Criterion objective, Bounds bounds) {
        this.run = run;
        this.objective = objective;
        this.bounds = bounds;
    }

    @Override
    public Criterion objective() {
        return objective;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public long lower() {
        return standing().lower();
    }

    Optional<Scored> best() {
        return run.knowledge.archive.best(objective, bounds);
    }

    @Override
    public Bounds wanted() {
        return below(standing().upper());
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
        report();
    }

    @Override
    public void ruleOut(Bounds empty) {
        run.knowledge.ruleOut(empty);
        report();
    }

    @Override
    public boolean reached() {
        Standing now = standing();
        return now.lower() >= now.upper();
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

    @Override
    public Goal related(Criterion other, Bounds within) {
        return new Subproblem(run, other, within);
    }

    void report() {
        Standing now = standing();
        run.reporter.show(objective, bounds, now.lower(), now.upper());
    }

    private Bounds below(long upper) {
        return run.context.counting().tightened(upper == NO_SOLUTION ? bounds : bounds.and(objective, upper - 1));
    }

    private Standing standing() {
        Standing last = standing;
        return last.version() == run.knowledge.version() ? last : run.knowledge.atOnce(this::read);
    }

    private Standing read() {
        long best = best().map(solution -> solution.value(objective)).orElse(NO_SOLUTION);
        long lower = run.knowledge.lower(objective, bounds);
        if (lower > best) {
            throw new IllegalStateException(
                    "the lower bound " + lower + " of " + objective + " lies above a checked solution");
        }
        Standing now = new Standing(run.knowledge.version(), run.knowledge.isEmpty(below(best)) ? best : lower, best);
        standing = now;
        return now;
    }
}
