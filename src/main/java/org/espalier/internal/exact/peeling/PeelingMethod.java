package org.espalier.internal.exact.peeling;

import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.ExactMethod;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Technique;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.ItemGraph;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** Serves the cut, where the only other rules are those on single clusters. */
public final class PeelingMethod implements ExactMethod {
    // Peeling slows with every further cluster. It keeps its lead longer where weights have limits, which prune it
    // well.
    private static final int MOST_CLUSTERS = 4;
    private static final int MOST_WEIGHED_CLUSTERS = 8;

    private final Context context;
    private final Drawing drawing;

    public PeelingMethod(Context context) {
        this.context = context;
        drawing = new Drawing(context.problem());
    }

    static boolean isCut(Criterion criterion) {
        return criterion.kind() == Kind.CUT || criterion.kind() == Kind.CUT_EDGES;
    }

    /** The edges' weights for the cut, and 1 for anything else. */
    static long[] lengths(ItemGraph graph, Criterion objective) {
        return IntStream.range(0, graph.edges())
                .mapToLong(objective.kind() == Kind.CUT ? graph::weight : edge -> 1)
                .toArray();
    }

    @Override
    public Prospect prospect(Criterion objective, Bounds bounds) {
        boolean applies = context.usesOwnMethod(Technique.PEELING)
                && !context.problem().layered()
                && isCut(objective)
                && ClusterLimits.sayAllOf(bounds.without(objective));
        if (!applies) {
            return Prospect.NONE;
        }
        return context.problem().clusters().max()
                        <= (context.problem().weighsItems() ? MOST_WEIGHED_CLUSTERS : MOST_CLUSTERS)
                ? Prospect.GOOD
                : Prospect.POOR;
    }

    @Override
    public Optional<Attempt> start(Goal goal) {
        Prospect prospect = prospect(goal.objective(), goal.bounds());
        return prospect == Prospect.NONE
                ? Optional.empty()
                : Optional.of(new PeelingAttempt(context, goal, drawing, prospect));
    }
}
