package org.espalier.internal.exact.peeling;

import java.util.function.IntToLongFunction;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.model.Candidate;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** Settles a subproblem on the cut by {@link Peeling}, with an allowance that rises until a partition fits in it. */
final class PeelingAttempt implements Attempt {

    // The work grows exponentially with the allowance, so it rises in small steps.
    private static final int STEPS_PER_DOUBLING = 16;
    private static final long NEIGHBOUR_VISITS_PER_EFFORT = 20_000_000;

    private final Context context;
    private final Goal goal;
    private final ClusterLimits limits;
    private volatile Prospect prospect;

    PeelingAttempt(Context context, Goal goal, Prospect prospect) {
        this.context = context;
        this.goal = goal;
        limits = context.limits(goal.bounds());
        this.prospect = limits.isEmpty() ? Prospect.NONE : prospect;
    }

    @Override
    public Prospect prospect() {
        return prospect;
    }

    @Override
    public void takeTurn(Turn turn) {
        Criterion objective = goal.objective();
        IntToLongFunction length =
                objective.kind() == Kind.CUT ? context.problem().graph()::weight : edge -> 1;
        double meanDegree = Math.max(
                1, 2.0 * context.problem().graph().edges() / context.problem().items());
        Peeling peeling = new Peeling(
                context.problem(),
                context.counting(),
                limits,
                length,
                (long) (turn.effort() * NEIGHBOUR_VISITS_PER_EFFORT / meanDegree),
                turn.budget().until(goal::reached));
        try {
            for (long lower = goal.lower(); prospect != Prospect.NONE && !goal.reached(); lower = goal.lower()) {
                long useful =
                        Math.min(goal.wanted().of(objective), context.counting().upper(objective));
                search(peeling, Math.min(useful, lower + lower / STEPS_PER_DOUBLING));
            }
        } catch (Stopped e) {
            prospect = e.getMessage() == null ? prospect : Prospect.NONE;
        }
    }

    private void search(Peeling peeling, long allowance) {
        long allowed = allowance;
        for (long k = limits.clusters().min(); k <= limits.clusters().max(); k++) {
            Peeling.Split split = peeling.best((int) k, allowed).orElse(null);
            if (split != null) {
                goal.accept(Candidate.withLightestTree(
                        context.problem(), split.clusterOf(context.problem().items())));
                allowed = split.cut() - 1;
            }
        }
        goal.ruleOut(goal.bounds().and(goal.objective(), allowed));
    }
}
