package org.espalier.internal.search;

import java.util.List;
import java.util.Optional;
import org.espalier.Formulation;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.cluster.Catalogue;
import org.espalier.internal.exact.cluster.Column;
import org.espalier.internal.exact.constraint.formulation.Scope;
import org.espalier.problem.Criterion.Kind;
import org.jspecify.annotations.Nullable;

/** Chooses the formulation for a scope by counting its clusters, and keeps the last list for the next subproblem. */
final class Catalogues {
    private static final int MOST_FOR_CHOCO = 3_000;
    private static final int MOST_FOR_EACH_CLUSTER = 10_000;
    private static final int MOST_UNPRICED = 300_000;
    private static final int MOST_PRICED = 2_000_000;
    private static final int BYTES_PER_COLUMN = 1_500;

    /** All that a list depends on. */
    private record Key(ClusterLimits limits, long wiring, long cost) {}

    private final Run run;
    private @Nullable Key lastKey;
    private int lastMost;
    private Optional<List<Column>> last = Optional.empty();

    Catalogues(Run run) {
        this.run = run;
    }

    /** The whole catalogue of the scope, or nothing where the assignment formulation is to be used. */
    Optional<List<Column>> of(Scope scope, boolean priced, Budget budget) {
        if (run.options.formulation() == Formulation.ASSIGNMENT) {
            return Optional.empty();
        }
        int most = mostColumns(scope, priced);
        Key key = new Key(
                scope.limits(), scope.bounds().of(Kind.WIRING), scope.bounds().of(Kind.COST));
        if (!key.equals(lastKey) || (last.isEmpty() && most > lastMost)) {
            lastKey = null;
            last = Optional.empty();
            last = Catalogue.list(run.problem, scope.counting(), scope.limits(), scope.edges(), most, budget);
            lastKey = key;
            lastMost = most;
        }
        if (last.isEmpty() && run.options.formulation() == Formulation.CATALOGUE) {
            throw new Stopped(
                    "the catalogue of clusters does not fit in memory. Use --formulation auto, or narrow the clusters with --require 'balance<=2' or --size");
        }
        return last.filter(columns -> columns.size() <= most);
    }

    private int mostColumns(Scope scope, boolean priced) {
        long inMemory = Math.min(Integer.MAX_VALUE / 100, Runtime.getRuntime().maxMemory() / BYTES_PER_COLUMN);
        if (run.options.formulation() == Formulation.CATALOGUE) {
            return (int) inMemory;
        }
        // The assignment formulation suffers from many clusters far more than the catalogue does.
        long k = scope.limits().clusters().max();
        long worthwhile = run.engines.isChoco()
                ? MOST_FOR_CHOCO + 10 * k * k
                : priced
                        ? Math.min(MOST_PRICED, MOST_FOR_EACH_CLUSTER * k * k)
                        : Math.min(MOST_UNPRICED, MOST_FOR_EACH_CLUSTER * k);
        return (int) Math.min(inMemory, Math.max(worthwhile, k * scope.problem().items() / 2));
    }
}
