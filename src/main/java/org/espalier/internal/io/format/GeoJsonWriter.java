package org.espalier.internal.io.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.internal.io.DataHash;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Position;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;

/** Writes an instance's features, or a point for each item of an instance without a map, with further properties. */
public final class GeoJsonWriter {
    private static final Pattern ADDED =
            Pattern.compile("(?i)((?:new_)*)(item|(cluster|cluster_layer|cluster_head|root|link_to|wire_to)(_\\d+)?)");

    private final Instance instance;
    private final Map<String, Object> collection;
    private final List<Map<String, Object>> features = new ArrayList<>();
    private final List<Map<String, Object>> properties = new ArrayList<>();

    private GeoJsonWriter(Instance instance) {
        requirePlaces(instance);
        this.instance = instance;
        Optional<Value> map = instance.map().map(GeoJson::parse);
        collection = map.map(GeoJson::frame).orElseGet(() -> JsonWriter.object("type", "FeatureCollection"));
        if (map.isPresent()) {
            for (Value feature : GeoJson.features(map.get(), instance.items().size())) {
                features.add(new LinkedHashMap<>(feature.fields()));
                properties.add(new LinkedHashMap<>(GeoJson.properties(feature)));
            }
        } else {
            for (Item item : instance.items()) {
                Position place = Objects.requireNonNull(item.position());
                features.add(JsonWriter.object(
                        "type",
                        "Feature",
                        "geometry",
                        JsonWriter.object("type", "Point", "coordinates", List.of(place.x(), place.y()))));
                properties.add(new LinkedHashMap<>());
            }
            addAttributes();
        }
    }

    /** Refuses an instance that cannot be put on a map. */
    public static void requirePlaces(Instance instance) {
        if (instance.map().isEmpty() && instance.items().stream().anyMatch(item -> item.position() == null)) {
            throw new InputException(
                    "GeoJSON needs a place for every item; read the instance from a map, give each item"
                            + " lon and lat, or save it as .csv and join that to your map");
        }
    }

    public static String write(Instance instance) {
        GeoJsonWriter writer = new GeoJsonWriter(instance);
        writer.addAttributes();
        return writer.text();
    }

    /** The first point's properties have plain names, such as {@code cluster}; the second's end in {@code _2}. */
    public static String write(Result result) {
        GeoJsonWriter writer = new GeoJsonWriter(result.instance());
        String prefix = writer.freePrefix();
        for (int i = 0; i < writer.properties.size(); i++) {
            writer.properties
                    .get(i)
                    .put(prefix + "item", result.instance().items().get(i).id());
        }
        List<SolutionIndex> indices = SolutionIndex.of(result);
        for (int p = 0; p < result.points().size(); p++) {
            writer.addSolution(result.points().get(p).solution(), indices.get(p), prefix, p == 0 ? "" : "_" + (p + 1));
        }
        writer.collection.put(
                "espalier",
                JsonWriter.object(
                        "status",
                        result.status(),
                        "points",
                        result.points().stream()
                                .map(point -> JsonWriter.object("values", point.values(), "proven", point.proven()))
                                .toList(),
                        "instanceHash",
                        result.instance().hash(),
                        "dataHash",
                        DataHash.of(result.instance(), result.model()).orElse(null)));
        return writer.text();
    }

    private void addAttributes() {
        Attributes attributes = new Attributes(instance);
        for (int i = 0; i < properties.size(); i++) {
            Map<String, Object> own = attributes.of(instance.items().get(i));
            own.keySet().removeAll(Set.of("x", "y", "lon", "lat"));
            // A map's own spelling stays, such as the leading zeros of a code.
            for (String name : instance.items().get(i).attributes().keySet()) {
                if (attributes.isFree(name) && properties.get(i).containsKey(name)) {
                    own.remove(name);
                }
            }
            properties.get(i).put("id", instance.items().get(i).id());
            properties.get(i).putAll(own);
        }
    }

    /** The map's own properties stay as they are, so where one has the name of an added one, all added ones get "new_". */
    private String freePrefix() {
        return properties.stream()
                .flatMap(own -> own.keySet().stream())
                .distinct()
                .map(ADDED::matcher)
                .filter(Matcher::matches)
                .map(taken -> taken.group(1).toLowerCase(Locale.ROOT) + "new_")
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private void addSolution(Solution solution, SolutionIndex index, String prefix, String suffix) {
        Map<String, String> upward = index.upwardLinks();
        for (int i = 0; i < properties.size(); i++) {
            String id = instance.items().get(i).id();
            int cluster = index.clusterOf(id);
            properties
                    .get(i)
                    .putAll(JsonWriter.object(
                            prefix + "cluster" + suffix,
                            cluster + 1,
                            prefix + "cluster_layer" + suffix,
                            solution.clusters().get(cluster).layer(),
                            prefix + "root" + suffix,
                            index.isRoot(cluster),
                            prefix + "cluster_head" + suffix,
                            index.isHead(id),
                            prefix + "wire_to" + suffix,
                            index.wireTo(id),
                            prefix + "link_to" + suffix,
                            upward.get(id)));
        }
    }

    private String text() {
        for (int i = 0; i < features.size(); i++) {
            features.get(i).put("properties", properties.get(i));
        }
        collection.put("features", features);
        return JsonWriter.write(collection);
    }
}
