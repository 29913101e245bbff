package org.espalier.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.problem.Criterion;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Layer;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Requirement;
import org.jspecify.annotations.Nullable;

/**
 * An instance and its resolved model, in whole numbers. It is immutable, and callers must not change the arrays it
 * returns. A model without layers counts as one layer, number 0.
 */
public final class Problem {
    /** Stands for "no item", "no pin" and "no earlier cluster". */
    public static final int NONE = -1;

    public static final int DEFAULT_PRECISION = 6;

    private final Instance instance;
    private final Model model;
    private final List<String> notes;
    private final Weights itemWeights;
    private final Weights edgeWeights;
    private final ItemGraph graph;
    private final List<String> types;
    private final int[] typeOf;
    private final int[][] targets;
    private final List<Interval> layerClusters;
    private final int[] pins;
    private final int[] earlier;
    private final List<Criterion> criteria;
    private final Interval size;
    private final Interval weight;
    private final List<int[]> together;
    private final List<int[]> apart;
    private final int rootItem;
    private final @Nullable ItemGraph shape;

    private Problem(Instance instance, Model given) {
        List<String> found = new ArrayList<>();
        List<Item> items = instance.items();
        List<Edge> edges = instance.edges();
        this.instance = instance;
        model = new ModelResolver(instance, found).resolve(given);
        criteria = ModelResolver.criteria(model);
        int precision = model.precision().orElse(DEFAULT_PRECISION);
        itemWeights = new Weights(items.stream().map(Item::weight).toList(), precision, "item", found);
        edgeWeights = new Weights(edges.stream().map(Edge::weight).toList(), precision, "edge", found);
        notes = found.stream().distinct().toList();
        graph = new ItemGraph(
                items.size(),
                edges.stream().mapToInt(edge -> instance.indexOf(edge.source())).toArray(),
                edges.stream().mapToInt(edge -> instance.indexOf(edge.target())).toArray(),
                edgeWeights.values);

        List<Layer> layers = model.layers().isEmpty()
                ? List.of(new Layer(
                        "", model.clusters().orElseThrow(), model.target().orElse(Map.of())))
                : model.layers();
        List<String> names = Stream.concat(
                        items.stream().map(Item::type),
                        layers.stream().flatMap(layer -> layer.target().keySet().stream()))
                .distinct()
                .sorted()
                .toList();
        types = names;
        typeOf = items.stream()
                .mapToInt(item -> Collections.binarySearch(names, item.type()))
                .toArray();
        targets = layers.stream()
                .map(layer -> names.stream()
                        .mapToInt(type -> layer.target().getOrDefault(type, 0))
                        .toArray())
                .toArray(int[][]::new);
        layerClusters = IntStream.range(0, layers.size())
                .mapToObj(layer -> Scale.WHOLE.interval(layers.get(layer).clusters(), layer == 0 ? 1 : 0, items.size()))
                .toList();
        pins = pins(items, model.layers());
        earlier = earlierClusters(items, model.from().orElse(Map.of()));
        size = Scale.WHOLE.interval(model.size(), 1, items.size());
        weight = itemWeights.scale.interval(model.weight(), 0, itemWeights.total);
        together = indexed(instance, model.together());
        apart = indexed(instance, model.apart());
        rootItem = model.root().map(instance::indexOf).orElse(NONE);
        shape = model.shape().isPresent() ? RequiredTree.of(model.shape().get(), model, items.size()) : null;
    }

    /** Resolves the model; throws {@link InputException} if it is malformed. */
    public static Problem of(Instance instance, Model model) {
        return new Problem(instance, model);
    }

    public Instance instance() {
        return instance;
    }

    /** The resolved model. Resolving it again changes nothing. */
    public Model model() {
        return model;
    }

    /** What a user should be told about how the input was taken, such as rounding. */
    public List<String> notes() {
        return notes;
    }

    public ItemGraph graph() {
        return graph;
    }

    public int items() {
        return typeOf.length;
    }

    public String id(int item) {
        return instance.items().get(item).id();
    }

    /** The names of the types that an item has or a target names, sorted. */
    public List<String> types() {
        return types;
    }

    public int type(int item) {
        return typeOf[item];
    }

    public long itemWeight(int item) {
        return itemWeights.values[item];
    }

    public long totalItemWeight() {
        return itemWeights.total;
    }

    public long totalEdgeWeight() {
        return edgeWeights.total;
    }

    public boolean layered() {
        return !model.layers().isEmpty();
    }

    public int layers() {
        return targets.length;
    }

    /** A range of clusters without a balance criterion needs no target; all its counts are then 0. */
    public boolean hasTarget() {
        return layered() || model.target().isPresent();
    }

