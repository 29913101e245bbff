package org.espalier.internal.exact.peeling;

import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.model.Candidate;
import org.espalier.problem.Criterion;

/** Settles a subproblem on the cut by {@link Peeling}, with an allowance that rises until a partition fits in it. */
final class PeelingAttempt implements Attempt {

    // The work grows exponentially with the allowance, so it rises in small steps.
    private static final int STEPS_PER_DOUBLING = 16;

    private final Context context;
    private final Goal goal;
    private final ClusterLimits limits;
    private final Drawing drawing;
    private final KnownSplits memo;
    private volatile Prospect prospect;

    PeelingAttempt(Context context, Goal goal, Drawing drawing, Prospect prospect) {
        this.drawing = drawing;
        this.context = context;
        this.goal = goal;
        memo = new KnownSplits(context.problem().items());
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
        Peeling peeling = new Peeling(
                context.problem(),
                context.counting(),
                limits,
                Bonds.isNarrow(limits.weight()) ? drawing.faces().orElse(null) : null,
                PeelingMethod.lengths(context.problem().graph(), objective),
                memo,
                Work.of(turn.effort(), turn.budget().until(goal::reached)));
        try {
            for (long lower = goal.lower(); prospect != Prospect.NONE && !goal.reached(); lower = goal.lower()) {
                long useful =
                        Math.min(goal.wanted().of(objective), context.counting().upper(objective));
                search(peeling, Math.min(useful, lower + lower / STEPS_PER_DOUBLING));
            }
        } catch (Stopped e) {
            prospect = e.getMessage() == null ? prospect : Prospect.NONE;
        }
        memo.rest();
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
