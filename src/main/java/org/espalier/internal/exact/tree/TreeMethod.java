package org.espalier.internal.exact.tree;

import java.util.Optional;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.ExactMethod;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Technique;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** Serves sums, and balance, on an instance that is a tree. */
public record TreeMethod(Context context) implements ExactMethod {
    @Override
    public Prospect prospect(Criterion objective, Bounds bounds) {
        boolean applies = context.usesOwnMethod(Technique.TREE_PROGRAM)
                && (TreeAttempt.sums(objective) || objective.kind() == Kind.BALANCE)
                && ClusterLimits.sayAllOf(bounds.without(objective))
                && TreeDynamicProgram.suits(context.problem());
        return applies ? Prospect.GOOD : Prospect.NONE;
    }

    @Override
    public Optional<Attempt> start(Goal goal) {
        return prospect(goal.objective(), goal.bounds()) == Prospect.NONE
                ? Optional.empty()
                : Optional.of(new TreeAttempt(context, goal));
    }
}
