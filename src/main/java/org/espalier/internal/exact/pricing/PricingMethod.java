package org.espalier.internal.exact.pricing;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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

/** Serves every subproblem without layers whose criteria read the clusters alone. */
public final class PricingMethod implements ExactMethod {
    private static final int MOST_ITEMS = 5_000;
    // With larger clusters, the relaxation takes very many rounds.
    private static final int LARGEST_MEAN_SIZE = 64;

    private final Context context;
    private final PricingLimits limits;
    private final Pricers pricers;
    private final SolvedRoots roots = new SolvedRoots();

    public PricingMethod(Context context) {
        this(context, PricingLimits.of(context.problem(), context.options().threads()));
    }

    public PricingMethod(Context context, PricingLimits limits) {
        this.context = context;
        this.limits = limits;
        pricers = new Pricers(context, limits);
    }

    @Override
    public Prospect prospect(Criterion objective, Bounds bounds) {
        boolean applies = context.usesOwnMethod(Technique.BRANCH_AND_PRICE)
                && !context.problem().layered()
                && context.problem().items() <= MOST_ITEMS
                && Stream.concat(Stream.of(objective), bounds.limits().keySet().stream())
                        .allMatch(this::serves);
        if (!applies) {
            return Prospect.NONE;
        }

        if (context.problem().items()
                > LARGEST_MEAN_SIZE * context.problem().clusters().max()) {
            return Prospect.POOR;
        }
        if (objective.kind() == Kind.WEIGHT_SPREAD && context.problem().size().max() <= Pricers.LARGEST_LISTED) {
            return Prospect.GOOD;
        }
        // The diagram does not count weights, and a narrow range of them is a subset sum that no relaxation helps with.
        return context.problem().weighsItems() ? Prospect.FAIR : Prospect.GOOD;
    }

    @Override
    public Optional<Attempt> start(Goal goal) {
        Prospect prospect = prospect(goal.objective(), goal.bounds());
        return prospect == Prospect.NONE
                ? Optional.empty()
                : Optional.of(new PricingAttempt(
                        context,
                        goal,
                        pricers,
                        question -> new BranchAndPrice(context, question, goal, pricers, roots, limits),
                        prospect));
    }

    private boolean serves(Criterion criterion) {
        Traits traits = Traits.of(criterion);
        return traits.addsUpOverClusters()
                ? context.counting().upper(criterion) < Question.LARGEST_SUM
                : Set.of(Kind.BALANCE, Kind.HEAVIEST, Kind.SIZE_SPREAD, Kind.WEIGHT_SPREAD)
                        .contains(criterion.kind());
    }
}
