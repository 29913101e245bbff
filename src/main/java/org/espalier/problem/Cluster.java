package org.espalier.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One cluster of a solution.
 *
 * @param items the ids of its items
 * @param layer the name of its layer, where the model has layers
 */
public record Cluster(List<String> items, @Nullable String layer) {
    /** Copies the items. */
    public Cluster {
        items = List.copyOf(items);
    }

    /** Returns a cluster without a layer. */
    public static Cluster of(String... items) {
        return new Cluster(List.of(items), null);
    }
}
