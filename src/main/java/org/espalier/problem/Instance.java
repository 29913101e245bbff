package org.espalier.problem;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.espalier.internal.text.Words;
import org.jgrapht.Graph;
import org.jgrapht.alg.util.UnionFind;
import org.jspecify.annotations.Nullable;

/** An undirected graph of typed items, without loops or repeated edges. It is immutable. */
public final class Instance {
    private final List<Item> items;
    private final List<Edge> edges;
    private final Map<String, Integer> indexOfId;
    private final Map<String, Integer> indexOfLabel;
    private final List<List<String>> parts;
    private final @Nullable String map;

    private Instance(Instance graph, String map) {
        items = graph.items;
        edges = graph.edges;
        parts = graph.parts;
        indexOfId = graph.indexOfId;
        indexOfLabel = graph.indexOfLabel;
        this.map = map;
    }

    private Instance(List<Item> items, List<Edge> edges) {
        indexOfId = new HashMap<>();
        indexOfLabel = new HashMap<>();
        map = null;
        this.items = List.copyOf(items);
        this.edges = List.copyOf(edges);
        if (items.isEmpty()) {
            throw new InputException("the instance has no items; give at least one");
        }
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (indexOfId.put(item.id(), i) != null) {
                throw new InputException("the id '" + item.id() + "' is used twice; give each item its own id");
            }
            if (item.label() != null) {
                indexOfLabel.merge(item.label(), i, (first, second) -> -1);
            }
        }
        parts = partsOfSimpleGraph();
    }

    /**
     * Makes an instance.
     *
     * @throws InputException if an id or an edge is repeated, an edge is a loop or names an unknown item, or the graph
     *     is empty or disconnected
     */
    public static Instance of(List<Item> items, List<Edge> edges) {
        return ofParts(items, edges).requireConnected();
    }

    /**
     * Makes an instance whose graph may be disconnected. Only a model with {@link Model#trees()} takes such a graph.
     *
     * @throws InputException as {@link #of} does for the other faults
     */
    public static Instance ofParts(List<Item> items, List<Edge> edges) {
        return new Instance(items, edges);
    }

    /** Returns the ids in each connected part of the graph, in the order of the items. */
    public List<List<String>> parts() {
        return parts;
    }

    /**
     * Returns this instance.
     *
     * @throws InputException if its graph is disconnected, with the parts named
     */
    public Instance requireConnected() {
        if (parts.size() > 1) {
            List<String> named =
                    parts.stream().map(part -> "{" + Words.list(part) + "}").toList();
            throw new InputException(
                    "the graph is not connected; it has " + named.size() + " parts: " + Words.list(named)
                            + ". Add edges that join the parts, or give --trees parts for one tree in each");
        }
        return this;
    }

    /**
     * Copies a JGraphT graph. A vertex's id is its {@code toString()}, and its weight is 1. An edge's weight is the
     * shortest decimal that rounds to its {@code double}.
     *
     * @param typeOf gives each vertex its type
     * @throws InputException as {@link #of} does, and if a weight is negative or not finite
     */
    public static <V, E> Instance from(Graph<V, E> graph, Function<? super V, String> typeOf) {
        List<Item> items = graph.vertexSet().stream()
                .map(v -> Item.of(String.valueOf(v), typeOf.apply(v)))
                .toList();
        List<Edge> edges = new ArrayList<>();
        for (E edge : graph.edgeSet()) {
            double weight = graph.getEdgeWeight(edge);
            if (!Double.isFinite(weight)) {
                throw new InputException("the edge " + edge + " has the weight " + weight + "; give a finite weight");
            }
            edges.add(new Edge(
                    String.valueOf(graph.getEdgeSource(edge)),
                    String.valueOf(graph.getEdgeTarget(edge)),
                    BigDecimal.valueOf(weight)));
        }
        return of(items, edges);
    }

    /** Returns the items, in the order in which they were given. */
    public List<Item> items() {
        return items;
    }

    /** Returns the edges, in the order in which they were given. */
    public List<Edge> edges() {
        return edges;
    }

    /**
     * Returns the map that the items were read from: a GeoJSON feature collection with a feature for each item, in order.
     * It serves only drawings and saved maps, so neither {@link #hash()} nor {@link #equals} looks at it.
     */
    public Optional<String> map() {
        return Optional.ofNullable(map);
    }

    /** Returns this instance with a {@linkplain #map() map}, which is checked when it is drawn or saved. */
    public Instance withMap(String geoJson) {
        return new Instance(this, geoJson);
    }

    /**
     * Returns the place in {@link #items()} of the item with this id, or else with this unique label, or else -1. Where
     * no name is spelled so, its composed and decomposed Unicode spellings are tried.
     */
    public int indexOf(String name) {
        Integer index = find(name);
        index = index != null ? index : find(Normalizer.normalize(name, Normalizer.Form.NFC));
        index = index != null ? index : find(Normalizer.normalize(name, Normalizer.Form.NFD));
        return index != null ? index : -1;
    }

    private @Nullable Integer find(String name) {
        Integer index = indexOfId.get(name);
        return index != null ? index : indexOfLabel.get(name);
    }

    /**
     * Returns a SHA-256 hash, in hexadecimal, of all that decides a front: ids, types, weights, pins and edges. Order,
     * labels, positions and other attributes do not change it.
     */
    public String hash() {
        List<String> lines = new ArrayList<>();
        for (Item item : items) {
            lines.add("item" + field(item.id()) + field(item.type())
                    + field(item.weight().toPlainString()) + (item.layer() == null ? "" : field(item.layer())));
        }
        for (Edge edge : edges) {
            boolean ordered = edge.source().compareTo(edge.target()) < 0;
            lines.add("edge" + field(ordered ? edge.source() : edge.target())
                    + field(ordered ? edge.target() : edge.source())
                    + field(edge.weight().toPlainString()));
        }
        Collections.sort(lines);
        try {
            byte[] text = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instance that && items.equals(that.items) && edges.equals(that.edges);
    }

    @Override
    public int hashCode() {
        return Objects.hash(items, edges);
    }

    @Override
    public String toString() {
        return Words.count(items.size(), "item") + ", " + Words.count(edges.size(), "edge");
    }

    private static String field(String text) {
        return " " + text.length() + ":" + text;
    }

    private List<List<String>> partsOfSimpleGraph() {
        UnionFind<Integer> joined = new UnionFind<>(new HashSet<>(indexOfId.values()));
        Set<Long> seen = new HashSet<>();
        for (Edge edge : edges) {
            int source = end(edge, edge.source());
            int target = end(edge, edge.target());
            if (source == target) {
                throw new InputException(describe(edge) + " is a loop; remove it");
            }
            if (!seen.add((long) Math.min(source, target) * items.size() + Math.max(source, target))) {
                throw new InputException(describe(edge) + " is given twice; keep one");
            }
            joined.union(source, target);
        }
        Map<Integer, List<String>> members = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            members.computeIfAbsent(joined.find(i), part -> new ArrayList<>())
                    .add(items.get(i).id());
        }
        return members.values().stream().map(List::copyOf).toList();
    }

    private int end(Edge edge, String id) {
        Integer index = indexOfId.get(id);
        if (index == null) {
            throw new InputException(
                    describe(edge) + " names the unknown item '" + id + "'; add the item or remove the edge");
        }
        return index;
    }

    private static String describe(Edge edge) {
        return "the edge from '" + edge.source() + "' to '" + edge.target() + "'";
    }
}
