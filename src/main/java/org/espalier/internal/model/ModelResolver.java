package org.espalier.internal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.espalier.internal.text.Words;
import org.espalier.problem.Criterion;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Layer;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Requirement;
import org.jspecify.annotations.Nullable;

/** Fills in a model's defaults for an instance, names its items by id, and refuses a malformed model. */
final class ModelResolver {
    private final Instance instance;
    private final List<String> notes;
    private final Map<String, Integer> typeCounts = new TreeMap<>();

    ModelResolver(Instance instance, List<String> notes) {
        this.instance = instance;
        this.notes = notes;
        instance.items().forEach(item -> typeCounts.merge(item.type(), 1, Integer::sum));
    }

    Model resolve(Model given) {
        List<Criterion> objectives = given.objectives().stream().distinct().toList();
        Model model = given.withObjectives(objectives)
                .withThen(given.then().stream()
                        .distinct()
                        .filter(c -> !objectives.contains(c))
                        .toList())
                .withTogether(ids(given.together(), "together"))
                .withApart(ids(given.apart(), "apart"))
                .withRoot(given.root().map(root -> id(root, "root")).orElse(null));
        requireWhole(model.size(), "size");
        if (given.from().isPresent()) {
            model = model.withFrom(earlierClusters(given.from().get()));
        }
        model = model.layers().isEmpty() ? withTargetAndClusters(model) : withCheckedLayers(model);
        if (needs(model, Traits.Needs.SHAPE) && model.shape().isEmpty()) {
            throw new InputException(
                    "the criterion 'shape' needs the required tree; give --shape chain, star or kary:N, or a list of edges");
        }
        if (needs(model, Traits.Needs.EARLIER_SOLUTION) && model.from().isEmpty()) {
            throw new InputException("the criterion 'moves' needs the earlier solution; give --from FILE");
        }
        return model;
    }

    static List<Criterion> criteria(Model model) {
        return Stream.of(
                        model.objectives().stream(),
                        model.then().stream(),
                        model.require().stream().map(Requirement::criterion))
                .flatMap(criteria -> criteria)
                .distinct()
                .toList();
    }

    private static boolean needs(Model model, Traits.Needs key) {
        return criteria(model).stream()
                .anyMatch(criterion -> Traits.of(criterion).needs() == key);
    }

    private Model withTargetAndClusters(Model model) {
        Range clusters = model.clusters().orElse(null);
        if (clusters != null) {
            requireWhole(clusters, "clusters");
        }
        Map<String, Integer> target = model.target().map(this::matchTypes).orElseGet(() -> defaultTarget(clusters));
        if (target == null) {
            if (clusters == null) {
                throw new InputException(
                        "all items have one type, so the number of clusters has no default; give --clusters, or --target "
                                + typeCounts.keySet().iterator().next()
                                + "=N, or name the attribute that holds the type with --type");
            }
            if (needs(model, Traits.Needs.TARGET)) {
                throw new InputException(
                        "with clusters " + clusters
                                + " the target has no default, and balance needs one; give --target, or one number for --clusters");
            }
            return model;
        }
        if (clusters != null) {
            return model.withTarget(target);
        }
        long size = target.values().stream().mapToLong(Integer::longValue).sum();
        if (size == 0) {
            throw new InputException(
                    "the target asks for no items, so the number of clusters has no default; give --clusters");
        }
        return model.withTarget(target)
                .withClusters(Math.max(1, roundedShare(instance.items().size(), size)));
    }

    private @Nullable Map<String, Integer> defaultTarget(@Nullable Range clusters) {
        if (clusters == null ? typeCounts.size() == 1 : !clusters.isFixed()) {
            return null;
        }
        long k = clusters == null
                ? 0
                : Scale.WHOLE.interval(clusters, 1, Long.MAX_VALUE).min();
        Map<String, Integer> target = new TreeMap<>();
        typeCounts.forEach((type, count) -> target.put(type, k == 0 ? 1 : roundedShare(count, k)));
        return target;
    }

    private static int roundedShare(long count, long parts) {
        return (int) ((2 * count + parts) / (2 * parts));
    }

    private Model withCheckedLayers(Model model) {
        if (model.target().isPresent() || model.clusters().isPresent()) {
            throw new InputException(
                    "'layers' replaces 'target' and 'clusters'; remove those two, and give them for each layer");
        }
        Set<String> names = new HashSet<>();
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : model.layers()) {
            if (!names.add(layer.name())) {
                throw new InputException(
                        "layers: the name '" + layer.name() + "' is used twice; give each layer its own name");
            }
            requireWhole(layer.clusters(), "clusters of layer '" + layer.name() + "'");
            layers.add(new Layer(layer.name(), layer.clusters(), matchTypes(layer.target())));
        }
        return model.withLayers(layers);
    }

    /** Spells each type as the instance does, since types that differ only in case or spaces are one. */
    private Map<String, Integer> matchTypes(Map<String, Integer> target) {
        Map<String, Integer> matched = new TreeMap<>();
        target.forEach((name, count) -> {
            String type = typeCounts.containsKey(name)
                    ? name
                    : typeCounts.keySet().stream()
                            .filter(known -> Words.typeKey(known).equals(Words.typeKey(name)))
                            .findFirst()
                            .orElse(name);
            if (matched.put(type, count) != null) {
                throw new InputException("target: the type '" + type + "' is named twice; keep one count");
            }
            if (!typeCounts.containsKey(type)) {
                notes.add("no item has the type '" + type + "' that the target names; the types are "
                        + Words.list(typeCounts.keySet()));
            }
        });
        return matched;
    }

    private Map<String, String> earlierClusters(Map<String, String> from) {
        Map<String, String> byId = new LinkedHashMap<>();
        from.forEach((name, cluster) -> {
            if (byId.put(id(name, "from"), cluster) != null) {
                throw new InputException("from: the item '" + name + "' is named twice, by id and by label; keep one");
            }
        });
        List<String> absent = instance.items().stream()
                .map(Item::id)
                .filter(id -> !byId.containsKey(id))
                .toList();
        if (!absent.isEmpty()) {
            notes.add("the earlier solution lacks " + Words.list(absent)
                    + "; such items are new, and never count as moves");
        }
        return byId;
    }

    private List<List<String>> ids(List<List<String>> groups, String key) {
        return groups.stream()
                .map(group -> group.stream().map(name -> id(name, key)).toList())
                .filter(group -> !group.isEmpty())
                .toList();
    }

    private String id(String name, String key) {
        int index = instance.indexOf(name);
        if (index >= 0) {
            return instance.items().get(index).id();
        }
        List<String> sharing = instance.items().stream()
                .filter(item -> name.equals(item.label()))
                .map(Item::id)
                .toList();
        if (!sharing.isEmpty()) {
            throw new InputException(
                    key + ": several items have the label '" + name + "'; name one by its id: " + Words.list(sharing));
        }
        List<String> known = instance.items().stream()
                .flatMap(item -> Stream.of(item.id(), item.label()))
                .filter(Objects::nonNull)
                .toList();
        throw new InputException(key + ": unknown item '" + name + "'. " + Words.didYouMean(name, known)
                + "Give the id or the unique label of an item");
    }

    private static void requireWhole(Range range, String key) {
        if (Stream.of(range.min(), range.max()).anyMatch(end -> end != null && end.scale() > 0)) {
            throw new InputException(
                    key + ": " + range + " is not in whole numbers; write a count such as 3, or a range such as 2..5");
        }
    }
}
