package org.espalier.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Layer;
import org.espalier.problem.Metric;
import org.espalier.problem.Model;
import org.espalier.problem.Position;
import org.espalier.problem.Range;

/** Adds forests, ranges, groups, totals and metrics to a random model, each by chance and in any mix. */
public final class WiderKeys {
    private final SplittableRandom random;
    private final int n;
    private final int k;
    private final boolean fixed;

    private WiderKeys(SplittableRandom random, int n, int k, boolean fixed) {
        this.random = random;
        this.n = n;
        this.k = k;
        this.fixed = fixed;
    }

    /** The model has at most k clusters. */
    public static Problem drawn(Instance instance, Model model, int k, SplittableRandom random) {
        boolean fixed = model.clusters()
                .map(Range::isFixed)
                .orElseGet(() -> model.layers().stream().map(Layer::clusters).allMatch(Range::isFixed));
        return new WiderKeys(random, instance.items().size(), k, fixed).problem(instance, model);
    }

    private Problem problem(Instance instance, Model start) {
        boolean geographic = random.nextInt(4) == 0;
        List<Item> items =
                instance.items().stream().map(item -> placed(item, geographic)).toList();
        List<Edge> edges = new ArrayList<>(instance.edges());
        Model model =
                start.withLayers(start.layers().stream().map(this::widened).toList());
        if (start.layers().isEmpty() && random.nextBoolean()) {
            model = model.withTargetRanges(widened(start.targetRanges().orElseThrow()));
        } else if (random.nextBoolean()) {
            model = model.withGroups(model.layers()).withLayers(List.of());
        }
        if (random.nextInt(3) == 0) {
            model = model.withTotals(Map.of("area", range(2 * n)));
        }
        if (fixed && random.nextInt(5) == 0) {
            model = random.nextBoolean() ? model.withSize(percent()) : model.withWeight(percent());
        }
        if (random.nextBoolean()) {
            model = model.withMetric(new Metric(true, geographic ? 0 : random.nextInt(2)));
        }
        if (start.shape().isEmpty() && random.nextBoolean()) {
            for (int cut = random.nextInt(3); cut > 0 && !edges.isEmpty(); cut--) {
                edges.remove(random.nextInt(edges.size()));
            }
            model = model.withTrees(
                    random.nextInt(3) == 0 ? Model.ONE_PER_PART : random.nextInt(1, Math.min(3, k) + 1));
            model = model.withRoots(Stream.generate(() -> "v" + random.nextInt(n))
                    .limit(random.nextInt(3))
                    .toList());
        }
        return Problem.of(Instance.ofParts(items, edges), model);
    }

    private Item placed(Item item, boolean geographic) {
        double step = geographic ? 100 : 4;
        Position position = new Position(random.nextInt(12) / step, random.nextInt(12) / step, geographic);
        return new Item(
                item.id(),
                item.label(),
                item.type(),
                item.weight(),
                item.layer(),
                position,
                Map.of("area", BigDecimal.valueOf(random.nextInt(41), 1)));
    }

    private Layer widened(Layer layer) {
        return new Layer(
                layer.name(),
                layer.clusters(),
                widened(layer.targetRanges()),
                random.nextInt(4) == 0 ? range(n) : Range.ANY,
                random.nextInt(6) == 0 ? range(3 * n) : Range.ANY,
                random.nextInt(4) == 0 ? Map.of("area", range(2 * n)) : Map.of());
    }

    private Map<String, Range> widened(Map<String, Range> target) {
        Map<String, Range> wider = new TreeMap<>();
        target.forEach((type, count) -> wider.put(
                type,
                switch (random.nextInt(5)) {
                    case 0 -> new Range(count.min(), null);
                    case 1 -> new Range(null, count.max());
                    case 2 -> new Range(count.min(), count.max().add(BigDecimal.valueOf(random.nextInt(1, 3))));
                    default -> count;
                }));
        return wider;
    }

    /** Around the mean of about this total. */
    private Range range(int total) {
        return fixed && random.nextInt(3) == 0
                ? percent()
                : Range.between(random.nextInt(total / k + 1), total / k + 1 + random.nextInt(total / k + 1));
    }

    private Range percent() {
        return Range.parse(random.nextInt(20, 120) + (random.nextBoolean() ? ".5%" : "%"));
    }
}
