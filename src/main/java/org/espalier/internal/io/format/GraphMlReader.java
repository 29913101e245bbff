package org.espalier.internal.io.format;

import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;

/** GraphML, with key defaults and yEd's labels, positions and groups. It never resolves an entity or opens another file. */
public final class GraphMlReader {
    private static final String ANY_OWNER = "";

    private final Source source;
    private final XMLStreamReader xml;
    private final int linesSkipped;
    private final RawGraph graph;
    // Some writers give the keys of nodes and of edges the same ids, so a key is found by its owner and its id.
    private final Map<List<String>, Key> keys = new HashMap<>();
    private final Map<String, Map<String, Value>> defaults =
            Map.of("node", new LinkedHashMap<>(), "edge", new LinkedHashMap<>());
    private final Set<String> groups = new LinkedHashSet<>();
    private int depth;

    private record Key(String name, boolean numeric) {}

    private GraphMlReader(Source source, XMLStreamReader xml, int linesSkipped) {
        this.source = source;
        this.xml = xml;
        this.linesSkipped = linesSkipped;
        graph = new RawGraph(source);
    }

    public static RawGraph read(Source source) {
        String text = source.text();
        int doctype = text.indexOf("<!DOCTYPE");
        if (doctype >= 0 && text.lastIndexOf("<![CDATA[", doctype) < 0) {
            throw source.error(
                    Source.lineOf(text, doctype),
                    "the file has a DOCTYPE, and entities and external references are never resolved; remove the declaration");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        String body = text.stripLeading();
        int linesSkipped = Source.lineOf(text, text.length() - body.length()) - 1;
        try {
            GraphMlReader reader =
                    new GraphMlReader(source, factory.createXMLStreamReader(new StringReader(body)), linesSkipped);
            reader.document();
            return reader.graph;
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage())
                    .replaceFirst("(?s)^.*?Message: ", "")
                    .replaceAll("\\p{Cc}", " ");
            throw source.error(
                    e.getLocation() == null ? 0 : e.getLocation().getLineNumber() + linesSkipped,
                    "broken XML: " + cause + " Correct it, or export the graph again");
        }
    }

