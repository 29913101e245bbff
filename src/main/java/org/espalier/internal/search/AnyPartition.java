package org.espalier.internal.search;

import java.util.Optional;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.jspecify.annotations.Nullable;

/**
 * The goal of finding clusters that keep a subproblem's bounds, whatever their tree. That is a far smaller model: if it
 * has no solution, neither has the subproblem, and if it has one, local search can start there.
 */
final class AnyPartition implements Goal {
    private final Run run;
    private final Subproblem subproblem;
    private final Bounds bounds;
    private volatile @Nullable Candidate found;

    AnyPartition(Run run, Subproblem subproblem) {
        this.run = run;
        this.subproblem = subproblem;
        Bounds kept = subproblem.bounds();
        for (Criterion criterion : subproblem.bounds().limits().keySet()) {
            kept = Traits.of(criterion).readsTree() ? kept.without(criterion) : kept;
        }
        bounds = kept;
    }

    Optional<Candidate> found() {
        return Optional.ofNullable(found);
    }

    @Override
    public Criterion objective() {
        return Criterion.of(Criterion.Kind.CLUSTERS);
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public long lower() {
        return run.problem.clusters().min();
    }

    /** A partition may have no tree that the model allows, and another goal would not keep it. */
    @Override
    public Optional<Goal> related(Criterion objective, Bounds within) {
        return Optional.empty();
    }

    @Override
    public Bounds wanted() {
        return bounds;
    }

    @Override
    public Optional<Candidate> nearest() {
        return Optional.empty();
    }

    @Override
    public void accept(Candidate candidate) {
        found = candidate;
        run.offer(candidate, "search").ifPresent(solution -> subproblem.report());
    }

    @Override
    public void raise(Bounds scope, long lower) {
        // Bounds on the number of clusters are of no use here, and the model may not score it.
        if (lower == Goal.NO_SOLUTION || lower > run.problem.clusters().max()) {
            ruleOut(scope);
        }
    }

    @Override
    public void ruleOut(Bounds empty) {
        subproblem.ruleOut(empty);
    }

    @Override
    public boolean reached() {
        return found != null || subproblem.reached();
    }
}
