package org.espalier.internal.io.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.espalier.internal.io.syntax.Cursor;
import org.espalier.internal.io.syntax.InputLimits;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.jspecify.annotations.Nullable;

/** Graphviz's DOT language, with default attributes, chains of edges and subgraphs. */
public final class DotReader {
    private final Source source;
    private final Cursor cursor;
    private final RawGraph graph;
    private final Map<String, Map<String, Value>> nodes = new HashMap<>();

    /** A name. Only a bare one can be a keyword. */
    private record Token(Value value, boolean bare) {
        boolean is(String keyword) {
            return bare && value.spelling().equalsIgnoreCase(keyword);
        }
    }

    /** The default attributes in a pair of braces, and the nodes that are named there. */
    private record Scope(
            int depth, Map<String, Value> nodeDefaults, Map<String, Value> edgeDefaults, Map<String, Value> members) {
        Scope inner() {
            return new Scope(
                    depth + 1,
                    new LinkedHashMap<>(nodeDefaults),
                    new LinkedHashMap<>(edgeDefaults),
                    new LinkedHashMap<>());
        }
    }

    private DotReader(Source source) {
        this.source = source;
        cursor = new Cursor(source);
        graph = new RawGraph(source);
    }

    public static RawGraph read(Source source) {
        DotReader reader = new DotReader(source);
        reader.document();
        return reader.graph;
    }

    private void document() {
        Token kind = token();
        kind = kind.is("strict") ? token() : kind;
        if (!kind.is("graph") && !kind.is("digraph")) {
            throw kind.value()
                    .error(
                            "a DOT file starts with 'graph' or 'digraph'; correct it, or name the file's format with --format");
        }
        graph.mark(RawGraph.Trait.DIRECTED, kind.is("digraph"));
        namedBlock(new Scope(0, Map.of(), Map.of(), new LinkedHashMap<>()));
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

    private List<Value> namedBlock(Scope outer) {
        if (!sees("{")) {
            token();
        }
        require("{");
        Scope scope = outer.inner();
        source.requireNesting(scope.depth(), cursor.line());
        while (!take("}")) {
            if (!take(";")) {
                statement(scope);
            }
        }
        outer.members().putAll(scope.members());
        return List.copyOf(scope.members().values());
    }

    private void statement(Scope scope) {
        Token first = sees("{") ? null : token();
        if (first != null && (first.is("node") || first.is("edge") || first.is("graph"))) {
            (first.is("node")
                            ? scope.nodeDefaults()
                            : first.is("edge") ? scope.edgeDefaults() : new HashMap<String, Value>())
                    .putAll(attributes());
            return;
        }
        if (first != null && take("=")) {
            token();
            return;
        }
        List<List<Value>> chain = new ArrayList<>(List.of(operand(first, scope)));
        while (sees("--") || sees("->")) {
            graph.mark(RawGraph.Trait.DIRECTED, !cursor.take("--") && cursor.take("->"));
            chain.add(operand(sees("{") ? null : token(), scope));
        }
        Map<String, Value> given = attributes();
        if (chain.size() == 1) {
            chain.get(0)
                    .forEach(id -> Objects.requireNonNull(nodes.get(id.text())).putAll(given));
        }
        Map<String, Value> attributes = new LinkedHashMap<>(scope.edgeDefaults());
        attributes.putAll(given);
        for (int i = 1; i < chain.size(); i++) {
            if ((long) chain.get(i - 1).size() * chain.get(i).size() > InputLimits.EDGES) {
                throw source.error(
                        cursor.line(),
                        "this makes more than the limit of " + InputLimits.EDGES + " edges; split the graph");
            }
            for (Value from : chain.get(i - 1)) {
                chain.get(i).forEach(to -> graph.addEdge(from, to, attributes));
            }
        }
    }

    /** The nodes of a subgraph, or a list of nodes that starts with the token. */
    private List<Value> operand(@Nullable Token first, Scope scope) {
        if (first == null || first.is("subgraph")) {
            return namedBlock(scope);
        }
        List<Value> ids = new ArrayList<>(List.of(node(first.value(), scope)));
        while (take(",")) {
            ids.add(node(token().value(), scope));
        }
        return ids;
    }

    private Value node(Value id, Scope scope) {
        // Ports say only where an edge touches the node.
        while (take(":")) {
            token();
        }
        if (!nodes.containsKey(id.text())) {
            Map<String, Value> attributes = new LinkedHashMap<>(scope.nodeDefaults());
            attributes.put("id", id);
            nodes.put(id.text(), attributes);
            graph.addItem(id.line(), attributes);
        }
        scope.members().putIfAbsent(id.text(), id);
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
        if (cursor.take("\"")) {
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
        return new Token(Value.ofText(source, line, text.toString()), bare);
    }

    private void quoted(StringBuilder text, int line) {
        for (char c = cursor.next("quoted text", line); c != '"'; c = cursor.next("quoted text", line)) {
            if (c != '\\') {
                text.append(c);
            } else if (cursor.sees("\r") || cursor.sees("\n")) {
                cursor.takeWhile(next -> next == '\r' || next == '\n');
            } else {
                text.append(cursor.take("\"") ? '"' : '\\');
                if (text.charAt(text.length() - 1) == '\\') {
                    cursor.take("\\");
                }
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
