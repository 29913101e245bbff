package org.espalier.internal.exact.peeling;

import java.util.SplittableRandom;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.CountingBounds;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.heuristic.Heuristics;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.jspecify.annotations.Nullable;

/** Seeks solutions by {@link Recombination}, in walks that each aim at one window of weights. It proves nothing. */
final class RecombinationAttempt implements Attempt {
    private static final Criterion SPREAD = Criterion.of(Kind.WEIGHT_SPREAD);
    private static final double LEAST_EFFORT_OF_A_MOVE = 0.1;
    private static final int LONGEST_MOVE = 16;
    private static final int MOVES_FOR_EACH_CLUSTER = 10;

    private final Context context;
    private final Problem problem;
    private final Goal goal;
    private final Drawing drawing;
    private final SplittableRandom random;
    private final double patience;
    private volatile Prospect prospect;
    private @Nullable Recombination walk;
    private @Nullable Candidate firstStart;
    private long moves;
    private long movesLeft;
    private double fruitless;

    /** @param patience the effort without a gain after which the prospect is poor */
    RecombinationAttempt(Context context, Goal goal, Drawing drawing, Prospect prospect, double patience) {
        this.patience = patience;
        this.context = context;
        problem = context.problem();
        this.goal = goal;
        this.drawing = drawing;
        this.prospect = prospect;
        random = new SplittableRandom(context.options().seed());
    }

    @Override
    public Prospect prospect() {
        return prospect;
    }

    @Override
    public void takeTurn(Turn turn) {
        Prospect before = prospect;
        for (double spent = 0;
                spent < turn.effort()
                        && prospect == before
                        && !goal.reached()
                        && !turn.budget().spent(); ) {
            if (walk == null || movesLeft-- <= 0) {
                walk = begin(turn.budget());
            }
            if (walk == null) {
                prospect = Prospect.NONE;
                return;
            }
            // Most moves are short, and each greater length gets the same share of the effort.
            Work work =
                    Work.of(LEAST_EFFORT_OF_A_MOVE * Math.min(LONGEST_MOVE, Long.lowestOneBit(++moves)), turn.budget());
            move(walk, work);
            spent += work.effort();
            fruitless += work.effort();
            if (prospect != Prospect.NONE && fruitless > patience) {
                prospect = Prospect.POOR;
            }
        }
    }

    private void move(Recombination current, Work work) {
        try {
            if (!current.move(work)) {
                return;
            }
        } catch (Stopped e) {
            // The move took too long, and another may not.
            return;
        }
        Criterion objective = goal.objective();
        Bounds wanted = goal.wanted();
        boolean cuts = PeelingMethod.isCut(objective);
        if (current.spread() <= wanted.of(SPREAD) && (!cuts || current.cut() <= wanted.of(objective))) {
            Candidate candidate = Candidate.withLightestTree(problem, current.clusterOf());
            if (new Evaluator(problem, context.budget())
                    .score(candidate, "search")
                    .filter(solution -> solution.keeps(wanted))
                    .isPresent()) {
                goal.accept(candidate);
                fruitless = 0;
            }
        }
        if (current.isLevel() && !cuts) {
            movesLeft = 0;
            // The walk knows no other objective, and local search goes on from here.
            prospect = objective.equals(SPREAD) || fruitless > 0 ? prospect : Prospect.NONE;
        }
    }

    private @Nullable Recombination begin(Budget budget) {
        ClusterLimits limits = context.limits(goal.wanted());
        Candidate start = goal.nearest().orElseGet(() -> firstStart(budget));
        if (limits.isEmpty() || start == null || start.clusters() < 2) {
            return null;
        }
        movesLeft = (long) MOVES_FOR_EACH_CLUSTER * start.clusters();
        return new Recombination(
                problem,
                drawing.faces().orElse(null),
                limits,
                window(limits.weight(), start.clusters()),
                PeelingMethod.lengths(problem.graph(), goal.objective()),
                start,
                random);
    }

    private @Nullable Candidate firstStart(Budget budget) {
        if (firstStart == null) {
            firstStart = Heuristics.starts(problem, budget).stream().findFirst().orElse(null);
        }
        return firstStart;
    }

    /** Some window around the mean that keeps the spread. The lower bound is often reached, so half of them aim at it. */
    private Interval window(Interval allowed, int k) {
        long width = Math.min(goal.wanted().of(SPREAD), allowed.max() - allowed.min());
        Interval range = allowed;
        long lower = goal.lower();
        if (goal.objective().equals(SPREAD) && lower < width) {
            width = random.nextBoolean() ? lower : random.nextLong(lower, width + 1);
            range = context.limits(goal.bounds().and(SPREAD, width)).weight();
        }
        long total = problem.totalItemWeight();
        Interval lightest = new Interval(range.min(), Math.max(range.min(), range.max() - width))
                .within(CountingBounds.ceilDiv(total, k) - width, total / k);
        long min = lightest.isEmpty() ? range.min() : random.nextLong(lightest.min(), lightest.max() + 1);
        return new Interval(min, min + width);
    }
}
