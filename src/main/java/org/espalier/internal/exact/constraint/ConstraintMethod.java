package org.espalier.internal.exact.constraint;

import java.util.Optional;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.ExactMethod;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;

/** Gives any subproblem to the constraint solver, as set partitioning where its clusters can be listed, or else as an assignment. */
public final class ConstraintMethod implements ExactMethod {
    private final Context context;
    private final Catalogues catalogues;

    public ConstraintMethod(Context context) {
        this.context = context;
        catalogues = new Catalogues(context);
    }

    @Override
    public Prospect prospect(Criterion objective, Bounds bounds) {
        boolean listed = catalogues
                .scope(bounds)
                .map(scope -> catalogues.of(scope, objective, context.budget()).isPresent())
                .orElse(true);
        return listed ? Prospect.FAIR : Prospect.POOR;
    }

    @Override
    public Optional<Attempt> start(Goal goal) {
        return Optional.of(new ConstraintAttempt(context, catalogues, goal));
    }

    @Override
    public boolean resumes() {
        return false;
    }
}
