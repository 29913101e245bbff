package org.espalier.internal.io.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Position;

/** NetworkX's node-link JSON, with {@code edges} or {@code links}, and its adjacency JSON. */
public final class NodeLink {
    private static final String MAP = "map";
    // Holds the attributes whose own names would be read in a role. Only a program can give an item such a one.
    private static final String RESERVED = "other attributes";

    private NodeLink() {}

    /** Reads a graph, or the graph inside a result file. */
    public static RawGraph read(Value root) {
        Source source = root.source();
        Value document = root.is(Value.Kind.LIST)
                ? Value.ofFields(source, root.line(), Map.of("nodes", root))
                : root.find("instance")
                        .filter(inner -> inner.is(Value.Kind.OBJECT)
                                && root.find("nodes").isEmpty())
                        .orElse(root);
        RawGraph graph = new RawGraph(source);
        graph.mark(
                RawGraph.Trait.DIRECTED,
                document.find("directed").map(Value::truth).orElse(false));
        Value nodes = only(document, "nodes", "items", "vertices")
                .orElseThrow(
                        () -> document.error(
                                "there is no list 'nodes'; write an instance as {\"nodes\": [{\"id\": \"a\"}, ...], \"edges\": [{\"source\": \"a\", \"target\": \"b\"}, ...]}"));
        for (Value node : nodes.list()) {
            graph.addItem(node.is(Value.Kind.OBJECT) ? node : Value.ofFields(source, node.line(), Map.of("id", node)));
        }
        Optional<Value> edges = only(document, "edges", "links", "adjacency");
        if (document.find("adjacency").isPresent()) {
            readAdjacency(graph, edges.orElseThrow());
        } else {
            edges.map(Value::list).orElse(List.of()).forEach(edge -> readEdge(graph, edge));
        }
        markPositions(graph);
        // Other tools may mean anything by this key.
        document.find(MAP)
                .filter(GeoJson::isMap)
                .map(map -> Atlas.of(map, JsonWriter.write(map), graph.items().size()))
                .ifPresent(graph::setAtlas);
        return graph;
    }

    /** The instance in a form that {@link JsonWriter} writes. */
    public static Map<String, Object> tree(Instance instance) {
        Attributes attributes = new Attributes(instance, name -> !name.equals(RESERVED));
        List<Object> nodes = new ArrayList<>();
        for (Item item : instance.items()) {
            Map<String, Object> node = JsonWriter.object("id", item.id());
            node.putAll(attributes.of(item));
            Map<String, Object> reserved = new TreeMap<>();
            item.attributes().forEach((name, value) -> {
                if (!attributes.isFree(name)) {
                    reserved.put(name, value);
                }
            });
            if (!reserved.isEmpty()) {
                node.put(RESERVED, reserved);
            }
            nodes.add(node);
        }
        List<Object> edges = new ArrayList<>();
        for (Edge edge : instance.edges()) {
            Map<String, Object> link = JsonWriter.object("source", edge.source(), "target", edge.target());
            link.putAll(attributes.of(edge));
            edges.add(link);
        }
        return JsonWriter.object(
                "directed",
                false,
                "multigraph",
                false,
                "nodes",
                nodes,
                "edges",
                edges,
                MAP,
                instance.map().map(GeoJson::tree).orElse(null));
    }

    /** The exact inverse of {@link #tree}: nothing is tidied, merged or made. */
    public static Instance instance(Value tree) {
        Map<String, Boolean> inRole = new HashMap<>();
        List<Item> items =
                tree.get("nodes").list(node -> item(node, name -> inRole.computeIfAbsent(name, Role::reserves)));
        List<Edge> edges = tree.get("edges").list(edge -> {
            String source = edge.get("source").text();
            String target = edge.get("target").text();
            BigDecimal weight = weight(edge);
            return edge.placing(() -> new Edge(source, target, weight));
        });
        Instance instance = tree.placing(() -> Instance.ofParts(items, edges));
        return tree.find(MAP)
                .map(map -> instance.withMap(JsonWriter.write(map)))
                .orElse(instance);
    }

