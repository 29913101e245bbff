package org.espalier.internal.exact.peeling;

import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.ExactMethod;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Technique;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/**
 * Finds solutions where the clusters' weights must lie close together, which moving single items seldom achieves. It is
 * local search, and is among the exact methods because it lists clusters as they do.
 */
public final class RecombinationMethod implements ExactMethod {
    // Clusters this large can be made in so many ways that the lower bound of the spread is mostly reached.
    private static final int LARGE_FOR_SPREAD = 8;
    // With clusters this large, the constraint solver seldom finds anything.
    private static final int LARGE = 64;
    // In effort for each item.
    private static final double PATIENCE = 0.005;
    private static final double PATIENCE_IF_LARGE = 0.03;
    private static final double PATIENCE_ON_SPREAD = 0.3;

    private final Context context;
    private final Drawing drawing;

    public RecombinationMethod(Context context) {
        this.context = context;
        drawing = new Drawing(context.problem());
    }

    /** It proves nothing, so it never makes a subproblem promising. */
    @Override
    public Prospect prospect(Criterion objective, Bounds bounds) {
        Problem problem = context.problem();
        boolean applies = context.usesOwnMethod(Technique.RECOMBINATION)
                && context.tuning().searchesLocally(context.options())
                && !problem.layered()
                && problem.weighsItems()
                && problem.items() <= Drawing.MOST_ITEMS
                && Stream.concat(Stream.of(objective), bounds.limits().keySet().stream())
                        .noneMatch(criterion -> Traits.of(criterion).readsTree())
                && (objective.kind() == Kind.WEIGHT_SPREAD
                        || Bonds.isNarrow(context.limits(bounds).weight()));
        return applies ? Prospect.POOR : Prospect.NONE;
    }

    @Override
    public Optional<Attempt> start(Goal goal) {
        Criterion objective = goal.objective();
        boolean levels = objective.kind() == Kind.WEIGHT_SPREAD;
        boolean lacksSolution = goal.wanted().of(objective) == goal.bounds().of(objective);
        if (prospect(objective, goal.bounds()) == Prospect.NONE
                || !(levels || lacksSolution || PeelingMethod.isCut(objective))) {
            return Optional.empty();
        }
        Problem problem = context.problem();
        boolean large = problem.items()
                >= (levels ? LARGE_FOR_SPREAD : LARGE) * problem.clusters().max();
        double patience = problem.items() * (!large ? PATIENCE : levels ? PATIENCE_ON_SPREAD : PATIENCE_IF_LARGE);
        return Optional.of(
                new RecombinationAttempt(context, goal, drawing, large ? Prospect.GOOD : Prospect.FAIR, patience));
    }
}
