package org.espalier.internal.exact.enumeration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.internal.exact.cluster.Column;
import org.espalier.internal.model.Interval;

/** Lists every partition into the clusters of a catalogue. Sets of items are masks, so there are at most 31 items. */
final class Partitions {
    private static final int VISITS_PER_PARTITION = 50;

    private final List<List<Integer>> setsLedBy;
    private final Interval clusters;
    private final int most;
    private final int[] clusterOf;
    private final List<int[]> found = new ArrayList<>();
    private long visits;

    private Partitions(int items, List<Column> columns, Interval clusters, int most) {
        this.clusters = clusters;
        this.most = most;
        clusterOf = new int[items];
        setsLedBy = Stream.<List<Integer>>generate(ArrayList::new).limit(items).toList();
        columns.stream()
                .map(column ->
                        Arrays.stream(column.items()).map(item -> 1 << item).sum())
                .distinct()
                .forEach(
                        set -> setsLedBy.get(Integer.numberOfTrailingZeros(set)).add(set));
    }

    /** Each item's cluster in each partition, or nothing if they are more than allowed or take as long to find. */
    static Optional<List<int[]>> of(int items, List<Column> columns, Interval clusters, int most) {
        Partitions partitions = new Partitions(items, columns, clusters, most);
        return partitions.cover((1 << items) - 1, 0) ? Optional.of(partitions.found) : Optional.empty();
    }

    private boolean cover(int free, int made) {
        if (free == 0 && clusters.contains(made)) {
            found.add(clusterOf.clone());
        }
        if (free == 0 || made == clusters.max() || made + Integer.bitCount(free) < clusters.min()) {
            return found.size() <= most;
        }
        for (int set : setsLedBy.get(Integer.numberOfTrailingZeros(free))) {
            if ((set & ~free) == 0) {
                for (int rest = set; rest != 0; rest &= rest - 1) {
                    clusterOf[Integer.numberOfTrailingZeros(rest)] = made;
                }
                if (++visits > (long) VISITS_PER_PARTITION * most || !cover(free & ~set, made + 1)) {
                    return false;
                }
            }
        }
        return true;
    }
}
