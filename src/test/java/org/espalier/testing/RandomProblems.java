package org.espalier.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Layer;
import org.espalier.problem.Link;
import org.espalier.problem.Method;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Requirement;
import org.espalier.problem.Shape;

/**
 * Seeded small problems that draw from every criterion and key, and from the edge cases: one item, one cluster, as many
 * clusters as items, zero weights, equal weights, and a target that names a type which no item has.
 */
public final class RandomProblems {
    private static final List<String> TYPES = List.of("A", "B", "C");
    private static final List<Kind> KINDS = List.of(Kind.values());

    private RandomProblems() {}

    /** A problem that exhaustive search can finish. The seed also picks a criterion that it is sure to use. */
    public static Problem small(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return withModel(seed, random, random.nextInt(12) == 0 ? random.nextInt(1, 4) : random.nextInt(5, 9));
    }

    /** The same, with a chosen number of items. */
    public static Problem of(long seed, int items) {
        return withModel(seed, new SplittableRandom(seed), items);
    }

    /** A random tree with up to so many more edges. */
    public static Instance instance(SplittableRandom random, int size, int extraEdges) {
        int types = random.nextInt(1, 4);
        Supplier<BigDecimal> itemWeight = weights(random);
        Supplier<BigDecimal> edgeWeight = weights(random);
        List<Item> items = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        Set<List<Integer>> joined = new HashSet<>();
        for (int v = 0; v < size; v++) {
            items.add(Item.of("v" + v, TYPES.get(random.nextInt(types))).withWeight(itemWeight.get()));
        }
        for (int i = 1; size > 1 && i < size + extraEdges; i++) {
            int high = i < size ? i : random.nextInt(1, size);
            int low = random.nextInt(high);
            if (joined.add(List.of(low, high))) {
                edges.add(
                        random.nextBoolean()
                                ? new Edge("v" + low, "v" + high, edgeWeight.get())
                                : new Edge("v" + high, "v" + low, edgeWeight.get()));
            }
        }
        Collections.shuffle(items, new Random(random.nextLong()));
        return Instance.of(items, edges);
    }

    private static Problem withModel(long seed, SplittableRandom random, int n) {
        Instance instance = instance(random, n, random.nextInt(Math.max(5, n / 2)));
        List<Criterion> criteria =
                new ArrayList<>(List.of(criterion(KINDS.get(Math.floorMod(seed, KINDS.size())), random)));
        if (random.nextBoolean()) {
            criteria.add(Criterion.of(Kind.BALANCE));
        }
        for (int more = random.nextInt(3); more > 0; more--) {
            criteria.add(criterion(KINDS.get(random.nextInt(KINDS.size())), random));
        }
        Collections.shuffle(criteria, new Random(random.nextLong()));
        boolean shaped = criteria.contains(Criterion.of(Kind.SHAPE));
        int k = random.nextInt(10) == 0 && n <= 7 ? n : random.nextInt(1, Math.min(n, Math.max(5, n / 3)) + 1);
        Model model = withCriteria(criteria, n, random).withMethod(random.nextInt(5) == 0 ? Method.LEX : Method.PARETO);
        if (random.nextInt(5) == 0 && k >= 2 && k < n) {
            model = model.withLayers(layers(k, shaped, random));
            instance = withPins(instance, model.layers(), random);
        } else {
            model = model.withTarget(target(random))
                    .withClusters(
                            shaped || random.nextInt(3) > 0
                                    ? Range.exactly(k)
                                    : Range.between(random.nextInt(1, k + 1), k));
        }
        if (shaped) {
            model = model.withShape(shape(k, random));
        }
        if (criteria.contains(Criterion.of(Kind.MOVES))) {
            Map<String, String> from = new LinkedHashMap<>();
            int earlier = random.nextInt(1, 5);
            instance.items().stream()
                    .filter(item -> random.nextInt(12) > 0)
                    .forEach(item -> from.put(item.id(), "c" + random.nextInt(earlier)));
            model = model.withFrom(from);
        }
        model = withRules(model, instance, k, random);
        return random.nextBoolean() ? Problem.of(instance, model) : WiderKeys.drawn(instance, model, k, random);
    }

