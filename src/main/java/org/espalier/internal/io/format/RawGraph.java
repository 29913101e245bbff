package org.espalier.internal.io.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.espalier.internal.io.syntax.InputLimits;
import org.espalier.internal.io.syntax.Row;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;
import org.jspecify.annotations.Nullable;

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
        SEMICOLONS,
        /** Espalier wrote the file, so two spellings are two ids. */
        EXACT,
        /** The format numbers its items, so as another file's edges it may mean that file's rows. */
        NUMBERED,
        /** A number as an edge's end is a place in the list of items, from 0. */
        POSITIONAL,
        /** No header says that the rows are edges. */
        GUESSED_EDGES,
        /** No flag says so, but the zeros of a matrix were taken for gaps. */
        ZEROS_AS_GAPS
    }

    private final Source source;
    private final List<Value> items = new ArrayList<>();
    private final List<Value> edges = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<Trait> traits = new HashSet<>();

    private @Nullable String key;
    private @Nullable Atlas atlas;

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

    /** The attribute of another file's items by which these edges name them, if the file says so. */
    public @Nullable String key() {
        return key;
    }

    /** The map that the items are the features of. */
    public @Nullable Atlas atlas() {
        return atlas;
    }

    void setKey(String attribute) {
        key = attribute;
    }

    void setAtlas(Atlas map) {
        atlas = map;
    }

    /** Adds the items from 1 to the count, as fields that may be filled further. */
    void addNumberedItems(Value count) {
        if (count.integer() < 1 || count.integer() > InputLimits.ITEMS) {
            throw count.error("the header counts " + count.integer() + " items; give from 1 to the limit of "
                    + InputLimits.ITEMS);
        }
        mark(Trait.NUMBERED, true);
        for (int item = 1, last = count.integer(); item <= last; item++) {
            addItem(
                    count.line(),
                    new LinkedHashMap<>(Map.of("id", Value.ofText(source, count.line(), String.valueOf(item)))));
        }
    }

    /** The id of the item that has this number, among {@linkplain #addNumberedItems numbered} ones. */
    Value numbered(Value number) {
        int item = number.integer();
        if (item < 1 || item > items.size()) {
            throw number.error("there is no item " + item + "; the header numbers the items from 1 to " + items.size());
        }
        return Value.ofText(source, number.line(), String.valueOf(item));
    }

    /** Refuses a file that holds another number of things than its header says. */
    void requireCount(int line, long stated, long found, String noun) {
        if (stated != found) {
            throw source.error(
                    line,
                    "the header counts " + Words.count(stated, noun) + ", but the file holds " + found
                            + (found < stated
                                    ? "; if it was cut short, copy it again, or else correct the count"
                                    : "; correct the count"));
        }
    }

    Value cell(Row row, int column) {
        return Value.ofText(source, row.line(), row.cell(column));
    }

    /** Warns of a drawing's groups, which are no items, and refuses an edge to one. */
    void leaveOutGroups(Set<String> groups) {
        if (groups.isEmpty()) {
            return;
        }
        for (Value edge : edges) {
            for (String end : List.of("source", "target")) {
                edge.find(end).map(Value::text).filter(groups::contains).ifPresent(group -> {
                    throw edge.error("an edge ends at " + Source.quote(group)
                            + ", which is a group and no item; attach the edge to an item inside the group");
                });
            }
        }
        warn(0, "a group is no item, so only the contents of these were read: " + Words.list(groups));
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
