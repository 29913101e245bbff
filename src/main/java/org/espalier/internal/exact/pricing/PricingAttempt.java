package org.espalier.internal.exact.pricing;

import java.util.function.Function;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Effort;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.jspecify.annotations.Nullable;

/** Answers a goal by branch and price. Where the objective is no sum, each better solution makes a new question. */
final class PricingAttempt implements Attempt {
    private static final int MANY_CYCLES = 50;
    private static final int FIRST_STEPS_PER_UNIT = 16;
    private static final int STEP_GROWTH = 2;

    private final Context context;
    private final Goal goal;
    private final Pricers pricers;
    private final Function<Question, BranchAndPrice> newSearch;
    private @Nullable BranchAndPrice search;
    private volatile Prospect prospect;
    private long step;
    // A round of pricing is never broken off, so a turn may take more than it was given. Later turns pay that back.
    private double overdrawn;

    PricingAttempt(
            Context context,
            Goal goal,
            Pricers pricers,
            Function<Question, BranchAndPrice> newSearch,
            Prospect prospect) {
        this.context = context;
        this.goal = goal;
        this.pricers = pricers;
        this.newSearch = newSearch;
        this.prospect = prospect;
    }

    @Override
    public Prospect prospect() {
        return prospect;
    }

    @Override
    public boolean expectsSolutionSoon() {
        return prospect == Prospect.GOOD && search != null && search.isAtListedRoot();
    }

    @Override
    public void takeTurn(Turn turn) {
        if (context.engines().isChoco()) {
            prospect = Prospect.NONE;
        }
        Effort effort = new Effort(new Turn(turn.effort() - overdrawn, 1, turn.budget()));
        Workspace space = pricers.borrow();
        try {
            while (prospect != Prospect.NONE
                    && !goal.reached()
                    && !effort.isUsedUp()
                    && !turn.budget().spent()) {
                advance(effort, space);
            }
        } catch (Stopped e) {
            if (e.getMessage() != null) {
                throw e;
            }
        } catch (ArithmeticException e) {
            // A cover's sums run over all its patterns, and may overflow where the assignment's do not.
            prospect = Prospect.NONE;
        } finally {
            pricers.giveBack(space);
            overdrawn = effort.excess();
        }
    }

    private void advance(Effort effort, Workspace space) {
        if (search == null || !search.isCurrent()) {
            Bounds box = asked();
            ClusterLimits limits = context.limits(box);
            if (limits.isEmpty()) {
                goal.ruleOut(box);
                return;
            }
            search = newSearch.apply(aimed(new Question(context, minimised(box), box, limits)));
        }
        if (!search.advance(effort, space)) {
            prospect = Prospect.NONE;
        }
    }

    /**
     * A spread of weights, or the heaviest weight, has very many values. A low one leaves few clusters, and is soon refuted or met, so the question
     * is put halfway between the lower bound and the best solution.
     */
    private Bounds asked() {
        Bounds wanted = goal.wanted();
        Criterion objective = goal.objective();
        if (Traits.of(objective).unit() != Traits.Unit.ITEM_WEIGHT) {
            return wanted;
        }
        long lower = goal.lower();
        long highest = Math.min(wanted.of(objective), context.counting().upper(objective));
        return wanted.and(objective, lower + Math.max(0, highest - lower) / 2);
    }

    /**
     * Large clusters on a graph with many cycles are slow to price. A low bound on wiring leaves far fewer edges, so the
     * lowest values are asked for first, in ever larger steps, for as long as that is so.
     */
    private Question aimed(Question whole) {
        if (!whole.minimised.equals(goal.objective())
                || !whole.cost.has(Part.WIRE_WEIGHT)
                || whole.cycles() < MANY_CYCLES
                || whole.limits.size().max() <= Pricers.LARGEST_LISTED) {
            return whole;
        }
        Bounds box = whole.box.and(whole.minimised, goal.lower() + step);
        step = STEP_GROWTH * step + 1 + (long) (whole.unit / FIRST_STEPS_PER_UNIT);
        ClusterLimits limits = context.limits(box);
        Question low = limits.isEmpty() ? whole : new Question(context, whole.minimised, box, limits);
        return 2 * low.cycles() <= whole.cycles() ? low : whole;
    }

    /** The objective if it is a sum; or else a sum that has a bound; or else the number of clusters. */
    private Criterion minimised(Bounds box) {
        return Stream.concat(Stream.of(goal.objective()), box.limits().keySet().stream())
                .filter(criterion -> Traits.of(criterion).addsUpOverClusters())
                .findFirst()
                .orElse(Criterion.of(Kind.CLUSTERS));
    }
}
