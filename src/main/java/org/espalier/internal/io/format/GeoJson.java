package org.espalier.internal.io.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;

/** GeoJSON. Each feature is an item, and its properties are the item's attributes. */
public final class GeoJson {
    private GeoJson() {}

    public static boolean isMap(Value root) {
        return root.is(Value.Kind.OBJECT)
                && root.find("nodes").isEmpty()
                && (root.find("features").isPresent() || isFeature(root));
    }

    /** Features without an id are numbered, with a warning unless a flag names the attribute that is the id. */
    public static RawGraph read(Value root, boolean idIsNamed) {
        Source source = root.source();
        if (!isMap(root)) {
            throw root.error(
                    "there is no list 'features'; give a GeoJSON FeatureCollection, with a feature for each item");
        }
        RawGraph graph = new RawGraph(source);
        List<Value> features = features(root);
        features.forEach(feature -> graph.addItem(feature.line(), new LinkedHashMap<>(properties(feature))));
        List<Value> items = graph.items();
        if (items.stream().allMatch(item -> item.findAll("id").stream().allMatch(Value::isBlank))) {
            boolean own =
                    features.stream().allMatch(feature -> feature.find("id").isPresent());
            if (own || !hasUniqueNames(items)) {
                for (int i = 0; i < items.size(); i++) {
                    items.get(i)
                            .fields()
                            .put(
                                    "id",
                                    own
                                            ? features.get(i).get("id")
                                            : Value.ofText(source, items.get(i).line(), String.valueOf(i + 1)));
                }
                if (!own && !idIsNamed) {
                    graph.warn(
                            0,
                            "the features have no id, so they were numbered from 1; to use a property, name it with --id");
                }
            }
        }
        graph.setAtlas(Atlas.of(root, source.text(), items.size()));
        return graph;
    }

    /** An instance's map, in a form that {@link JsonWriter} writes with one line for each feature. */
    static Map<String, Object> tree(String text) {
        Value root = parse(text);
        Map<String, Object> tree = frame(root);
        tree.put("features", features(root));
        return tree;
    }

    /** The members of the collection other than its features, such as its name and its coordinate system. */
    static Map<String, Object> frame(Value root) {
        Map<String, Object> frame = JsonWriter.object("type", "FeatureCollection");
        if (!isFeature(root)) {
            root.fields().forEach(frame::putIfAbsent);
            frame.keySet().removeIf(name -> name.equalsIgnoreCase("features"));
        }
        return frame;
    }

    static Value parse(String text) {
        return Json.parse(Source.of("the instance's map", text));
    }

    static List<Value> features(Value root, int items) {
        List<Value> features = features(root);
        if (features.size() != items) {
            throw root.error("the map has " + Words.count(features.size(), "feature") + " for "
                    + Words.count(items, "item") + "; give one for each item, in the same order");
        }
        return features;
    }

    static Map<String, Value> properties(Value feature) {
        // PHP writes an empty object as an empty list.
        return feature.find("properties")
                .filter(found -> !(found.is(Value.Kind.LIST) && found.list().isEmpty()))
                .map(Value::fields)
                .orElse(Map.of());
    }

    private static List<Value> features(Value root) {
        return isFeature(root) ? List.of(root) : root.get("features").list();
    }

    private static boolean isFeature(Value root) {
        return root.find("type")
                .filter(type -> type.is(Value.Kind.TEXT) && type.spelling().equals("Feature"))
                .isPresent();
    }

    private static boolean hasUniqueNames(List<Value> items) {
        return items.size()
                == items.stream()
                        .flatMap(item -> Stream.of("name", "label")
                                .map(item::findAll)
                                .filter(found -> !found.isEmpty())
                                .limit(1))
                        .filter(found -> found.size() == 1)
                        .map(found -> found.get(0))
                        .filter(name -> !name.isBlank() && !name.is(Value.Kind.OBJECT))
                        .map(Value::text)
                        .distinct()
                        .count();
    }
}
