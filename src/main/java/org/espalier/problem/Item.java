package org.espalier.problem;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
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
 * @param position where the item is drawn, and what a straight metric measures from
 * @param attributes its other numbers, each zero or more, for a model's {@code totals}
 */
public record Item(
        String id,
        @Nullable String label,
        String type,
        BigDecimal weight,
        @Nullable String layer,
        @Nullable Position position,
        Map<String, BigDecimal> attributes) {
    /** The type of every item of an instance without types. */
    public static final String DEFAULT_TYPE = "item";

    /** Makes an item without other attributes. */
    public Item(
            String id,
            @Nullable String label,
            String type,
            BigDecimal weight,
            @Nullable String layer,
            @Nullable Position position) {
        this(id, label, type, weight, layer, position, Map.of());
    }

    /** Refuses a negative weight or attribute. */
    public Item {
        if (weight.signum() < 0) {
            throw new InputException(
                    "item '" + id + "' has the negative weight " + weight + "; give a weight of 0 or more");
        }
        weight = Decimals.plain(weight);
        Map<String, BigDecimal> plain = new TreeMap<>();
        attributes.forEach((name, value) -> {
            if (value.signum() < 0) {
                throw new InputException(
                        "item '" + id + "' has the negative " + name + " " + value + "; give a number of 0 or more");
            }
            plain.put(name, Decimals.plain(value));
        });
        attributes = plain.isEmpty() ? Map.of() : Collections.unmodifiableMap(plain);
    }

    /** Returns an item of weight 1, without label, layer or position. */
    public static Item of(String id, String type) {
        return new Item(id, null, type, BigDecimal.ONE, null, null);
    }

    /** Returns this item with another weight. */
    public Item withWeight(BigDecimal newWeight) {
        return new Item(id, label, type, newWeight, layer, position, attributes);
    }

    /** Returns this item pinned to a layer. */
    public Item withLayer(String newLayer) {
        return new Item(id, label, type, weight, newLayer, position, attributes);
    }

    /** Returns this item with one more attribute, or another value for it. */
    public Item withAttribute(String name, BigDecimal value) {
        Map<String, BigDecimal> more = new TreeMap<>(attributes);
        more.put(name, value);
        return new Item(id, label, type, weight, layer, position, more);
    }
}
