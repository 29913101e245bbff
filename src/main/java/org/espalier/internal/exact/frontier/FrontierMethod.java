package org.espalier.internal.exact.frontier;

import java.util.BitSet;
import java.util.List;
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

/** Serves the weight and the form of the tree, and layers, on a graph with a narrow frontier. */
public final class FrontierMethod implements ExactMethod {
    private static final int MOST_ITEMS = 400; // Each entering item is tried in every layer.
    private static final int MOST_LAYERS = 4;

    private static final int SHALLOW = 4;

    private final Context context;
    private final FrontierLimits limits;
    private final Routes routes;
    private final Parking parking;

    public FrontierMethod(Context context) {
        this(context, FrontierLimits.of(context.options().threads()));
    }

    public FrontierMethod(Context context, FrontierLimits limits) {
        this.context = context;
        this.limits = limits;
        routes = new Routes(context.problem().graph());
        parking = new Parking(limits.bytes());
    }

    @Override
    public Prospect prospect(Criterion objective, Bounds bounds) {
        if (!applies(objective, bounds)) {
            return Prospect.NONE;
        }
        return suits(context, objective, bounds) && isNarrow() ? Prospect.GOOD : Prospect.POOR;
    }

    @Override
    public Optional<Attempt> start(Goal goal) {
        return applies(goal.objective(), goal.bounds())
                ? Optional.of(new FrontierAttempt(context, goal, limits, routes, parking))
                : Optional.empty();
    }

    private boolean applies(Criterion objective, Bounds bounds) {
        Problem problem = context.problem();
        List<Criterion> named = Stream.concat(Stream.of(objective), bounds.limits().keySet().stream())
                .toList();
        return context.usesOwnMethod(Technique.FRONTIER_PROGRAM)
                && problem.items() > 1
                && problem.isOneTree()
                && problem.layered() == problem.ranksLayers()
                && problem.items() <= MOST_ITEMS
                && problem.layers() <= MOST_LAYERS
                && problem.criteria().contains(objective)
                && !problem.weighsItems()
                && problem.together().isEmpty()
                && problem.apart().isEmpty()
                && (problem.layered()
                        || named.stream()
                                .anyMatch(criterion -> Traits.of(criterion).readsTree()))
                && named.stream()
                        .allMatch(criterion -> TreeQuestion.weighsEdges(criterion)
                                || Traits.of(criterion).judgesForm()
                                || Traits.of(criterion).isLadder()
                                || criterion.kind() == Kind.CLUSTERS);
    }

    private boolean isNarrow() {
        BitSet all = new BitSet();
        all.set(0, context.problem().graph().edges());
        return routes.over(all, context.budget()).filter(Route::isNarrow).isPresent();
    }

    /** Whether there is a sum, or a rule on the tree, that prunes many partial solutions. */
    static boolean suits(Context context, Criterion objective, Bounds box) {
        return TreeQuestion.weighsEdges(objective)
                || box.limits().keySet().stream().anyMatch(TreeQuestion::weighsEdges)
                || box.of(Kind.HUBS) != Bounds.OPEN
                || context.problem().layered()
                || context.counting().forms().widestDiameter(box, (int)
                                context.problem().clusters().max())
                        <= SHALLOW;
    }
}