    private static Model withCriteria(List<Criterion> criteria, int n, SplittableRandom random) {
        List<Criterion> objectives = new ArrayList<>();
        List<Criterion> then = new ArrayList<>();
        List<Requirement> require = new ArrayList<>();
        for (Criterion criterion : criteria) {
            int role = objectives.isEmpty() ? 0 : random.nextInt(6);
            if (role <= 3) {
                objectives.add(criterion);
            }
            if (role == 4) {
                then.add(criterion);
            }
            if (role == 3 || role == 5) {
                int top =
                        switch (criterion.kind()) {
                            case LINKS, WIRING, COST, CUT, HEAVIEST -> 6 * n;
                            case DISTANCE -> 20 * n;
                            case INERTIA -> 100 * n;
                            case BALANCE_SUM, CUT_EDGES, WEIGHT_SPREAD, MOVES -> 2 * n;
                            default -> 5;
                        };
                require.add(new Requirement(criterion, BigDecimal.valueOf(random.nextInt(top / 4, top + 1))));
            }
        }
        return Model.defaults().withObjectives(objectives).withThen(then).withRequire(require);
    }

    private static Model withRules(Model start, Instance instance, int k, SplittableRandom random) {
        Model model = start;
        int n = instance.items().size();
        Supplier<String> item = () -> "v" + random.nextInt(n);
        if (random.nextInt(4) == 0) {
            model = model.withRoot(item.get());
        }
        if (random.nextInt(6) == 0) {
            model = model.withSize(Range.between(random.nextInt(1, n / k + 1), n / k + random.nextInt(3)));
        }
        if (random.nextInt(6) == 0) {
            long mean = instance.items().stream()
                            .map(Item::weight)
                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                            .longValue()
                    / k;
            model = model.withWeight(Range.between(random.nextLong(mean + 1), mean + 1 + random.nextLong(mean + 1)));
        }
        if (random.nextInt(6) == 0) {
            model = model.withTogether(Stream.generate(() -> List.of(item.get(), item.get()))
                    .limit(random.nextInt(1, 3))
                    .toList());
        }
        if (random.nextInt(6) == 0) {
            model = model.withApart(List.of(
                    Stream.generate(item).limit(random.nextInt(2, 4)).distinct().toList()));
        }
        return model;
    }

    private static Criterion criterion(Kind kind, SplittableRandom random) {
        return new Criterion(kind, kind.hasParameter() ? random.nextInt(5) : 0);
    }

    private static Supplier<BigDecimal> weights(SplittableRandom random) {
        return switch (random.nextInt(8)) {
            case 0 -> () -> BigDecimal.ZERO;
            case 1 -> () -> BigDecimal.ONE;
            case 2, 3 -> () -> BigDecimal.valueOf(random.nextInt(3));
            case 4, 5 -> () -> BigDecimal.valueOf(random.nextInt(1, 10));
            default -> () -> BigDecimal.valueOf(random.nextInt(70), 1);
        };
    }

    private static Map<String, Integer> target(SplittableRandom random) {
        Map<String, Integer> target = new TreeMap<>();
        TYPES.subList(0, random.nextInt(1, 4)).forEach(type -> target.put(type, random.nextInt(3)));
        return target;
    }

    private static List<Layer> layers(int k, boolean fixed, SplittableRandom random) {
        int[] counts = new int[k >= 3 ? random.nextInt(2, 4) : 2];
        for (int cluster = 0; cluster < k; cluster++) {
            counts[cluster < counts.length ? cluster : random.nextInt(counts.length)]++;
        }
        return IntStream.range(0, counts.length)
                .mapToObj(layer -> new Layer(
                        "L" + layer,
                        Range.between(counts[layer] - (fixed || random.nextInt(3) > 0 ? 0 : 1), counts[layer]),
                        target(random)))
                .toList();
    }

    private static Instance withPins(Instance instance, List<Layer> layers, SplittableRandom random) {
        return Instance.of(
                instance.items().stream()
                        .map(item -> random.nextInt(8) == 0
                                ? item.withLayer(layers.get(random.nextInt(layers.size()))
                                        .name())
                                : item)
                        .toList(),
                instance.edges());
    }

    private static Shape shape(int k, SplittableRandom random) {
        return switch (random.nextInt(4)) {
            case 0 -> Shape.parse("chain");
            case 1 -> Shape.parse("star");
            case 2 -> Shape.parse("kary:2");
            default ->
                new Shape.Listed(IntStream.range(1, k)
                        .mapToObj(place -> new Link("p" + place, "p" + random.nextInt(place)))
                        .toList());
        };
    }
}
