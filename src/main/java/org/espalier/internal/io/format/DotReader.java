package org.espalier.internal.io.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.espalier.internal.io.syntax.Cursor;
import org.espalier.internal.io.syntax.InputLimits;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.jspecify.annotations.Nullable;

/** Graphviz's DOT language, with default attributes, chains of edges and subgraphs. */
public final class DotReader {
    private final Source source;
    private final Cursor cursor;
    private final RawGraph graph;
    private final Map<String, Map<String, Value>> nodes = new LinkedHashMap<>();
    private final Set<String> declared = new HashSet<>();
    // In a strict graph an edge is known by its ends, and otherwise by its ends and its key, if it has one.
    private final Map<List<String>, Value> namedEdges = new HashMap<>();
    private final Map<String, String> spellingOfNode = new HashMap<>();
    private final boolean verbatim;
    private boolean spellingsCollide;
    private boolean strict;
    private boolean directed;

    /** A name, and its spelling with every backslash. Only a bare one can be a keyword. */
    private record Token(Value value, String spelling, boolean bare) {
        boolean is(String keyword) {
            return bare && value.spelling().equalsIgnoreCase(keyword);
        }
    }

    /** A graph or subgraph. One that is opened again under its name still has its defaults and its nodes. */
    private static final class Scope {
        final @Nullable Scope outer;
        final int depth;
        final Map<String, Value> nodeDefaults = new LinkedHashMap<>();
        final Map<String, Value> edgeDefaults = new LinkedHashMap<>();
        final Map<String, Value> members = new LinkedHashMap<>();
        final Map<String, Scope> subgraphs = new HashMap<>();

        Scope(@Nullable Scope outer) {
            this.outer = outer;
            depth = outer == null ? 0 : outer.depth + 1;
        }

        /** A fresh map of the defaults that hold here now. */
        Map<String, Value> defaults(Function<Scope, Map<String, Value>> own) {
            Map<String, Value> all = outer == null ? new LinkedHashMap<>() : outer.defaults(own);
            all.putAll(own.apply(this));
            return all;
        }
    }

    private DotReader(Source source, boolean verbatim) {
        this.source = source;
        this.verbatim = verbatim;
        cursor = new Cursor(source);
        graph = new RawGraph(source);
    }

    /** Writers double a backslash, so two are read as one, unless that would join two nodes that Graphviz keeps apart. */
    public static RawGraph read(Source source) {
        DotReader reader = new DotReader(source, false);
        reader.document();
        if (reader.spellingsCollide) {
            reader = new DotReader(source, true);
            reader.document();
        }
        reader.addItems();
        return reader.graph;
    }

    /** A node that only edges name, in another spelling of an id, is that item. */
    private void addItems() {
        UnaryOperator<String> identity = Names.identity(nodes.keySet());
        Set<String> known = declared.stream().map(identity).collect(Collectors.toCollection(HashSet::new));
        nodes.forEach((id, attributes) -> {
            if (declared.contains(id) || known.add(identity.apply(id))) {
                graph.addItem(Objects.requireNonNull(attributes.get("id")).line(), attributes);
            }
        });
    }

    private void document() {
        Token kind = token();
        strict = kind.is("strict");
        kind = strict ? token() : kind;
        if (!kind.is("graph") && !kind.is("digraph")) {
            throw kind.value()
                    .error(
                            "a DOT file starts with 'graph' or 'digraph'; correct it, or name the file's format with --format");
        }
        directed = kind.is("digraph");
        graph.mark(RawGraph.Trait.DIRECTED, directed);
        namedBlock(new Scope(null));
        cursor.skipSpace();
        if (!cursor.atEnd()) {
            throw cursor.expected("DOT", "the end of the file after one graph");
        }
        // Graphviz spells "no label" as \N.
        nodes.values()
                .forEach(node -> node.entrySet()
                        .removeIf(field -> field.getKey().equals("label")
                                && field.getValue().spelling().equals("\\N")));
    }

    /** Returns a view of the block's nodes, since a later part of the same statement may add to them. */
    private Collection<Value> namedBlock(Scope outer) {
        Scope scope = sees("{")
                ? new Scope(outer)
                : outer.subgraphs.computeIfAbsent(token().spelling(), name -> new Scope(outer));
        require("{");
        source.requireNesting(scope.depth, cursor.line());
        while (!take("}")) {
            if (!take(";")) {
                statement(scope);
            }
        }
        return scope.members.values();
    }

    private void statement(Scope scope) {
        Token first = sees("{") ? null : token();
        if (first != null && (first.is("node") || first.is("edge") || first.is("graph"))) {
            (first.is("node")
                            ? scope.nodeDefaults
                            : first.is("edge") ? scope.edgeDefaults : new HashMap<String, Value>())
                    .putAll(attributes());
            return;
        }
        if (first != null && take("=")) {
            token();
            return;
        }
        List<Collection<Value>> chain = new ArrayList<>(List.of(operand(first, scope)));
        while (sees("--") || sees("->")) {
            graph.mark(RawGraph.Trait.DIRECTED, !cursor.take("--") && cursor.take("->"));
            chain.add(operand(sees("{") ? null : token(), scope));
        }
        Map<String, Value> given = attributes();
        // Graphviz ignores attributes that follow a subgraph.
        if (chain.size() == 1 && first != null && !first.is("subgraph")) {
            for (Value id : chain.get(0)) {
                Objects.requireNonNull(nodes.get(id.text())).putAll(given);
                declared.add(id.text());
            }
        }
        Map<String, Value> attributes = scope.defaults(inner -> inner.edgeDefaults);
        attributes.putAll(given);
        for (int i = 1; i < chain.size(); i++) {
            if ((long) chain.get(i - 1).size() * chain.get(i).size() > InputLimits.EDGES) {
                throw source.error(
                        cursor.line(),
                        "this makes more than the limit of " + InputLimits.EDGES + " edges; split the graph");
            }
            for (Value from : chain.get(i - 1)) {
                chain.get(i).forEach(to -> edge(from, to, attributes, given));
            }
        }
    }

