package org.espalier.internal.io.format;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;

/** Writes instances as GraphML, and results as further attributes of the instance. */
public final class GraphMlWriter {
    private static final Pattern NOT_IN_ID = Pattern.compile("\\W");

    private final Map<String, String> keys = new LinkedHashMap<>();
    private final StringBuilder body = new StringBuilder();

    private GraphMlWriter() {}

    public static String write(Instance instance) {
        return new GraphMlWriter().document(instance, List.of(), List.of(), new LinkedHashMap<>());
    }

    /** The first point's attributes have plain names, such as {@code cluster}; the second's end in {@code _2}. */
    public static String write(Result result) {
        return new GraphMlWriter()
                .document(
                        result.instance(),
                        result.points(),
                        SolutionIndex.of(result),
                        JsonWriter.object("status", result.status().toString()));
    }

    private String document(
            Instance instance, List<Point> points, List<SolutionIndex> placements, Map<String, Object> about) {
        Attributes attributes = new Attributes(
                instance, name -> points.isEmpty() || !name.matches("(root|cluster_layer|cluster_head)(_\\d+)?"));
        for (int p = 0; p < points.size(); p++) {
            about.put(named("values", p), SolutionIndex.describe(points.get(p)));
        }
        body.append("    ").append(data("graph", about)).append('\n');
        for (Item item : instance.items()) {
            Map<String, Object> fields = attributes.of(item);
            for (int p = 0; p < points.size(); p++) {
                Solution solution = points.get(p).solution();
                int cluster = placements.get(p).clusterOf(item.id());
                fields.putAll(JsonWriter.object(
                        named("cluster", p),
                        cluster + 1,
                        named("root", p),
                        placements.get(p).isRoot(cluster),
                        named("cluster_head", p),
                        placements.get(p).isHead(item.id()),
                        named("cluster_layer", p),
                        solution.clusters().get(cluster).layer()));
            }
            body.append("    <node id=\"" + escape(item.id()) + "\">" + data("node", fields) + "</node>\n");
        }
        for (Edge edge : instance.edges()) {
            Map<String, Object> fields = attributes.of(edge);
            for (int p = 0; p < points.size(); p++) {
                fields.put(named("link", p), placements.get(p).isLink(edge));
                fields.put(named("wire", p), placements.get(p).isWire(edge));
            }
            body.append("    <edge source=\"" + escape(edge.source()) + "\" target=\"" + escape(edge.target()) + "\">"
                    + data("edge", fields) + "</edge>\n");
        }
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
                + String.join("", keys.values()) + "  <graph edgedefault=\"undirected\">\n" + body
                + "  </graph>\n</graphml>\n";
    }

    private String data(String owner, Map<String, Object> fields) {
        StringBuilder data = new StringBuilder();
        fields.forEach((name, value) -> {
            String type = value instanceof BigDecimal
                    ? "double"
                    : value instanceof Integer ? "int" : value instanceof Boolean ? "boolean" : "string";
            // A key's id may hold no spaces or brackets, which a user's attribute may have.
            String key = owner + "_"
                    + NOT_IN_ID
                            .matcher(name)
                            .replaceAll(odd -> "." + odd.group().codePointAt(0) + ".");
            keys.computeIfAbsent(
                    key,
                    id -> "  <key id=\"" + id + "\" for=\"" + owner + "\" attr.name=\"" + escape(name)
                            + "\" attr.type=\"" + type + "\"/>\n");
            data.append("<data key=\"" + key + "\">" + escape(Attributes.text(value)) + "</data>");
        });
        return data.toString();
    }

    private static String named(String name, int point) {
        return point == 0 ? name : name + "_" + (point + 1);
    }

    /** XML cannot hold most control characters in any form, so those are spelled out, as in U+0001. */
    private static String escape(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ("&<>\"\t\r\n".indexOf(c) >= 0) {
                out.append("&#").append(c).append(';');
            } else if (c < ' ' || c == 0xfffe || c == 0xffff || Character.getType(c) == Character.SURROGATE) {
                out.append("U+").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.toString();
    }
}
