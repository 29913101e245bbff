package org.espalier.internal.io.format;

import java.math.BigDecimal;
import java.util.Map;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.text.Decimals;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Position;

/** An instance as the attributes that every writer gives its items and edges. */
final class Attributes {
    private final boolean typed;
    private final boolean itemsWeighted;
    private final boolean edgesWeighted;

    /** An attribute that has its default everywhere is left out. */
    Attributes(Instance instance) {
        typed = instance.items().stream().anyMatch(item -> !item.type().equals(Item.DEFAULT_TYPE));
        itemsWeighted = instance.items().stream().anyMatch(item -> item.weight().compareTo(BigDecimal.ONE) != 0);
        edgesWeighted = instance.edges().stream().anyMatch(edge -> edge.weight().compareTo(BigDecimal.ONE) != 0);
    }

    static String text(Object value) {
        return value instanceof BigDecimal number ? Numbers.text(number) : value.toString();
    }

    /** All but the id. Values are text or {@link BigDecimal}. */
    Map<String, Object> of(Item item) {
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
