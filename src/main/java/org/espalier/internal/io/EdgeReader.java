package org.espalier.internal.io;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.espalier.internal.io.Columns.Column;
import org.espalier.internal.io.format.RawGraph;
import org.espalier.internal.io.format.Role;
import org.espalier.internal.io.syntax.InputLimits;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.Edge;
import org.espalier.problem.Item;

/** Makes a simple undirected graph of what a file says about edges, and reports each step away from the file. */
final class EdgeReader {
    private final RawGraph graph;
    private final ReadOptions options;
    private final List<String> warnings;
    private final Columns columns;
    private final Column source;
    private final Column target;
    private final Column weight;

    EdgeReader(RawGraph graph, ReadOptions options, List<String> warnings) {
        this.graph = graph;
        this.options = options;
        this.warnings = warnings;
        columns = new Columns(graph, graph.edges(), "edge");
        source = columns.find(Role.SOURCE);
        target = columns.find(Role.TARGET);
        weight = columns.find(Role.EDGE_WEIGHT, options.edgeWeight(), "--edge-weight");
        if (weight.exists() && options.edgeWeight() == null) {
            Column rival = columns.find(Role.EDGE_WEIGHT);
            if (rival.exists()) {
                warnings.add(graph.source()
                        .at(
                                0,
                                "the edge weights were taken from " + Source.quote(weight.name()) + ", not from "
                                        + Source.quote(rival.name()) + "; choose with --edge-weight"));
            }
        }
    }

    /** An item for each name that the edges use, in the order of first use. */
    List<Value> impliedItems() {
        Map<String, Value> items = new LinkedHashMap<>();
        for (Value row : graph.edges()) {
            for (Value name : List.of(end(row, source), end(row, target))) {
                items.computeIfAbsent(name.text(), id -> Value.ofFields(row.source(), row.line(), Map.of("id", name)));
                if (items.size() > InputLimits.ITEMS) {
                    throw row.error(
                            "the edges name more than the limit of " + InputLimits.ITEMS + " items; split the graph");
                }
            }
        }
        if (!graph.has(RawGraph.Trait.EXACT)) {
            mergeSpellings(items);
        }
        Map<String, String> spellings = new HashMap<>();
        for (Map.Entry<String, Value> item : items.entrySet()) {
            String other = spellings.put(Names.loose(item.getKey()).toLowerCase(Locale.ROOT), item.getKey());
            if (other != null) {
                warnings.add(item.getValue()
                        .at(Source.quote(item.getKey()) + " and " + Source.quote(other)
                                + " count as two items; if they are one, spell them alike"));
                break;
            }
        }
        return List.copyOf(items.values());
    }

    /** Where one id is spelled in two ways, every id gets the usual spelling: composed accents, and 3 for 3.0. */
    private static void mergeSpellings(Map<String, Value> items) {
        UnaryOperator<String> identity = Names.identity(items.keySet());
        Map<String, Value> merged = new LinkedHashMap<>();
        items.forEach((id, row) -> merged.putIfAbsent(identity.apply(id), row));
        if (merged.size() < items.size()) {
            items.clear();
            merged.forEach((id, row) -> items.put(
                    id,
                    Value.ofFields(
                            row.source(), row.line(), Map.of("id", Value.ofText(row.source(), row.line(), id)))));
        }
    }

    /** Each name that the edges use, as often as they use it. */
    Stream<Value> ends() {
        return graph.edges().stream().flatMap(row -> Stream.of(end(row, source), end(row, target)));
    }

    /** @param place finds the item that an end names */
    List<Edge> read(List<Item> items, ToIntFunction<Value> place, List<Caveat> caveats) {
        Numbers numbers = columns.numbers(options.decimal(), weight);
        boolean directed = graph.has(RawGraph.Trait.DIRECTED);
        SimpleEdges edges = new SimpleEdges(directed || graph.has(RawGraph.Trait.MIRRORED), options);
        EdgeRemark loops = new EdgeRemark();
        for (Value row : graph.edges()) {
            int from = place.applyAsInt(end(row, source));
            int to = place.applyAsInt(end(row, target));
            String fromId = items.get(from).id();
            String toId = items.get(to).id();
            if (from == to) {
                loops.add(row, Edge.of(fromId, toId, 0));
            } else {
                edges.add(
                        (long) Math.min(from, to) * items.size() + Math.max(from, to),
                        new Edge(fromId, toId, columns.weight(row, weight, numbers, () -> describe(fromId, toId))),
                        row);
            }
        }
        if (directed) {
            warnings.add(graph.source().at(0, "the graph is directed; the directions were ignored"));
        }
        loops.say("left out", "self-loop", "").ifPresent(warnings::add);
        return edges.merge(warnings, caveats);
    }

    List<String> unusedNumbers() {
        return weight.exists() ? List.of() : columns.unusedNumbers();
    }

    private Value end(Value row, Column column) {
        Value name = column.in(row);
        if (name == null) {
            throw row.error("an edge lacks an end; give each edge a 'source' and a 'target'");
        }
        return name;
    }

    static String describe(String from, String to) {
        return "the edge from " + Source.quote(from) + " to " + Source.quote(to);
    }
}
