package org.espalier.internal.io.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.espalier.internal.io.syntax.InputLimits;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;

/** What a file says about a graph, before anything is checked: items and edges as objects of attributes. */
public final class RawGraph {
    /** What a format, or a file, implies for the meaning of its contents. */
    public enum Trait {
        /** The file says that its edges have a direction. */
        DIRECTED,
        /** An edge may be listed from both its ends. */
        MIRRORED,
        /** The items are whatever the edges name. */
        EDGES_ONLY,
        /** Attributes are columns that people named, so the usual other names count too. */
        TABLE,
        /** The file has semicolons, as it does where a point groups thousands. */
        SEMICOLONS
    }

    private final Source source;
    private final List<Value> items = new ArrayList<>();
    private final List<Value> edges = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<Trait> traits = new HashSet<>();

    RawGraph(Source source) {
        this.source = source;
        if (source.encodingGuessed()) {
            warn(0, Source.GUESSED + "; if names look wrong, give --encoding");
        }
    }

    public Source source() {
        return source;
    }

    public List<Value> items() {
        return items;
    }

    public List<Value> edges() {
        return edges;
    }

    public List<String> warnings() {
        return warnings;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    void mark(Trait trait, boolean holds) {
        if (holds) {
            traits.add(trait);
        }
    }

    void warn(int line, String message) {
        warnings.add(source.at(line, message));
    }

    void addItem(Value item) {
        add(items, item, InputLimits.ITEMS, "items");
    }

    void addItem(int line, Map<String, Value> attributes) {
        addItem(Value.ofFields(source, line, attributes));
    }

    void addEdge(Value edge) {
        add(edges, edge, InputLimits.EDGES, "edges");
    }

    void addEdge(Value from, Value to, Map<String, Value> attributes) {
        Map<String, Value> fields = new LinkedHashMap<>(attributes);
        fields.put("source", from);
        fields.put("target", to);
        addEdge(Value.ofFields(source, to.line(), fields));
    }

    private static void add(List<Value> list, Value element, int limit, String what) {
        if (list.size() == limit) {
            throw element.error("the graph has more than the limit of " + limit + " " + what + "; split it");
        }
        list.add(element);
    }
}
