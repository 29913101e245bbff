package org.espalier.internal.io.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.espalier.internal.io.syntax.Cursor;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;

/** The Graph Modelling Language, as NetworkX, Gephi, yEd and the Topology Zoo write it. */
public final class Gml {
    /** Other tools need numbers as ids, so the writer puts an item's id in its label, and says so with this key. */
    private static final String IDS_IN_LABELS = "idsInLabels";

    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w{2,8}));");

    private final Source source;
    private final Cursor cursor;

    private Gml(Source source) {
        this.source = source;
        this.cursor = new Cursor(source);
    }

    public static RawGraph read(Source source) {
        List<Value> graphs = all(new Gml(source).block(0), "graph");
        if (graphs.size() != 1) {
            throw source.error("the file has " + graphs.size()
                    + " blocks 'graph [ ... ]'; give exactly one, or name the file's format with --format");
        }
        Value body = graphs.get(0);
        RawGraph graph = new RawGraph(source);
        graph.mark(
                RawGraph.Trait.DIRECTED, body.find("directed").map(Value::truth).orElse(false));
        boolean idsInLabels = body.find(IDS_IN_LABELS).isPresent();
        Map<String, Value> labels = new HashMap<>();
        Set<String> groups = new LinkedHashSet<>();
        for (Value node : all(body, "node")) {
            if (node.find("isGroup").filter(Value::truth).isPresent()) {
                groups.add(node.get("id").text());
                continue;
            }
            Map<String, Value> fields = new LinkedHashMap<>(node.fields());
            if (idsInLabels) {
                labels.put(node.get("id").text(), node.get("label"));
                fields.put("id", node.get("label"));
                fields.remove("label");
            }
            for (String axis : List.of("x", "y")) {
                node.find("graphics")
                        .filter(graphics -> graphics.is(Value.Kind.OBJECT))
                        .flatMap(graphics -> graphics.find(axis))
                        .ifPresent(at -> fields.putIfAbsent(axis, at));
            }
            graph.addItem(node.line(), fields);
        }
        for (Value edge : all(body, "edge")) {
            if (idsInLabels) {
                Value from = edge.get("source");
                Value to = edge.get("target");
                graph.addEdge(
                        labels.getOrDefault(from.text(), from), labels.getOrDefault(to.text(), to), edge.fields());
            } else {
                graph.addEdge(edge);
            }
        }
        graph.leaveOutGroups(groups);
        return graph;
    }

    public static String write(Instance instance) {
        Attributes attributes = new Attributes(instance, Gml::holds);
        StringBuilder out = new StringBuilder("graph [\n  directed 0\n  " + IDS_IN_LABELS + " 1\n");
        for (Item item : instance.items()) {
            Map<String, Object> fields = JsonWriter.object("id", instance.indexOf(item.id()), "label", item.id());
            attributes.of(item).forEach((key, value) -> fields.put(key.equals("label") ? "name" : key, value));
            write(out, "node", fields);
        }
        for (Edge edge : instance.edges()) {
            Map<String, Object> fields = JsonWriter.object(
                    "source", instance.indexOf(edge.source()), "target", instance.indexOf(edge.target()));
            fields.putAll(attributes.of(edge));
            write(out, "edge", fields);
        }
        return out.append("]\n").toString();
    }

    /** Whether another attribute of this name can be a key. */
    public static boolean holds(String attribute) {
        return attribute.matches("(?i)(?!(graphics|isGroup|gid)$)[a-z]\\w*");
    }

    private static void write(StringBuilder out, String kind, Map<String, Object> fields) {
        out.append("  ").append(kind).append(" [\n");
        fields.forEach((key, value) -> {
            out.append("    ").append(key).append(' ');
            if (value instanceof String text) {
                out.append('"');
                text.codePoints()
                        .forEach(c -> out.append(
                                c < ' ' || c > '~' || c == '"' || c == '&' ? "&#" + c + ";" : Character.toString(c)));
                out.append('"');
            } else {
                out.append(Attributes.text(value));
            }
            out.append('\n');
        });
        out.append("  ]\n");
    }

    private static List<Value> all(Value block, String key) {
        List<Value> found = new ArrayList<>();
        block.fields().forEach((name, value) -> {
            if (name.equalsIgnoreCase(key)) {
                found.addAll(value.is(Value.Kind.LIST) ? value.list() : List.of(value));
            }
        });
        return found;
    }

    /** Pairs of key and value, up to the closing bracket. A repeated key makes a list. */
    private Value block(int depth) {
        int line = cursor.line();
        source.requireNesting(depth, line);
        Map<String, Value> fields = new LinkedHashMap<>();
        for (cursor.skipSpace(); depth == 0 ? !cursor.atEnd() : !cursor.take("]"); cursor.skipSpace()) {
            String key = word();
            if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
                throw key.isEmpty()
                        ? cursor.expected("GML", depth == 0 ? "a key" : "a key or ']'")
                        : source.error(
                                cursor.line(),
                                "broken GML: " + Source.quote(key)
                                        + " is no key; put a value that has spaces in quotes");
            }
            if (key.equals("id") && fields.containsKey(key)) {
                throw source.error(cursor.line(), "'id' is given twice in one block; keep one");
            }
            fields.merge(key, value(depth), (earlier, later) -> {
                Value list = earlier.is(Value.Kind.LIST)
                        ? earlier
                        : Value.ofList(source, earlier.line(), new ArrayList<>(List.of(earlier)));
                list.list().add(later);
                return list;
            });
        }
        return Value.ofFields(source, line, fields);
    }

    private Value value(int depth) {
        cursor.skipSpace();
        int line = cursor.line();
        if (cursor.take("[")) {
            return block(depth + 1);
        }
        if (cursor.take("\"")) {
            String text = cursor.takeWhile(c -> c != '"');
            cursor.next("quoted text", line);
            return Value.ofText(
                    source,
                    line,
                    text.contains("&")
                            ? ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)))
                            : text);
        }
        String word = word();
        if (word.isEmpty()) {
            throw cursor.expected("GML", "a value");
        }
        Value.Kind kind = word.equalsIgnoreCase("nan")
                ? Value.Kind.NULL
                : Numbers.isPlain(word) ? Value.Kind.NUMBER : Value.Kind.TEXT;
        return Value.scalar(source, line, kind, word);
    }

    private String word() {
        return cursor.takeWhile(c -> c != '[' && c != ']' && c != '"' && !Character.isWhitespace(c));
    }

    private static String character(MatchResult entity) {
        if (entity.group(3) != null) {
            return entity.group(3).equals("apos") ? "'" : StringEscapeUtils.unescapeHtml4(entity.group());
        }
        int code = entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
        return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
    }
}
