package org.espalier.internal.exact.constraint;

import java.util.List;
import java.util.Optional;
import org.espalier.Formulation;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Technique;
import org.espalier.internal.exact.cluster.Catalogue;
import org.espalier.internal.exact.cluster.Column;
import org.espalier.internal.exact.constraint.formulation.Scope;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.jspecify.annotations.Nullable;

/** Chooses the formulation for a scope by counting its clusters, and keeps the last list for the next goal. */
final class Catalogues {
    private static final int MOST_FOR_CHOCO = 3_000;
    private static final int MOST_FOR_EACH_CLUSTER = 10_000;
    private static final int MOST_UNPRICED = 300_000;
    private static final int MOST_PRICED = 2_000_000;
    private static final int BYTES_PER_COLUMN = 1_500;

    /** All that a list depends on. */
    private record Key(ClusterLimits limits, long wiring, long cost) {}

    private record Listing(Key key, int most, Optional<List<Column>> columns) {}

    private final Context context;
    private volatile @Nullable Listing last;

    Catalogues(Context context) {
        this.context = context;
    }

    /** The scope of the bounds, or nothing if counting shows that it is empty. */
    Optional<Scope> scope(Bounds bounds) {
        ClusterLimits limits = context.limits(bounds);
        return limits.isEmpty()
                ? Optional.empty()
                : Optional.of(new Scope(
                        context.problem(), context.counting(), bounds, limits, context.edges(bounds, limits)));
    }

    /** Whether the linear relaxation ranks the catalogue. It bounds a sum well, unless a matching decides it. */
    boolean ranksFor(Criterion objective) {
        Traits traits = Traits.of(objective);
        return context.uses(Technique.COLUMN_PRICES)
                && traits.fold() == Traits.Fold.SUM
                && !traits.charges(Part.MOVES)
                && !context.engines().isChoco();
    }

    /** The whole catalogue of the scope, or nothing where the assignment formulation is to be used. */
    Optional<List<Column>> of(Scope scope, Criterion objective, Budget budget) {
        if (context.options().formulation() == Formulation.ASSIGNMENT) {
            return Optional.empty();
        }
        int most = mostColumns(scope, ranksFor(objective));
        Key key = new Key(
                scope.limits(), scope.bounds().of(Kind.WIRING), scope.bounds().of(Kind.COST));
        Listing listing = last;
        if (listing == null || !key.equals(listing.key()) || (listing.columns().isEmpty() && most > listing.most())) {
            // The old list may fill most of the memory.
            last = null;
            listing = null;
            listing = new Listing(
                    key,
                    most,
                    Catalogue.list(context.problem(), scope.counting(), scope.limits(), scope.edges(), most, budget));
            last = listing;
        }
        if (listing.columns().isEmpty() && context.options().formulation() == Formulation.CATALOGUE) {
            throw new Stopped(
                    "the catalogue of clusters does not fit in memory. Use --formulation auto, or narrow the clusters with --require 'balance<=2' or --size");
        }
        return listing.columns().filter(columns -> columns.size() <= most);
    }

    private int mostColumns(Scope scope, boolean priced) {
        long inMemory = Math.min(Integer.MAX_VALUE / 100, Runtime.getRuntime().maxMemory() / BYTES_PER_COLUMN);
        if (context.options().formulation() == Formulation.CATALOGUE) {
            return (int) inMemory;
        }
        // The assignment formulation suffers from many clusters far more than the catalogue does.
        long k = scope.limits().clusters().max();
        long worthwhile = context.engines().isChoco()
                ? MOST_FOR_CHOCO + 10 * k * k
                : priced
                        ? Math.min(MOST_PRICED, MOST_FOR_EACH_CLUSTER * k * k)
                        : Math.min(MOST_UNPRICED, MOST_FOR_EACH_CLUSTER * k);
        return (int) Math.min(inMemory, Math.max(worthwhile, k * scope.problem().items() / 2));
    }
}
