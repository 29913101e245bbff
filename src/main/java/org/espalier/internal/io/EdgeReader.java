package org.espalier.internal.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.espalier.internal.io.Columns.Column;
import org.espalier.internal.io.format.RawGraph;
import org.espalier.internal.io.format.Role;
import org.espalier.internal.io.syntax.InputLimits;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;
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
    private final List<Edge> edges = new ArrayList<>();
    private final List<Value> rowOfEdge = new ArrayList<>();
    private final Remark loops = new Remark("left out", "self-loop");
    private final Remark repeats = new Remark("merged", "repeated edge");
    private final Remark conflicts = new Remark("kept the lightest weight of", "repeated edge");

    /** One warning for all edges that were treated alike, at the line of the first. */
    private final class Remark {
        private final String done;
        private final String noun;
        private final List<String> cases = new ArrayList<>();
        private int line;

        Remark(String done, String noun) {
            this.done = done;
            this.noun = noun;
        }

        void add(Value row, Edge edge) {
            line = cases.isEmpty() ? row.line() : line;
            cases.add(edge.source() + "-" + edge.target());
        }

        void report() {
            if (!cases.isEmpty()) {
                warnings.add(graph.source()
                        .at(line, done + " " + Words.count(cases.size(), noun) + ": " + Words.list(cases)));
            }
        }
    }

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

    List<Edge> read(List<Item> items) {
        ItemNames names = new ItemNames(items);
        Numbers numbers = columns.numbers(options.decimal(), weight);
        Map<Long, Integer> placeOfPair = new HashMap<>();
        for (Value row : graph.edges()) {
            int from = names.index(end(row, source));
            int to = names.index(end(row, target));
            String fromId = items.get(from).id();
            String toId = items.get(to).id();
            if (from == to) {
                loops.add(row, Edge.of(fromId, toId, 0));
                continue;
            }
            Edge edge = new Edge(fromId, toId, columns.weight(row, weight, numbers, () -> describe(fromId, toId)));
            Integer earlier = placeOfPair.putIfAbsent(
                    (long) Math.min(from, to) * items.size() + Math.max(from, to), edges.size());
            if (earlier == null) {
                edges.add(edge);
                rowOfEdge.add(row);
            } else {
                repeat(earlier, edge, row);
            }
        }
        if (graph.has(RawGraph.Trait.DIRECTED)) {
            warnings.add(graph.source().at(0, "the graph is directed; the directions were ignored"));
        }
        List.of(loops, repeats, conflicts).forEach(Remark::report);
        return edges;
    }

    List<String> unusedNumbers() {
        return weight.exists() ? List.of() : columns.unusedNumbers();
    }

    private void repeat(int place, Edge edge, Value row) {
        Edge first = edges.get(place);
        if (first.weight().compareTo(edge.weight()) == 0) {
            boolean wayBack = !first.source().equals(edge.source());
            if (!(wayBack && (graph.has(RawGraph.Trait.MIRRORED) || graph.has(RawGraph.Trait.DIRECTED)))) {
                repeats.add(row, edge);
            }
        } else if (options.keepLightest()) {
            edges.set(
                    place,
                    new Edge(first.source(), first.target(), first.weight().min(edge.weight())));
            conflicts.add(row, edge);
        } else {
            throw row.error(describe(edge.source(), edge.target()) + " weighs " + Numbers.text(edge.weight())
                    + " here and " + Numbers.text(first.weight()) + " on line "
                    + rowOfEdge.get(place).line() + "; keep one, or give --keep-lightest");
        }
    }

    private Value end(Value row, Column column) {
        Value name = column.in(row);
        if (name == null) {
            throw row.error("an edge lacks an end; give each edge a 'source' and a 'target'");
        }
        return name;
    }

    private static String describe(String from, String to) {
        return "the edge from " + Source.quote(from) + " to " + Source.quote(to);
    }
}