    private void document() throws XMLStreamException {
        if (!nextChild() || !xml.getLocalName().equals("graphml")) {
            throw source.error(line(), "this XML is not GraphML; export the graph as GraphML");
        }
        int graphs = 0;
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "key" -> key();
                case "graph" -> {
                    if (++graphs > 1) {
                        throw source.error(line(), "the file has a second graph; keep one");
                    }
                    graph();
                }
                default -> content(new HashMap<>());
            }
        }
        if (nextChild()) {
            throw source.error(line(), "more follows the end of the GraphML; remove it");
        }
        graph.leaveOutGroups(groups);
    }

    private void key() throws XMLStreamException {
        String id = required("id").text();
        String owner = attribute("for", "all");
        Key key = new Key(
                attribute("attr.name", id),
                Set.of("int", "long", "float", "double").contains(attribute("attr.type", "string")));
        Key earlier = keys.put(List.of(owner, id), key);
        if (earlier != null && !earlier.name().equals(key.name())) {
            throw source.error(
                    line(),
                    "the key " + Source.quote(id) + " stands for both " + Source.quote(earlier.name()) + " and "
                            + Source.quote(key.name()) + "; give each key its own id");
        }
        keys.putIfAbsent(List.of(ANY_OWNER, id), key);
        while (nextChild()) {
            boolean isDefault = xml.getLocalName().equals("default");
            Value value = value(key, new HashMap<>());
            defaults.forEach((element, values) -> {
                if (isDefault && (owner.equals(element) || owner.equals("all"))) {
                    values.put(key.name(), value);
                }
            });
        }
    }

    private void graph() throws XMLStreamException {
        boolean directed = attribute("edgedefault", "undirected").equals("directed");
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "node" -> {
                    Value id = required("id");
                    Map<String, Value> attributes = new LinkedHashMap<>();
                    boolean folder = !attribute("yfiles.foldertype", "").isEmpty();
                    if (data("node", attributes) || folder) {
                        groups.add(id.text());
                    } else {
                        attributes.put("id", id);
                        graph.addItem(id.line(), attributes);
                    }
                }
                case "edge" -> {
                    Value from = required("source");
                    Value to = required("target");
                    graph.mark(
                            RawGraph.Trait.DIRECTED,
                            Set.of("true", "1").contains(attribute("directed", String.valueOf(directed))));
                    Map<String, Value> attributes = new LinkedHashMap<>();
                    data("edge", attributes);
                    graph.addEdge(from, to, attributes);
                }
                case "hyperedge", "locator" ->
                    throw source.error(
                            line(),
                            "a " + xml.getLocalName() + " cannot be read; replace it by nodes and edges in this file");
                default -> content(new HashMap<>());
            }
        }
    }

    /** Reads the children of a node or edge, and returns whether a graph was among them. */
    private boolean data(String owner, Map<String, Value> attributes) throws XMLStreamException {
        Map<String, Value> drawn = new LinkedHashMap<>();
        boolean nested = false;
        while (nextChild()) {
            if (xml.getLocalName().equals("data")) {
                String id = required("key").text();
                Key key = keyOf(owner, id);
                Value value = value(key, drawn);
                if (!value.isBlank() && attributes.put(key.name(), value) != null) {
                    throw value.error("the attribute " + Source.quote(key.name()) + " is given twice; keep one");
                }
            } else if (xml.getLocalName().equals("graph")) {
                nested = true;
                graph();
            } else {
                content(new HashMap<>());
            }
        }
        defaults.getOrDefault(owner, Map.of()).forEach(attributes::putIfAbsent);
        drawn.forEach(attributes::putIfAbsent);
        return nested;
    }

    private Key keyOf(String owner, String id) {
        for (String candidate : List.of(owner, "all", ANY_OWNER)) {
            Key key = keys.get(List.of(candidate, id));
            if (key != null) {
                return key;
            }
        }
        return new Key(id, false);
    }

    /** yEd gives a shape's corner and size, and the item is at its centre. */
    private Value centre(String axis, String extent) {
        Value corner = Value.ofText(source, line(), attribute(axis, ""));
        Value size = Value.ofText(source, line(), attribute(extent, "0"));
        if (!Numbers.isPlain(corner.spelling()) || !Numbers.isPlain(size.spelling())) {
            return corner;
        }
        return Value.scalar(
                source,
                line(),
                Value.Kind.NUMBER,
                String.valueOf(corner.decimal().doubleValue() + size.decimal().doubleValue() / 2));
    }

    private Value value(Key key, Map<String, Value> drawn) throws XMLStreamException {
        int line = line();
        String text = content(drawn);
        return key.numeric() && Numbers.isPlain(text.strip())
                ? Value.scalar(source, line, Value.Kind.NUMBER, text.strip())
                : Value.ofText(source, line, text);
    }

    /** Reads to the end of the element, and returns its own text. What yEd draws inside it goes into the map. */
    private String content(Map<String, Value> drawn) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (nextChild(text)) {
            String name = xml.getLocalName();
            int line = line();
            if (name.equals("Geometry")) {
                drawn.put("x", centre("x", "width"));
                drawn.put("y", centre("y", "height"));
            }
            String inner = content(drawn).strip();
            if ((name.equals("NodeLabel") || name.equals("EdgeLabel")) && !inner.isEmpty()) {
                drawn.putIfAbsent("label", Value.ofText(source, line, inner));
            }
        }
        return text.toString();
    }

    private boolean nextChild() throws XMLStreamException {
        return nextChild(new StringBuilder());
    }

    /** Moves to the start of the next child, or else past the end of the current element. */
    private boolean nextChild(StringBuilder text) throws XMLStreamException {
        while (xml.hasNext()) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    source.requireNesting(++depth, line());
                    return true;
                }
                case XMLStreamConstants.END_ELEMENT -> {
                    depth--;
                    return false;
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
                default -> {}
            }
        }
        return false;
    }

    private Value required(String name) {
        String text = xml.getAttributeValue(null, name);
        if (text == null) {
            throw source.error(line(), "the " + xml.getLocalName() + " has no '" + name + "'; add it");
        }
        return Value.ofText(source, line(), text);
    }

    private String attribute(String name, String absent) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), absent);
    }

    private int line() {
        return xml.getLocation().getLineNumber() + linesSkipped;
    }
}