    /** The wanted count of each type in a cluster of the layer. */
    public int[] target(int layer) {
        return targets[layer];
    }

    /** The allowed numbers of clusters in the layer; it may be empty. */
    public Interval clustersIn(int layer) {
        return layerClusters.get(layer);
    }

    /** The allowed numbers of clusters, from 1 to the number of items at the widest; it may be empty. */
    public Interval clusters() {
        long fewest = 0;
        long most = 0;
        for (Interval count : layerClusters) {
            fewest += Math.min(count.min(), items() + 1L);
            most += count.max();
        }
        return new Interval(fewest, most).within(1, items());
    }

    /** The item's layer, or NONE if it is free, or {@link #layers()} if it is pinned to a layer that the model lacks. */
    public int pin(int item) {
        return pins[item];
    }

    /** The allowed numbers of items in a cluster; it may be empty. */
    public Interval size() {
        return size;
    }

    /** The allowed scaled weights of a cluster; it may be empty. */
    public Interval weight() {
        return weight;
    }

    /** Whether any rule or criterion looks at the items' weights. */
    public boolean weighsItems() {
        return !model.weight().equals(Range.ANY) || measuresIn(Traits.Unit.ITEM_WEIGHT);
    }

    /** Whether one of the criteria has this unit. */
    public boolean measuresIn(Traits.Unit unit) {
        return criteria.stream().anyMatch(criterion -> Traits.of(criterion).unit() == unit);
    }

    public List<int[]> together() {
        return together;
    }

    /** A group may name an item twice, which no solution can satisfy. */
    public List<int[]> apart() {
        return apart;
    }

    /** The item that the root cluster must hold, or NONE. */
    public int rootItem() {
        return rootItem;
    }

    /** The required tree, with its places as items. */
    public Optional<ItemGraph> shape() {
        return Optional.ofNullable(shape);
    }

    /** The number, from 0, of the item's earlier cluster, or NONE for a new item. */
    public int earlier(int item) {
        return earlier[item];
    }

    public int earlierClusters() {
        return Arrays.stream(earlier).max().orElse(NONE) + 1;
    }

    public List<Criterion> objectives() {
        return model.objectives();
    }

    /** The objectives and then the tie-breaks. */
    public List<Criterion> ranked() {
        return criteria.subList(0, model.objectives().size() + model.then().size());
    }

    /** The objectives, the tie-breaks and then the criteria that are only required, each once. */
    public List<Criterion> criteria() {
        return criteria;
    }

    /** The model's requirements. */
    public Bounds required() {
        Bounds bounds = Bounds.NONE;
        for (Requirement requirement : model.require()) {
            bounds = bounds.and(requirement.criterion(), scaled(requirement.criterion(), requirement.bound()));
        }
        return bounds;
    }

    /** The value that a user sees for a scaled one. */
    public BigDecimal decimal(Criterion criterion, long scaled) {
        return scale(criterion).decimal(scaled);
    }

    /** The largest scaled value that is at most the given one. */
    public long scaled(Criterion criterion, BigDecimal value) {
        return scale(criterion).scaled(value, RoundingMode.FLOOR);
    }

    /** A scaled total of item weights, as a user sees it. */
    public BigDecimal decimalWeight(long scaled) {
        return itemWeights.scale.decimal(scaled);
    }

    private Scale scale(Criterion criterion) {
        return switch (Traits.of(criterion).unit()) {
            case EDGE_WEIGHT -> edgeWeights.scale;
            case ITEM_WEIGHT -> itemWeights.scale;
            case COUNT -> Scale.WHOLE;
        };
    }

    private static List<int[]> indexed(Instance instance, List<List<String>> groups) {
        return groups.stream()
                .map(group -> group.stream().mapToInt(instance::indexOf).toArray())
                .toList();
    }

    private static int[] pins(List<Item> items, List<Layer> layers) {
        List<String> names = layers.stream().map(Layer::name).toList();
        return items.stream()
                .mapToInt(item -> {
                    if (item.layer() == null || names.isEmpty()) {
                        return NONE;
                    }
                    return names.contains(item.layer()) ? names.indexOf(item.layer()) : names.size();
                })
                .toArray();
    }

    private static int[] earlierClusters(List<Item> items, Map<String, String> from) {
        Map<String, Integer> numbers = new HashMap<>();
        return items.stream()
                .mapToInt(item -> {
                    String cluster = from.get(item.id());
                    return cluster == null ? NONE : numbers.computeIfAbsent(cluster, name -> numbers.size());
                })
                .toArray();
    }
}
