package org.espalier.problem;

import java.util.Map;

/**
 * One layer of a layered model.
 *
 * @param name unique in its model; items are pinned by it
 * @param clusters how many clusters the layer has
 * @param target the wanted number of items of each type in a cluster of the layer
 */
public record Layer(String name, Range clusters, Map<String, Integer> target) {
    /** Copies the target, and refuses a negative count. */
    public Layer {
        target = Model.checkedTarget(target);
    }
}
