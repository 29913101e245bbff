package org.espalier.internal.exact.heads;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.ExactMethod;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Technique;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;

/**
 * Serves a few clusters without layers, where a criterion with heads is the objective or has a bound. It searches all
 * partitions of a low enough cost, so it keeps any other bound, though it prunes only by those on single clusters.
 */
public final class HeadMethod implements ExactMethod {
    private static final int MOST_ITEMS = 1 << ScaledCosts.ITEM_BITS;
    private static final long WORK_FOR_A_CLUSTER = 100_000;
    private static final int FEW_CLUSTERS = 12;

    private final Context context;
    private final long work;
    private final Map<Criterion, ScaledCosts> costs = new ConcurrentHashMap<>();

    public HeadMethod(Context context) {
        this(context, WORK_FOR_A_CLUSTER);
    }

    /** With a limit on the work that the search for one head's cheapest cluster may take. Less gives weaker bounds. */
    public HeadMethod(Context context, long work) {
        this.context = context;
        this.work = work;
    }

    @Override
    public Prospect prospect(Criterion objective, Bounds bounds) {
        Problem problem = context.problem();
        Criterion measure = measure(objective, bounds).orElse(null);
        if (measure == null
                || !context.usesOwnMethod(Technique.HEADS)
                || Traits.of(objective).judgesForm()
                || problem.layered()
                || problem.items() > MOST_ITEMS
                || problem.clusters().max() > ScaledCosts.MOST_CLUSTERS) {
            return Prospect.NONE;
        }
        if (!measure.equals(objective)) {
            // In a tie-break, the bound leaves few partitions.
            return problem.clusters().max() <= FEW_CLUSTERS ? Prospect.FAIR : Prospect.POOR;
        }
        if (!ClusterLimits.sayAllOf(bounds.without(measure))) {
            return Prospect.POOR;
        }
        return problem.clusters().max() <= FEW_CLUSTERS ? Prospect.GOOD : Prospect.FAIR;
    }

    @Override
    public Optional<Attempt> start(Goal goal) {
        Prospect prospect = prospect(goal.objective(), goal.bounds());
        return measure(goal.objective(), goal.bounds())
                .filter(measure -> prospect != Prospect.NONE)
                .map(measure -> new HeadAttempt(
                        context, goal, measure, costs.computeIfAbsent(measure, this::costsOf), work, prospect));
    }

    /** The criterion whose costs guide the search. */
    private Optional<Criterion> measure(Criterion objective, Bounds bounds) {
        List<Criterion> scored = context.problem().criteria();
        return Stream.concat(Stream.of(objective), bounds.limits().keySet().stream())
                .filter(criterion -> scored.contains(objective)
                        && scored.contains(criterion)
                        && Traits.of(criterion).hasHeads())
                .findFirst();
    }

    private ScaledCosts costsOf(Criterion measure) {
        return new ScaledCosts(
                context.problem(),
                Traits.of(measure).charges(Part.HEAD_INERTIA) ? Part.HEAD_INERTIA : Part.HEAD_DISTANCE);
    }
}
