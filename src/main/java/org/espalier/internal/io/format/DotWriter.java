package org.espalier.internal.io.format;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.problem.Cluster;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Point;
import org.espalier.problem.Result;

/** Writes instances, and the points of a result, in Graphviz's DOT language. */
public final class DotWriter {
    private static final int COLOURS = 12;
    private static final Pattern PLAIN_NAME =
            Pattern.compile("(?i)(?!(node|edge|graph|digraph|subgraph|strict)$)[a-z_]\\w*");

    private final StringBuilder out = new StringBuilder();

    private DotWriter() {}

    public static String write(Instance instance) {
        DotWriter writer = new DotWriter();
        Attributes attributes = new Attributes(instance);
        writer.out.append("graph {\n");
        instance.items().forEach(item -> writer.statement(1, quote(item.id()), attributes.of(item)));
        instance.edges().forEach(edge -> writer.statement(1, ends("", edge), attributes.of(edge)));
        return writer.out.append("}\n").toString();
    }

    /** One graph with a frame for each point, since Graphviz makes one picture of each graph in a file. */
    public static String write(Result result) {
        if (result.points().isEmpty()) {
            return "// " + result.status() + ": there is no solution to draw\n" + write(result.instance());
        }
        DotWriter writer = new DotWriter();
        writer.out.append("graph {\n");
        writer.statement(1, "node", JsonWriter.object("style", "filled", "colorscheme", "set3" + COLOURS));
        List<SolutionIndex> placements = SolutionIndex.of(result);
        for (int p = 0; p < result.points().size(); p++) {
            writer.point(result, placements.get(p), p + 1, result.points().size() == 1 ? "" : (p + 1) + ":");
        }
        return writer.out.append("}\n").toString();
    }

    private void point(Result result, SolutionIndex placement, int number, String prefix) {
        Point point = result.points().get(number - 1);

        List<String> types = result.instance().items().stream()
                .map(Item::type)
                .distinct()
                .sorted()
                .toList();
        out.append("  subgraph cluster_").append(number).append(" {\n");
        statement(2, "graph", JsonWriter.object("label", "point " + number + ": " + SolutionIndex.describe(point)));
        for (int c = 0; c < point.solution().clusters().size(); c++) {
            Cluster cluster = point.solution().clusters().get(c);
            out.append("    subgraph cluster_")
                    .append(number)
                    .append('_')
                    .append(c + 1)
                    .append(" {\n");
            String title = "cluster " + (c + 1) + (cluster.layer() == null ? "" : ", " + cluster.layer())
                    + (placement.isRoot(c) ? ", root" : "");
            statement(3, "graph", JsonWriter.object("label", shown(title), "style", "rounded"));
            for (String id : cluster.items()) {
                Item item = result.instance().items().get(result.instance().indexOf(id));
                statement(
                        3,
                        quote(prefix + item.id()),
                        JsonWriter.object(
                                "label",
                                shown(item.label() == null ? item.id() : item.label()),
                                "type",
                                item.type(),
                                "fillcolor",
                                Collections.binarySearch(types, item.type()) % COLOURS + 1,
                                "peripheries",
                                Boolean.TRUE.equals(placement.isHead(item.id())) ? 2 : null));
            }
            out.append("    }\n");
        }
        for (Edge edge : result.instance().edges()) {
            boolean inside = placement.clusterOf(edge.source()) == placement.clusterOf(edge.target());
            statement(
                    2,
                    ends(prefix, edge),
                    placement.isLink(edge)
                            ? JsonWriter.object("penwidth", 3, "label", edge.weight())
                            : inside
                                    ? JsonWriter.object("style", placement.isWire(edge) ? null : "dashed")
                                    : JsonWriter.object("style", "dotted", "color", "gray"));
        }
        out.append("  }\n");
    }

    private void statement(int depth, String subject, Map<String, Object> attributes) {
        String list = attributes.entrySet().stream()
                .map(attribute -> (PLAIN_NAME.matcher(attribute.getKey()).matches()
                                ? attribute.getKey()
                                : quote(attribute.getKey()))
                        + "=" + quote(Attributes.text(attribute.getValue())))
                .collect(Collectors.joining(", "));
        out.append("  ".repeat(depth))
                .append(subject)
                .append(list.isEmpty() ? "" : " [" + list + "]")
                .append(";\n");
    }

    private static String ends(String prefix, Edge edge) {
        return quote(prefix + edge.source()) + " -- " + quote(prefix + edge.target());
    }

    /** Graphviz reads entities in a label, and passes control characters on into SVG, which cannot hold them. */
    private static String shown(String text) {
        return text.replace("&", "&amp;").replaceAll("\\p{Cc}", " ");
    }

    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\0", "\\0") + '"';
    }
}
