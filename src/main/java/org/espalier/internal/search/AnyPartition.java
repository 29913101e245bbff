package org.espalier.internal.search;

import java.util.Optional;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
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
        bounds = Kinds.withoutTree(subproblem.bounds);
    }

    Optional<Candidate> found() {
        return Optional.ofNullable(found);
    }

    @Override
    public Criterion objective() {
        return Criterion.of(Criterion.Kind.CLUSTERS);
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
        run.offer(candidate, "search").ifPresent(solution -> subproblem.refresh());
    }

    @Override
    public void raise(Bounds scope, long lower) {
        // Bounds on the number of clusters are of no use here, and the model may not score it.
        if (lower == Knowledge.NO_SOLUTION || lower > run.problem.clusters().max()) {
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
