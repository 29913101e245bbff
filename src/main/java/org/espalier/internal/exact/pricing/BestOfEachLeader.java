package org.espalier.internal.exact.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps, for each leader, the cluster with the lowest reduced cost, if that is negative. */
final class BestOfEachLeader implements Pricer.Sink {
    private final long[] least;
    private final @Nullable Pattern[] best;

    BestOfEachLeader(Question question) {
        least = new long[question.problem.items()];
        best = new Pattern[least.length];
    }

    @Override
    public long cutoff(int leader) {
        return least[leader] - 1;
    }

    @Override
    public void offer(int leader, Pattern pattern, long reducedCost) {
        if (reducedCost < least[leader]) {
            least[leader] = reducedCost;
            best[leader] = pattern;
        }
    }

    List<Pattern> patterns() {
        return Arrays.stream(best).filter(Objects::nonNull).toList();
    }

    /**
     * The scaled Lagrangian bound, after a whole search. A solution's clusters have different leaders, so their reduced costs
     * add up to at least the lowest of these. Since none of these is positive, a solution that uses some cluster exceeds
     * the bound by at least that cluster's reduced cost.
     */
    long bound(WholeDuals duals) {
        long[] sorted = least.clone();
        Arrays.sort(sorted);
        long bound = duals.base;
        for (int i = 0; i < duals.question.limits.clusters().max() && bound > -WholeDuals.INFINITE / 2; i++) {
            bound += sorted[i];
        }
        // The sum was left unfinished where it might overflow. No sum of costs is negative, so that is still a bound.
        return bound;
    }
}
