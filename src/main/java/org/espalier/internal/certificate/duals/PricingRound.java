package org.espalier.internal.certificate.duals;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.check.Multipliers;
import org.espalier.internal.certificate.check.Prices;
import org.espalier.internal.certificate.check.Pricing;
import org.espalier.internal.certificate.check.Selection;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.jspecify.annotations.Nullable;

/** One search under rounded duals. It keeps the cheapest cluster that starts with each item, if its reduced cost is negative. */
final class PricingRound implements Pricing.Finds {
    private static final int STEPS_BETWEEN_CHECKS = 1_024;

    @SuppressWarnings("ArrayRecordComponent")
    private record Found(Selection kind, int[] items) {}

    private final Prices prices;
    private final long patience;
    private final Budget budget;
    private final long[] least;
    private final long[] steps;
    private final @Nullable Found[] cheapest;
    private boolean whole = true;

    /** The search from one item is cut short after so many steps. */
    PricingRound(Pricing pricing, Prices prices, long patience, Budget budget) {
        this.prices = prices;
        this.patience = patience;
        this.budget = budget;
        least = new long[prices.rules.problem.items()];
        steps = new long[least.length];
        cheapest = new Found[least.length];
        pricing.searchAll(prices, this);
    }

    @Override
    public long cutoff(int first) {
        if (++steps[first] % STEPS_BETWEEN_CHECKS == 0) {
            GaveUpException.ifSpent(budget, "duals were found");
        }
        whole &= steps[first] <= patience;
        return steps[first] <= patience ? least[first] : Long.MIN_VALUE;
    }

    @Override
    public void offer(Selection cluster, long reducedCost) {
        int[] items = new int[cluster.size()];
        Arrays.setAll(items, cluster::member);
        least[items[0]] = reducedCost;
        cheapest[items[0]] = new Found(cluster, items);
    }

    List<ProofColumn> columns(BoxProgram program) {
        return Arrays.stream(cheapest)
                .filter(Objects::nonNull)
                .flatMap(found -> program.column(found.kind(), found.items()).stream())
                .toList();
    }

    /**
     * The duals, lowered until no cluster has a negative reduced cost; or none if the search was cut short. Every cluster
     * gains the k-th lowest reduced cost through its layer, and the rest through its first item.
     */
    Optional<Prices> repaired() {
        if (!whole) {
            return Optional.empty();
        }
        Multipliers given = prices.multipliers;
        long shared = Arrays.stream(least)
                .sorted()
                .skip(Math.max(0, prices.rules.problem.clusters().max() - 1))
                .findFirst()
                .orElse(0);
        long[] items = given.items().clone();
        Arrays.setAll(items, item -> items[item] + Math.min(0, least[item] - shared));
        long[] layers = Arrays.stream(given.layers()).map(dual -> dual + shared).toArray();
        return Optional.of(new Prices(
                prices.rules,
                prices.subcase,
                new Multipliers(items, layers, given.rates(), given.earlier(), given.edges())));
    }
}
