package org.espalier.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What to look for in an instance. It is immutable: each {@code with} method returns a changed copy. A key that is not
 * given takes its default when the model meets an instance; {@link Result#model()} shows the outcome.
 */
public final class Model {
    /** The number of {@link #trees()} that stands for one in each connected part of the graph. */
    public static final int ONE_PER_PART = -1;

    private static final int MOST_DECIMAL_PLACES = 12;

    // Filled only before the model is handed out, and final, so that threads may share a model.
    private final Keys keys;

    private static final class Keys {
        @Nullable
        Map<String, Range> target;

        @Nullable
        Range clusters;

        List<Criterion> objectives = List.of(Criterion.parse("balance"), Criterion.parse("degree:3"));
        Method method = Method.PARETO;
        List<Criterion> then = List.of();
        List<Requirement> require = List.of();
        Range size = Range.ANY;
        Range weight = Range.ANY;
        List<List<String>> together = List.of();
        List<List<String>> apart = List.of();

        List<String> roots = List.of();
        Map<String, Range> totals = Map.of();
        List<Layer> groups = List.of();

        @Nullable
        Integer trees;

        @Nullable
        Metric metric;

        @Nullable
        Shape shape;

        @Nullable
        Map<String, String> from;

        List<Layer> layers = List.of();

        @Nullable
        Integer precision;

        Keys copy() {
            Keys copy = new Keys();
            copy.target = target;
            copy.clusters = clusters;
            copy.objectives = objectives;
            copy.method = method;
            copy.then = then;
            copy.require = require;
            copy.size = size;
            copy.weight = weight;
            copy.together = together;
            copy.apart = apart;
            copy.roots = roots;
            copy.totals = totals;
            copy.groups = groups;
            copy.trees = trees;
            copy.metric = metric;
            copy.shape = shape;
            copy.from = from;
            copy.layers = layers;
            copy.precision = precision;
            return copy;
        }

        List<?> all() {
            return Arrays.asList(
                    target,
                    clusters,
                    objectives,
                    method,
                    then,
                    require,
                    size,
                    weight,
                    together,
                    apart,
                    roots,
                    shape,
                    from,
                    layers,
                    precision,
                    totals,
                    groups,
                    trees,
                    metric);
        }
    }

    private Model(Keys keys) {
        this.keys = keys;
    }

    /** Returns the model with no key given: the Pareto front of {@code balance} and {@code degree:3}. */
    public static Model defaults() {
        return new Model(new Keys());
    }

    /**
     * Returns the wanted number of items of each type in a cluster.
     *
     * @throws IllegalStateException if the target has a range; {@link #targetRanges()} has it
     */
    public Optional<Map<String, Integer>> target() {
        return targetRanges().map(Targets::counts);
    }

    /** Sets {@link #target()}. */
    public Model withTarget(Map<String, Integer> target) {
        return withTargetRanges(Targets.ranges(target));
    }

    /** Returns the wanted numbers of items of each type in a cluster. A count within its range does not deviate. */
    public Optional<Map<String, Range>> targetRanges() {
        return Optional.ofNullable(keys.target);
    }

    /** Sets {@link #targetRanges()}. */
    public Model withTargetRanges(Map<String, Range> target) {
        return with(copy -> copy.target = Targets.checked(target));
    }

    /** Returns the allowed numbers of clusters. */
    public Optional<Range> clusters() {
        return Optional.ofNullable(keys.clusters);
    }

    /** Sets {@link #clusters()}. */
    public Model withClusters(Range clusters) {
        return with(copy -> copy.clusters = clusters);
    }

    /** Sets {@link #clusters()} to one number. */
    public Model withClusters(int clusters) {
        return withClusters(Range.exactly(clusters));
    }

    /** Returns the criteria to minimise; at least one. */
    public List<Criterion> objectives() {
        return keys.objectives;
    }

    /** Sets {@link #objectives()}. */
    public Model withObjectives(List<Criterion> objectives) {
        if (objectives.isEmpty()) {
            throw new InputException("the list of objectives is empty; name at least one criterion, such as balance");
        }
        return with(copy -> copy.objectives = List.copyOf(objectives));
    }

    /** Sets {@link #objectives()} by name, such as {@code "balance", "degree:3"}. */
    public Model withObjectives(String... names) {
        return withObjectives(Arrays.stream(names).map(Criterion::parse).toList());
    }

    /** Returns how the objectives are combined. */
    public Method method() {
        return keys.method;
    }

    /** Sets {@link #method()}. */
    public Model withMethod(Method method) {
        return with(copy -> copy.method = method);
    }

    /** Returns the tie-breaks, which are minimised in order at each point. */
    public List<Criterion> then() {
        return keys.then;
    }

    /** Sets {@link #then()}. */
    public Model withThen(List<Criterion> then) {
        return with(copy -> copy.then = List.copyOf(then));
    }

    /** Returns the upper bounds on criteria. */
    public List<Requirement> require() {
        return keys.require;
    }

    /** Sets {@link #require()}. */
    public Model withRequire(List<Requirement> require) {
        return with(copy -> copy.require = List.copyOf(require));
    }

    /** Sets {@link #require()} from text, such as {@code "balance<=2"}. */
    public Model withRequire(String... requirements) {
        return withRequire(Arrays.stream(requirements).map(Requirement::parse).toList());
    }

    /** Returns the allowed numbers of items in a cluster. */
    public Range size() {
        return keys.size;
    }

    /** Sets {@link #size()}. */
    public Model withSize(Range size) {
        return with(copy -> copy.size = size);
    }

    /** Returns the allowed total item weights of a cluster. */
    public Range weight() {
        return keys.weight;
    }

    /** Sets {@link #weight()}. */
    public Model withWeight(Range weight) {
        return with(copy -> copy.weight = weight);
    }

    /** Returns the groups of items that each share a cluster. */
    public List<List<String>> together() {
        return keys.together;
    }

    /** Sets {@link #together()}. */
    public Model withTogether(List<List<String>> groups) {
        return with(copy -> copy.together = groups.stream().map(List::copyOf).toList());
    }

    /** Returns the groups whose items all lie in different clusters. */
    public List<List<String>> apart() {
        return keys.apart;
    }

    /** Sets {@link #apart()}. */
    public Model withApart(List<List<String>> groups) {
        return with(copy -> copy.apart = groups.stream().map(List::copyOf).toList());
    }

    /**
     * Returns the item that the root cluster must hold.
     *
     * @throws IllegalStateException if the model names several; {@link #roots()} has them
     */
    public Optional<String> root() {
        if (keys.roots.size() > 1) {
            throw new IllegalStateException("the model names " + keys.roots.size() + " roots; call roots()");
        }
        return keys.roots.stream().findFirst();
    }

    /** Sets {@link #root()}; null leaves the root free. */
    public Model withRoot(@Nullable String item) {
        return withRoots(item == null ? List.of() : List.of(item));
    }

    /** Returns the items that root clusters must hold, each of another tree. */
    public List<String> roots() {
        return keys.roots;
    }

    /** Sets {@link #roots()}. */
    public Model withRoots(List<String> items) {
        return with(copy -> copy.roots = List.copyOf(items));
    }

    /** Returns the number of trees over the clusters, or {@link #ONE_PER_PART}. Without it there is one, and the graph must be connected. */
    public OptionalInt trees() {
        return keys.trees == null ? OptionalInt.empty() : OptionalInt.of(keys.trees);
    }

    /** Sets {@link #trees()}. */
    public Model withTrees(int trees) {
        if (trees < 1 && trees != ONE_PER_PART) {
            throw new InputException("there cannot be " + trees + " trees; give 1 or more, or parts");
        }
        return with(copy -> copy.trees = trees);
    }

    /** Returns the distance of the criteria {@code distance} and {@code inertia}; {@link Metric#PATH} if not given. */
    public Optional<Metric> metric() {
        return Optional.ofNullable(keys.metric);
    }

    /** Sets {@link #metric()}. */
    public Model withMetric(Metric metric) {
        return with(copy -> copy.metric = metric);
    }

    /** Returns each cluster's allowed totals of other {@linkplain Item#attributes() attributes}, by their names. */
    public Map<String, Range> totals() {
        return keys.totals;
    }

    /** Sets {@link #totals()}. */
    public Model withTotals(Map<String, Range> totals) {
        return with(copy -> copy.totals = Collections.unmodifiableMap(new TreeMap<>(totals)));
    }

    /** Returns the kinds of cluster, or none. They are like {@link #layers()}, without their rules on links and roots. */
    public List<Layer> groups() {
        return keys.groups;
    }

    /** Sets {@link #groups()}. */
    public Model withGroups(List<Layer> groups) {
        return with(copy -> copy.groups = List.copyOf(groups));
    }

    /** Returns the tree that the criterion {@code shape} compares with. */
    public Optional<Shape> shape() {
        return Optional.ofNullable(keys.shape);
    }

    /** Sets {@link #shape()}; null removes it. */
    public Model withShape(@Nullable Shape shape) {
        return with(copy -> copy.shape = shape);
    }

    /** Returns each item's earlier cluster, for the criterion {@code moves}. An item that is absent is new. */
    public Optional<Map<String, String>> from() {
        return Optional.ofNullable(keys.from);
    }

    /** Sets {@link #from()}. */
    public Model withFrom(Map<String, String> clusterOfItem) {
        return with(copy -> copy.from = Collections.unmodifiableMap(new LinkedHashMap<>(clusterOfItem)));
    }

    /** Returns the layers from the top down, or none. They replace {@link #target()} and {@link #clusters()}. */
    public List<Layer> layers() {
        return keys.layers;
    }

    /** Sets {@link #layers()}. */
    public Model withLayers(List<Layer> layers) {
        return with(copy -> copy.layers = List.copyOf(layers));
    }

    /** Returns the most decimal places of a weight that count; 6 if not given. Further places are rounded half up. */
    public OptionalInt precision() {
        return keys.precision == null ? OptionalInt.empty() : OptionalInt.of(keys.precision);
    }

    /** Sets {@link #precision()}, from 0 to 12. */
    public Model withPrecision(int places) {
        if (places < 0 || places > MOST_DECIMAL_PLACES) {
            throw new InputException("the precision " + places + " is out of range; give 0 to " + MOST_DECIMAL_PLACES
                    + " decimal places");
        }
        return with(copy -> copy.precision = places);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Model that && keys.all().equals(that.keys.all());
    }

    @Override
    public int hashCode() {
        return keys.all().hashCode();
    }

    @Override
    public String toString() {
        return "Model" + keys.all();
    }

    private Model with(Consumer<Keys> change) {
        Keys copy = keys.copy();
        change.accept(copy);
        return new Model(copy);
    }
}
