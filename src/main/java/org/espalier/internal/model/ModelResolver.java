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
import org.espalier.problem.Metric;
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
                .withRoots(given.roots().stream().map(root -> id(root, "root")).toList());
        model = withTrees(model);
        if (model.metric().isEmpty() && criteria(model).stream().map(Traits::of).anyMatch(Traits::hasHeads)) {
            model = model.withMetric(Metric.PATH);
        }
        requireWhole(model.size(), "size");
        if (given.from().isPresent()) {
            model = model.withFrom(earlierClusters(given.from().get()));
        }
        model = kinds(model).isEmpty() ? withTargetAndClusters(model) : withCheckedLayers(model);
        requireMeans(model);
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

    /** Its layers or its groups, or none. */
    static List<Layer> kinds(Model model) {
        return model.layers().isEmpty() ? model.groups() : model.layers();
    }

    /** The number of clusters, or that of each kind. */
    static List<Range> counts(Model model) {
        return model.clusters()
                .map(List::of)
                .orElseGet(() -> kinds(model).stream().map(Layer::clusters).toList());
    }

    private Model withTrees(Model model) {
        if (model.trees().isEmpty()) {
            instance.requireConnected();
            return model;
        }
        int trees = model.trees().getAsInt() == Model.ONE_PER_PART
                ? instance.parts().size()
                : model.trees().getAsInt();
        if (trees > 1 && model.shape().isPresent()) {
            throw new InputException("'shape' is one tree, and the model has " + trees + "; remove 'shape' or 'trees'");
        }
        return model.withTrees(trees);
    }

    private static void requireMeans(Model model) {
        Stream<Range> own = kinds(model).stream()
                .flatMap(layer ->
                        Stream.concat(Stream.of(layer.size(), layer.weight()), layer.totals().values().stream()));
        Stream.of(Stream.of(model.size(), model.weight()), model.totals().values().stream(), own)
                .flatMap(ranges -> ranges)
                .filter(range ->
                        range.percent() != null && !counts(model).stream().allMatch(Range::isFixed))
                .findFirst()
                .ifPresent(range -> {
                    throw new InputException(
                            "the range " + range
                                    + " is a share of the mean, which needs a fixed number of clusters; give one number for --clusters, or for each layer or group, or write the range's ends");
                });
    }

    private static boolean needs(Model model, Traits.Needs key) {
        return criteria(model).stream()
                .anyMatch(criterion -> Traits.of(criterion).needs() == key);
    }

    private Model withTargetAndClusters(Model model) {
        Range clusters = model.clusters().orElse(null);
        if (clusters != null) {
            requireCount(clusters, "clusters");
        }
        Map<String, Range> target = model.targetRanges().map(this::matchTypes).orElseGet(() -> defaultTarget(clusters));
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
            return model.withTargetRanges(target);
        }
        if (!target.values().stream().allMatch(Range::isFixed)) {
            throw new InputException(
                    "the target has a range, so the number of clusters has no default; give --clusters");
        }
        long size = target.values().stream()
                .mapToLong(count -> Objects.requireNonNull(count.min()).longValueExact())
                .sum();
        if (size == 0) {
            throw new InputException(
                    "the target asks for no items, so the number of clusters has no default; give --clusters");
        }
        return model.withTargetRanges(target)
                .withClusters(Math.max(1, roundedShare(instance.items().size(), size)));
    }

    private @Nullable Map<String, Range> defaultTarget(@Nullable Range clusters) {
        if (clusters == null ? typeCounts.size() == 1 : !clusters.isFixed()) {
            return null;
        }
        long k = clusters == null
                ? 0
                : Scale.WHOLE.interval(clusters, 1, Long.MAX_VALUE).min();
        Map<String, Range> target = new TreeMap<>();
        typeCounts.forEach((type, count) -> target.put(type, Range.exactly(k == 0 ? 1 : roundedShare(count, k))));
        return target;
    }

    private static int roundedShare(long count, long parts) {
        return (int) ((2 * count + parts) / (2 * parts));
    }

    private Model withCheckedLayers(Model model) {
        String kind = model.layers().isEmpty() ? "group" : "layer";
        if (!model.layers().isEmpty() && !model.groups().isEmpty()) {
            throw new InputException(
                    "a model has 'layers' or 'groups', and not both; remove one. Groups are layers without the rules on links");
        }
        if (model.targetRanges().isPresent() || model.clusters().isPresent()) {
            throw new InputException("'" + kind
                    + "s' replaces 'target' and 'clusters'; remove those two, and give them for each " + kind);
        }
        Set<String> names = new HashSet<>();
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : kinds(model)) {
            if (!names.add(layer.name())) {
                throw new InputException(
                        kind + "s: the name '" + layer.name() + "' is used twice; give each " + kind + " its own name");
            }
            requireCount(layer.clusters(), "clusters of " + kind + " '" + layer.name() + "'");
            requireWhole(layer.size(), "size of " + kind + " '" + layer.name() + "'");
            layers.add(layer.withTargetRanges(matchTypes(layer.targetRanges())));
        }
        return model.layers().isEmpty() ? model.withGroups(layers) : model.withLayers(layers);
    }

    /** Spells each type as the instance does, since types that differ only in case or spaces are one. */
    private Map<String, Range> matchTypes(Map<String, Range> target) {
        Map<String, Range> matched = new TreeMap<>();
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

    private static void requireCount(Range range, String key) {
        if (range.percent() != null) {
            throw new InputException(key + ": " + range + " is no count; write one such as 3, or a range such as 2..5");
        }
        requireWhole(range, key);
    }

    private static void requireWhole(Range range, String key) {
        if (Stream.of(range.min(), range.max()).anyMatch(end -> end != null && end.scale() > 0)) {
            throw new InputException(
                    key + ": " + range + " is not in whole numbers; write a count such as 3, or a range such as 2..5");
        }
    }
}