    /** An edge that is named again takes the attributes that are given with it, and not the defaults. */
    private void edge(Value from, Value to, Map<String, Value> attributes, Map<String, Value> given) {
        Value key = given.get("key");
        if (!strict && key == null) {
            graph.addEdge(from, to, attributes);
            return;
        }
        String name = strict || key == null ? "" : key.spelling();
        boolean inOrder = directed || from.text().compareTo(to.text()) < 0;
        List<String> identity = inOrder ? List.of(from.text(), to.text(), name) : List.of(to.text(), from.text(), name);
        Value earlier = namedEdges.get(identity);
        if (earlier == null) {
            graph.addEdge(from, to, attributes);
            namedEdges.put(identity, graph.edges().get(graph.edges().size() - 1));
        } else {
            given.forEach((attribute, value) -> {
                if (!attribute.equals("source") && !attribute.equals("target")) {
                    earlier.fields().put(attribute, value);
                }
            });
        }
    }

    /** The nodes of a subgraph, or a list of nodes that starts with the token. */
    private Collection<Value> operand(@Nullable Token first, Scope scope) {
        if (first == null || first.is("subgraph")) {
            return namedBlock(scope);
        }
        List<Value> ids = new ArrayList<>(List.of(node(first, scope)));
        while (take(",")) {
            ids.add(node(token(), scope));
        }
        return ids;
    }

    private Value node(Token name, Scope scope) {
        Value id = name.value();
        if (name.spelling().contains("\\")) {
            spellingsCollide |= !spellingOfNode
                    .computeIfAbsent(id.text(), text -> name.spelling())
                    .equals(name.spelling());
        }
        // Ports say only where an edge touches the node.
        while (take(":")) {
            token();
        }
        if (!nodes.containsKey(id.text())) {
            Map<String, Value> attributes = scope.defaults(inner -> inner.nodeDefaults);
            attributes.put("id", id);
            nodes.put(id.text(), attributes);
        }
        // The whole graph, at depth 1, is never an end of an edge.
        for (Scope holder = scope; holder != null && holder.depth > 1; holder = holder.outer) {
            holder.members.putIfAbsent(id.text(), id);
        }
        return id;
    }

    private Map<String, Value> attributes() {
        Map<String, Value> attributes = new LinkedHashMap<>();
        while (take("[")) {
            while (!take("]")) {
                if (!take(",") && !take(";")) {
                    String name = token().value().text();
                    require("=");
                    attributes.put(name, token().value());
                }
            }
        }
        // In DOT, 'id' names an element of the drawing.
        attributes.remove("id");
        return attributes;
    }

    private Token token() {
        cursor.skipSpace();
        int line = cursor.line();
        StringBuilder text = new StringBuilder();
        boolean bare = false;
        boolean inQuotes = cursor.take("\"");
        if (inQuotes) {
            quoted(text, line);
            while (take("+")) {
                require("\"");
                quoted(text, line);
            }
        } else if (cursor.take("<")) {
            markup(text, line);
        } else {
            bare = true;
            text.append(!cursor.sees("--") && !cursor.sees("->") && cursor.take("-") ? "-" : "");
            text.append(cursor.takeWhile(c ->
                    c == '_' || c == '.' || Character.isLetterOrDigit(c) || (c > 0xa0 && !Character.isWhitespace(c))));
            // Graphviz has no exponents, but other tools write them.
            if (Numbers.isPlain(text + "0")
                    && !Numbers.isPlain(text.toString())
                    && !cursor.sees("--")
                    && !cursor.sees("->")) {
                text.append(cursor.takeWhile(c -> c == '-' || c == '+' || Character.isDigit(c)));
            }
            if (text.isEmpty()) {
                throw cursor.expected("DOT", "a name or a closing bracket");
            }
        }
        String spelling = text.toString();
        return new Token(
                Value.ofText(source, line, inQuotes && !verbatim ? spelling.replace("\\\\", "\\") : spelling),
                spelling,
                bare);
    }

    private void quoted(StringBuilder text, int line) {
        for (char c = cursor.next("quoted text", line); c != '"'; c = cursor.next("quoted text", line)) {
            if (c != '\\') {
                text.append(c);
            } else if (cursor.sees("\r") || cursor.sees("\n")) {
                if (cursor.next("quoted text", line) == '\r' && cursor.sees("\n")) {
                    cursor.next("quoted text", line);
                }
            } else {
                text.append(cursor.take("\"") ? "\"" : cursor.take("\\") ? "\\\\" : "\\");
            }
        }
    }

    private void markup(StringBuilder text, int line) {
        for (int depth = 1; ; ) {
            char c = cursor.next("HTML label", line);
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            if (depth == 0) {
                return;
            }
            text.append(c);
        }
    }

    private boolean sees(String symbol) {
        cursor.skipSpace();
        return cursor.sees(symbol);
    }

    private boolean take(String symbol) {
        return sees(symbol) && cursor.take(symbol);
    }

    private void require(String symbol) {
        if (!take(symbol)) {
            throw cursor.expected("DOT", "'" + symbol + "'");
        }
    }
}
