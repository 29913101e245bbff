package org.espalier.internal.io.format;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.text.Decimals;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Position;

/** An instance as the attributes that every writer gives its items and edges. */
final class Attributes {
    private final Predicate<String> holds;
    private final Map<String, Boolean> free = new HashMap<>();
    private final boolean typed;
    private final boolean itemsWeighted;
    private final boolean edgesWeighted;

    /** An attribute that has its default everywhere is left out. */
    Attributes(Instance instance) {
        this(instance, name -> true);
    }

    /** @param holds whether the format can hold another attribute of this name */
    Attributes(Instance instance, Predicate<String> holds) {
        this.holds = holds;
        typed = instance.items().stream().anyMatch(item -> !item.type().equals(Item.DEFAULT_TYPE));
        itemsWeighted = instance.items().stream().anyMatch(item -> item.weight().compareTo(BigDecimal.ONE) != 0);
        edgesWeighted = instance.edges().stream().anyMatch(edge -> edge.weight().compareTo(BigDecimal.ONE) != 0);
    }

    static String text(Object value) {
        return value instanceof BigDecimal number ? Numbers.text(number) : value.toString();
    }

    /** All but the id, and but other attributes that would be read back in a role. Values are text or {@link BigDecimal}. */
    Map<String, Object> of(Item item) {
        Map<String, Object> attributes = inRoles(item);
        item.attributes().forEach((name, value) -> {
            if (isFree(name)) {
                attributes.put(name, value);
            }
        });
        return attributes;
    }

    /** Whether another attribute can be written under its own name. */
    boolean isFree(String name) {
        return free.computeIfAbsent(name, key -> holds.test(key) && !Role.reserves(key));
    }

    /** The label, type, weight, layer and position. */
    Map<String, Object> inRoles(Item item) {
        Map<String, Object> attributes = JsonWriter.object(
                "label",
                item.label(),
                "type",
                typed ? item.type() : null,
                "weight",
                itemsWeighted ? item.weight() : null,
                "layer",
                item.layer());
        Position position = item.position();
        if (position != null && Double.isFinite(position.x()) && Double.isFinite(position.y())) {
            attributes.put(position.geographic() ? "lon" : "x", Decimals.plain(BigDecimal.valueOf(position.x())));
            attributes.put(position.geographic() ? "lat" : "y", Decimals.plain(BigDecimal.valueOf(position.y())));
        }
        return attributes;
    }

    /** All but the ends. */
    Map<String, Object> of(Edge edge) {
        return JsonWriter.object("weight", edgesWeighted ? edge.weight() : null);
    }
}
