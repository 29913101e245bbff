package org.espalier.problem;

import java.math.BigDecimal;
import org.espalier.internal.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A vertex of an instance.
 *
 * @param id unique in its instance
 * @param label a name to show; a unique one may stand for the id in a model or a solution
 * @param type what the target counts
 * @param weight zero or more
 * @param layer the layer that the item is pinned to, where the model has layers
 * @param position where the item is drawn
 */
public record Item(
        String id,
        @Nullable String label,
        String type,
        BigDecimal weight,
        @Nullable String layer,
        @Nullable Position position) {
    /** The type of every item of an instance without types. */
    public static final String DEFAULT_TYPE = "item";

    /** Refuses a negative weight. */
    public Item {
        if (weight.signum() < 0) {
            throw new InputException(
                    "item '" + id + "' has the negative weight " + weight + "; give a weight of 0 or more");
        }
        weight = Decimals.plain(weight);
    }

    /** Returns an item of weight 1, without label, layer or position. */
    public static Item of(String id, String type) {
        return new Item(id, null, type, BigDecimal.ONE, null, null);
    }

    /** Returns this item with another weight. */
    public Item withWeight(BigDecimal newWeight) {
        return new Item(id, label, type, newWeight, layer, position);
    }

    /** Returns this item pinned to a layer. */
    public Item withLayer(String newLayer) {
        return new Item(id, label, type, weight, newLayer, position);
    }
}
