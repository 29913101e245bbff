package org.espalier.internal.exact.pricing;

import java.util.List;
import org.espalier.internal.exact.Effort;

/** Scans a list that holds every cluster which a useful solution could have. */
record ListPricer(List<Pattern> patterns) implements Pricer {
    private static final int TICKS_PER_PATTERN = 30;

    @Override
    public boolean search(WholeDuals duals, Sink sink, long patience, Effort effort) {
        for (Pattern pattern : patterns) {
            long cost = duals.reducedCost(pattern);
            if (cost <= sink.cutoff(pattern.items[0])) {
                sink.offer(pattern.items[0], pattern, cost);
            }
        }
        effort.spend((long) TICKS_PER_PATTERN * patterns.size());
        return true;
    }
}
