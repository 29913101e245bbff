package org.espalier.internal.exact.growth;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.heuristic.SpanningTrees;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Settles a subproblem on wiring or cost by {@link BranchAndBound}, in passes whose allowance rises until a partition fits in it.
 * Each turn goes on where the last one stopped.
 */
final class GrowthAttempt implements Attempt {
    private static final long VISITS_PER_EFFORT = 40_000_000;
    private static final int STEPS_PER_CLOCK_READING = 128;
    private static final int STEPS_PER_SCORE = 4;
    private static final int FIRST_RISES_PER_DOUBLING = 256;
    // A pass repeats the one before it, so it should be several times as long.
    private static final int LEAST_LENGTHENING = 3;
    private static final double STALLED_LENGTHENING = 1.2;
    private static final int LONG_PASS = 10_000;

    private final Context context;
    private final Goal goal;
    private final ClusterLimits limits;
    private final Prospect prospect;
    private final Evaluator evaluator;
    private final long upperBound;
    private @Nullable BranchAndBound growth;
    private int clusters;
    private long allowance;
    private long rise;
    private long steps;
    private long stepsBeforePass;
    private long stepsOfLastPass;

    GrowthAttempt(Context context, Goal goal, Prospect prospect) {
        evaluator = new Evaluator(context.problem(), context.budget());
        this.context = context;
        this.goal = goal;
        limits = context.limits(goal.bounds());
        this.prospect = limits.isEmpty() ? Prospect.NONE : prospect;
        upperBound = context.counting().upper(goal.objective());
        rise = 1 + goal.lower() / FIRST_RISES_PER_DOUBLING;
    }

    @Override
    public Prospect prospect() {
        return prospect;
    }

    @Override
    public void takeTurn(Turn turn) {
        int visitsPerStep =
                context.problem().items() + context.problem().graph().edges();
        double end = (double) steps + turn.effort() * VISITS_PER_EFFORT / visitsPerStep;
        while ((double) steps <= end
                && !limits.isEmpty()
                && !goal.reached()
                && !turn.budget().spent()) {
            advance(growth == null ? startPass() : growth);
        }
    }

    private BranchAndBound startPass() {
        allowance = Math.min(upperBound, Math.min(upperBound, goal.lower()) + rise - 1);
        stepsBeforePass = steps;
        return startGrowth((int) limits.clusters().min());
    }

    private BranchAndBound startGrowth(int k) {
        clusters = k;
        growth = new BranchAndBound(
                context.problem(), goal.bounds(), limits, k, goal.objective().kind() == Kind.COST);
        return growth;
    }

    private void advance(BranchAndBound current) {
        allowance = Math.min(allowance, goal.wanted().of(goal.objective()));
        for (long end = steps + STEPS_PER_CLOCK_READING; steps < end && !current.isOver(); steps++) {
            current.step(allowance).ifPresent(this::offer);
        }
        if (current.isOver() && clusters < limits.clusters().max()) {
            startGrowth(clusters + 1);
        } else if (current.isOver()) {
            endPass();
        }
    }

    /** Takes the lightest tree that keeps the other bounds. A partition may have none. */
    private void offer(int[] clusterOf) {
        Bounds others = goal.bounds().without(goal.objective());
        boolean rooted = hasBound(Traits::readsRoot);
        Stream<Candidate> candidates = hasBound(Traits::judgesForm)
                ? SpanningTrees.of(context.problem(), clusterOf, rooted)
                : Stream.of(Candidate.withLightestTree(context.problem(), clusterOf));
        candidates
                .flatMap(candidate -> score(candidate).stream())
                .filter(solution -> solution.keeps(others))
                .findFirst()
                // The other bounds may force a tree that is too heavy.
                .filter(solution -> solution.keeps(goal.bounds()))
                .ifPresent(this::keep);
    }

    /** The archive may drop the solution, so the allowance must fall here for the pass to prove anything. */
    private void keep(Scored solution) {
        allowance = Math.min(allowance, solution.value(goal.objective()) - 1);
        goal.accept(solution.candidate());
    }

    private boolean hasBound(Predicate<Traits> kind) {
        return goal.bounds().limits().keySet().stream().map(Traits::of).anyMatch(kind);
    }

    private Optional<Scored> score(Candidate candidate) {
        Stopped.ifSpent(context.budget());
        steps += STEPS_PER_SCORE;
        return evaluator.score(candidate, "search");
    }

    private void endPass() {
        goal.ruleOut(goal.bounds().and(goal.objective(), allowance));
        long stepsOfPass = steps - stepsBeforePass;
        if (stepsOfPass > LONG_PASS && stepsOfPass < STALLED_LENGTHENING * (double) stepsOfLastPass) {
            // The rules end the branches rather than the allowance, so one last pass can do without it.
            rise = 1 + upperBound;
        } else if (stepsOfPass < LEAST_LENGTHENING * stepsOfLastPass) {
            rise = Math.min(1 + upperBound, 2 * rise);
        }
        stepsOfLastPass = stepsOfPass;
        growth = null;
    }
}