    private static Item item(Value node, Predicate<String> inRole) {
        boolean geographic = node.find("lon").isPresent();
        Position position = node.find(geographic ? "lon" : "x")
                .map(x -> new Position(
                        x.decimal().doubleValue(),
                        node.get(geographic ? "lat" : "y").decimal().doubleValue(),
                        geographic))
                .orElse(null);
        String id = node.get("id").text();
        String label = node.find("label").map(Value::text).orElse(null);
        String type = node.find("type").map(Value::text).orElse(Item.DEFAULT_TYPE);
        String layer = node.find("layer").map(Value::text).orElse(null);
        BigDecimal weight = weight(node);
        Map<String, BigDecimal> others = new HashMap<>();
        node.fields().forEach((name, value) -> {
            if (name.equals(RESERVED)) {
                value.fields().forEach((reserved, number) -> others.put(reserved, number.decimal()));
            } else if (value.is(Value.Kind.NUMBER) && !inRole.test(name)) {
                others.put(name, value.decimal());
            }
        });
        return node.placing(() -> new Item(id, label, type, weight, layer, position, others));
    }

    private static BigDecimal weight(Value element) {
        return element.find("weight").map(Value::decimal).orElse(BigDecimal.ONE);
    }

    private static Optional<Value> only(Value document, String... names) {
        List<String> present = Arrays.stream(names)
                .filter(name -> document.find(name).isPresent())
                .toList();
        if (present.size() > 1) {
            throw document.get(present.get(1))
                    .error("the file has both '" + present.get(0) + "' and '" + present.get(1) + "'; keep one");
        }
        return present.stream().findFirst().map(document::get);
    }

    /** Where no node has an id, numbers as ends are places, as in D3, unless one is beyond the list and so must be a name. */
    private static void markPositions(RawGraph graph) {
        List<Value> nodes = graph.items();
        if (nodes.stream().anyMatch(node -> !node.findAll("id").isEmpty())) {
            return;
        }
        boolean named = nodes.stream()
                .anyMatch(node -> !node.findAll("name").isEmpty()
                        || !node.findAll("label").isEmpty());
        List<String> numbers = graph.edges().stream()
                .flatMap(edge -> Stream.of("source", "target", "from", "to").flatMap(end -> edge.findAll(end).stream()))
                .filter(end -> end.is(Value.Kind.NUMBER))
                .map(Value::text)
                .toList();
        if (!numbers.isEmpty()
                && numbers.stream().allMatch(end -> end.matches("\\d{1,9}") && Integer.parseInt(end) < nodes.size())) {
            graph.mark(RawGraph.Trait.POSITIONAL, true);
            for (int i = 0; !named && i < nodes.size(); i++) {
                Map<String, Value> fields = new LinkedHashMap<>(nodes.get(i).fields());
                fields.put("id", Value.ofText(graph.source(), nodes.get(i).line(), String.valueOf(i)));
                nodes.set(i, Value.ofFields(graph.source(), nodes.get(i).line(), fields));
            }
        }
    }

    private static void readEdge(RawGraph graph, Value edge) {
        if (edge.is(Value.Kind.LIST) && (edge.list().size() == 2 || edge.list().size() == 3)) {
            List<Value> parts = edge.list();
            Map<String, Value> attributes = parts.size() == 2
                    ? Map.of()
                    : parts.get(2).is(Value.Kind.OBJECT) ? parts.get(2).fields() : Map.of("weight", parts.get(2));
            graph.addEdge(parts.get(0), parts.get(1), attributes);
        } else {
            graph.addEdge(edge);
        }
    }

    private static void readAdjacency(RawGraph graph, Value adjacency) {
        List<Value> lists = adjacency.list();
        if (lists.size() != graph.items().size()) {
            throw adjacency.error("'adjacency' has " + Words.count(lists.size(), "list") + " for "
                    + Words.count(graph.items().size(), "node") + "; give one list for each node, in the same order");
        }
        graph.mark(RawGraph.Trait.MIRRORED, true);
        for (int i = 0; i < lists.size(); i++) {
            Value id = graph.items().get(i).get("id");
            for (Value neighbour : lists.get(i).list()) {
                Map<String, Value> attributes = new LinkedHashMap<>(neighbour.fields());
                attributes.remove("id");
                graph.addEdge(id, neighbour.get("id"), attributes);
            }
        }
    }
}
