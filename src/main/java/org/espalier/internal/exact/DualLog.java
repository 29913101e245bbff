package org.espalier.internal.exact;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;

/** The duals that a search has found for whole boxes, from which a certificate's proof can start. Threads may share it. */
public final class DualLog {
    private static final int MOST = 500;

    /**
     * The best duals for the least of one sum, in its own units. Each cut edge counts half at either end.
     *
     * @param ofCount the dual of the number of clusters
     * @param clusters those with low reduced costs, each with the earlier cluster that it is matched with
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Logged(double[] ofItems, double ofCount, double[] ofEarlier, List<Matched> clusters) {}

    @SuppressWarnings("ArrayRecordComponent")
    public record Matched(int[] items, int match) {}

    // By the minimised sum and the other bounds. A record as the key would cost every short run the linking of its
    // methods.
    private final Map<Map.Entry<Criterion, Bounds>, Logged> newest = new ConcurrentHashMap<>();

    public void put(Criterion minimised, Bounds box, Logged duals) {
        if (newest.size() < MOST) {
            newest.put(Map.entry(minimised, box.without(minimised)), duals);
        }
    }

    public void putAll(DualLog other) {
        newest.putAll(other.newest);
    }

    /** The duals for a box with the same bounds on all other criteria. */
    public Optional<Logged> of(Criterion minimised, Bounds box) {
        return Optional.ofNullable(newest.get(Map.entry(minimised, box.without(minimised))));
    }
}
