package org.espalier.internal.exact.growth;

import java.util.Optional;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.ExactMethod;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Technique;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** Serves wiring and cost with a few clusters, and other criteria where one of those two has a bound. */
public record GrowthMethod(Context context) implements ExactMethod {
    private static final int MOST_CLUSTERS = 8;
    // Growth slows with every further cluster, and tries every tree over each partition where the tree has a bound.
    private static final int FEW_CLUSTERS = 6;

    @Override
    public Prospect prospect(Criterion objective, Bounds bounds) {
        if (!minimises(objective, bounds) && capped(objective, bounds).isEmpty()) {
            return Prospect.NONE;
        }
        return hasFewClusters() ? Prospect.GOOD : Prospect.POOR;
    }

    @Override
    public Optional<Attempt> start(Goal goal) {
        Prospect prospect = prospect(goal.objective(), goal.bounds());
        if (minimises(goal.objective(), goal.bounds())) {
            return Optional.of(new GrowthAttempt(context, goal, prospect));
        }
        return capped(goal.objective(), goal.bounds())
                .map(capped -> new CappedGrowthAttempt(context, goal, capped, prospect));
    }

    private boolean minimises(Criterion objective, Bounds bounds) {
        return context.usesOwnMethod(Technique.CLUSTER_GROWTH)
                && BranchAndBound.suits(context.problem())
                && context.problem().clusters().max() <= MOST_CLUSTERS
                && (objective.kind() == Kind.WIRING || objective.kind() == Kind.COST)
                && bounds.without(objective).limits().keySet().stream().allMatch(this::keeps);
    }

    /** The limits narrow the clusters for most of these. A bound on another sum would reject partitions without end. */
    private boolean keeps(Criterion bounded) {
        Traits traits = Traits.of(bounded);
        return traits.fold() == Traits.Fold.EXTREME
                || bounded.kind() == Kind.BALANCE_SUM
                || bounded.kind() == Kind.CLUSTERS
                || (traits.judgesForm() && hasFewClusters());
    }

    private Optional<Criterion> capped(Criterion objective, Bounds bounds) {
        Bounds withObjective = bounds.and(objective, context.counting().upper(objective));
        return bounds.without(objective).limits().keySet().stream()
                .filter(criterion -> minimises(criterion, withObjective))
                .findFirst();
    }

    private boolean hasFewClusters() {
        return context.problem().clusters().max() <= FEW_CLUSTERS;
    }
}
