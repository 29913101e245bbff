package org.espalier.problem;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * One kind of cluster: a layer of a layered model, or one of a model's groups.
 *
 * @param name unique in its model; items are pinned by it
 * @param clusters how many clusters are of this kind
 * @param targetRanges the wanted numbers of items of each type in such a cluster
 * @param size the allowed numbers of its items, beside the model's
 * @param weight its allowed total item weights, beside the model's
 * @param totals its allowed totals of other attributes, beside the model's
 */
public record Layer(
        String name,
        Range clusters,
        Map<String, Range> targetRanges,
        Range size,
        Range weight,
        Map<String, Range> totals) {
    /** Copies the maps, and refuses a target that is not in whole numbers of 0 or more. */
    public Layer {
        targetRanges = Targets.checked(targetRanges);
        totals = Collections.unmodifiableMap(new TreeMap<>(totals));
    }

    /** Makes a layer with one count for each type, and with no ranges of its own. */
    public Layer(String name, Range clusters, Map<String, Integer> target) {
        this(name, clusters, Targets.ranges(target), Range.ANY, Range.ANY, Map.of());
    }

    /**
     * Returns the wanted number of items of each type.
     *
     * @throws IllegalStateException if the target has a range; {@link #targetRanges()} has it
     */
    public Map<String, Integer> target() {
        return Targets.counts(targetRanges);
    }

    /** Returns this layer with another target. */
    public Layer withTargetRanges(Map<String, Range> target) {
        return new Layer(name, clusters, target, size, weight, totals);
    }
}
