package org.espalier.internal.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.problem.Criterion;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Layer;
import org.espalier.problem.Metric;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Requirement;
import org.jspecify.annotations.Nullable;

/**
 * An instance and its resolved model, in whole numbers. It is immutable, and callers must not change the arrays it
 * returns. Groups count as layers, and a model with neither has one layer, number 0.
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
    private final List<Target> targets;
    private final List<Interval> layerClusters;
    private final int[] pins;
    private final int[] earlier;
    private final List<Criterion> criteria;
    private final Interval size;
    private final Interval weight;
    private final List<int[]> together;
    private final List<int[]> apart;
    private final int[] rootItems;
    private final int trees;
    private final List<Quota> quotas;
    private final @Nullable Distances distances;
    private final int distancePlaces;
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

        graph = new ItemGraph(
                items.size(),
                edges.stream().mapToInt(edge -> instance.indexOf(edge.source())).toArray(),
                edges.stream().mapToInt(edge -> instance.indexOf(edge.target())).toArray(),
                edgeWeights.values);

        List<Layer> layers = layered()
                ? kinds()
                : List.of(new Layer(
                        "",
                        model.clusters().orElseThrow(),
                        model.targetRanges().orElse(Map.of()),
                        Range.ANY,
                        Range.ANY,
                        Map.of()));
        List<String> names = Stream.concat(
                        items.stream().map(Item::type),
                        layers.stream().flatMap(layer -> layer.targetRanges().keySet().stream()))
                .distinct()
                .sorted()
                .toList();
        types = names;
        typeOf = items.stream()
                .mapToInt(item -> Collections.binarySearch(names, item.type()))
                .toArray();
        targets = layers.stream()
                .map(layer -> new Target(layer.targetRanges(), names, items.size()))
                .toList();
        layerClusters = IntStream.range(0, layers.size())
                .mapToObj(layer -> Scale.WHOLE.interval(
                        layers.get(layer).clusters(),
                        layer == 0 && model.groups().isEmpty() ? 1 : 0,
                        items.size()))
                .toList();
        trees = model.trees().orElse(1);
        pins = pins(items, kinds());
        earlier = earlierClusters(items, model.from().orElse(Map.of()));
        Weights sizes = new Weights(Collections.nCopies(items.size(), BigDecimal.ONE), 0, "item", found);
        size = sizes.allowed(model.size(), clusters()).within(1, items.size());
        weight = itemWeights.allowed(model.weight(), clusters());
        quotas = List.copyOf(new Quotas(instance, model, sizes, itemWeights, clusters(), found).all);
        together = indexed(instance, model.together());
        apart = indexed(instance, model.apart());
        rootItems = model.roots().stream().mapToInt(instance::indexOf).toArray();
        Metric metric = model.metric().orElse(Metric.PATH);
        distancePlaces = metric.straight() ? metric.places() : edgeWeights.scale.places();
        distances = model.metric().isPresent() ? new Distances(instance, graph, metric) : null;
        criteria.stream().filter(criterion -> Traits.of(criterion).hasHeads()).forEach(this::requireFit);
        notes = found.stream().distinct().toList();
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

    /** Whether the model has layers or groups. */
    public boolean layered() {
        return !kinds().isEmpty();
    }

    /** Whether it has layers, with their rules on links and roots. Groups have none. */
    public boolean ranksLayers() {
        return !model.layers().isEmpty();
    }

    /** Its layers or its groups, or none. */
    public List<Layer> kinds() {
        return ModelResolver.kinds(model);
    }

    /** The number of trees over the clusters. */
    public int trees() {
        return trees;
    }

    /** Each connected part of the graph needs a tree, and one for each root that it holds. With fewer there is no solution. */
    public int treesNeeded() {
        Map<String, Long> named =
                model.roots().stream().collect(Collectors.groupingBy(root -> root, Collectors.counting()));
        return instance.parts().stream()
                .mapToInt(part -> (int) Math.max(
                        1,
                        part.stream()
                                .mapToLong(id -> named.getOrDefault(id, 0L))
                                .sum()))
                .sum();
    }

    /** The number of connected parts of the graph. */
    public int parts() {
        return instance.parts().size();
    }

    /** Whether the graph is connected, and one tree joins the clusters. */
    public boolean isOneTree() {
        return trees == 1 && parts() == 1 && rootItems.length < 2;
    }

    /** The rules on a cluster's totals, beyond {@link #size()} and {@link #weight()}. */
    public List<Quota> quotas() {
        return quotas;
    }

    /** Whether the criterion {@code distance} or {@code inertia} has a metric, and is small enough for exact arithmetic. */
    public boolean canMeasure(Criterion criterion) {
        if (distances == null || items() > Distances.MOST_ITEMS) {
            return false;
        }
        int power = Traits.of(criterion).charges(Part.HEAD_INERTIA) ? 2 : 1;
        return BigInteger.valueOf(distances.longest())
                        .pow(power)
                        .multiply(BigInteger.valueOf(Math.max(1, totalItemWeight())))
                        .compareTo(BigInteger.valueOf(Weights.LARGEST_TOTAL))
                <= 0;
    }

    /** Only where the resolved model has a metric, as each one with heads does. */
    public Distances distances() {
        return Objects.requireNonNull(distances);
    }

    /** Only for a part with heads, of one of the model's criteria. */
    public HeadCosts headCosts(Part part) {
        return new HeadCosts(this, part);
    }

    public int layers() {
        return targets.size();
    }

    /** A range of clusters without a balance criterion needs no target; all its counts are then 0. */
    public boolean hasTarget() {
        return layered() || model.targetRanges().isPresent();
    }

    /** The wanted make-up of a cluster of the layer. */
    public Target makeUp(int layer) {
        return targets.get(layer);
    }

    /** The allowed numbers of clusters in the layer; it may be empty. */
    public Interval clustersIn(int layer) {
        return layerClusters.get(layer);
    }

    /** The allowed numbers of clusters, from the number of trees to that of items at the widest; it may be empty. */
    public Interval clusters() {
        long fewest = 0;
        long most = 0;
        for (Interval count : layerClusters) {
            fewest += Math.min(count.min(), items() + 1L);
            most += count.max();
        }
        return new Interval(fewest, most).within(trees, items());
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

    /** Whether a rule or a criterion limits a cluster's total of the items' weights, or has a quota. */
    public boolean weighsItems() {
        return !model.weight().equals(Range.ANY) || !quotas.isEmpty() || measuresIn(Traits.Unit.ITEM_WEIGHT);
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

    /** The items that root clusters must hold, each of another tree. They may be more than the trees, or repeat. */
    public int[] rootItems() {
        return rootItems;
    }

    /** The groups whose items lie in different clusters: those of {@link #apart()}, and the roots. */
    public List<int[]> separated() {
        return rootItems.length < 2
                ? apart
                : Stream.concat(apart.stream(), Stream.of(rootItems)).toList();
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
            case MOMENT -> new Scale(itemWeights.scale.places() + distancePlaces);
            case SECOND_MOMENT -> new Scale(itemWeights.scale.places() + 2 * distancePlaces);
            case COUNT -> Scale.WHOLE;
        };
    }

    private void requireFit(Criterion criterion) {
        if (items() > Distances.MOST_ITEMS) {
            throw new InputException("'" + criterion + "' needs the distances of all pairs, which limits it to "
                    + Distances.MOST_ITEMS + " items, and there are " + items()
                    + "; merge items into larger ones, or use wiring or cut");
        }
        if (!canMeasure(criterion)) {
            throw new InputException(
                    "'" + criterion
                            + "' is too large for exact arithmetic: it could have over 15 digits. Give fewer decimal places with --metric straight:N or --precision, or the weights in a larger unit");
        }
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
