package org.espalier.internal.bound;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;
import org.espalier.internal.model.Traits;
import org.espalier.internal.text.Decimals;
import org.espalier.internal.text.Words;
import org.espalier.problem.Criterion;
import org.espalier.problem.Layer;
import org.espalier.problem.Model;
import org.espalier.problem.Requirement;

/** Finds, by counting, a reason in the user's terms why a model has no solution. */
public final class Contradictions {
    private final Problem problem;
    private final Model model;
    private final CountingBounds counting;
    private final Interval k;

    private Contradictions(Problem problem, CountingBounds counting) {
        this.problem = problem;
        this.model = problem.model();
        this.counting = counting;
        k = problem.clusters();
    }

    /** A reason proves that the model is infeasible; the lack of one proves nothing. */
    public static Optional<String> find(Problem problem, CountingBounds counting) {
        Contradictions in = new Contradictions(problem, counting);
        return in.layers()
                .or(in::trees)
                .or(in::count)
                .or(in::sizes)
                .or(in::weights)
                .or(in::totals)
                .or(in::groups)
                .or(in::requirements);
    }

    private Optional<String> layers() {
        String kind = problem.ranksLayers() ? "layer" : "group";
        for (int layer = 0; layer < problem.kinds().size(); layer++) {
            Layer given = problem.kinds().get(layer);
            if (problem.clustersIn(layer).isEmpty()) {
                return Optional.of(
                        "the " + kind + " '" + given.name() + "' is to have " + given.clusters() + " clusters, but "
                                + (problem.clustersIn(layer).max() == 0
                                        ? "it must hold the root"
                                        : "there are only " + Words.count(problem.items(), "item")));
            }
            if (problem.ranksLayers()
                    && layer > 0
                    && problem.clustersIn(layer).min() > 0
                    && problem.clustersIn(layer - 1).max() == 0) {
                return Optional.of("the clusters of the layer '" + given.name()
                        + "' each need a link upward, and the layer above has no clusters");
            }
        }
        for (int item = 0; item < problem.items(); item++) {
            int pin = problem.pin(item);
            String pinned = problem.id(item) + " is pinned to the " + kind + " '"
                    + problem.instance().items().get(item).layer() + "'";
            if (pin == problem.layers()
                    || (pin != Problem.NONE && problem.clustersIn(pin).max() == 0)) {
                return Optional.of(pinned
                        + (pin == problem.layers() ? ", which the model does not have" : ", which has no clusters"));
            }
            if (pin > 0 && problem.ranksLayers() && model.roots().contains(problem.id(item))) {
                return Optional.of(pinned + ", but as the root it must lie in the top layer");
            }
        }
        return Optional.empty();
    }

    private Optional<String> trees() {
        String trees = Words.count(problem.trees(), "tree");
        if (problem.parts() > problem.trees()) {
            return Optional.of("the graph has " + problem.parts() + " parts, which each need a tree, and the model has "
                    + trees + "; give --trees parts");
        }
        if (model.roots().stream().distinct().count() < model.roots().size()) {
            return Optional.of("root names an item twice, and each root needs a tree of its own");
        }
        if (problem.treesNeeded() > problem.trees()) {
            return Optional.of("the roots " + Words.list(model.roots())
                    + (problem.parts() > 1 ? " and the parts of the graph" : "") + " need " + problem.treesNeeded()
                    + " trees, and the model has " + trees);
        }
        long most = IntStream.range(0, problem.ranksLayers() ? 1 : problem.layers())
                .mapToLong(layer -> problem.clustersIn(layer).max())
                .sum();
        return problem.trees() == 1 || problem.trees() <= Math.min(most, problem.items())
                ? Optional.empty()
                : Optional.of(trees + " need a root cluster each, and there "
                        + (problem.ranksLayers()
                                ? "can be at most " + most + " in the top layer"
                                : "can be at most " + Math.min(most, problem.items())));
    }

    private Optional<String> totals() {
        for (Quota quota : problem.quotas().stream()
                .filter(each -> each.layer() == Quota.EVERY_LAYER)
                .toList()) {
            for (int item = 0; item < problem.items(); item++) {
                if (quota.amount(item) > quota.allowed().max()) {
                    return Optional.of(problem.id(item) + " alone has the " + quota.name() + " "
                            + quota.decimal(quota.amount(item)).toPlainString() + ", and a cluster may have "
                            + quota.range());
                }
            }
            Optional<String> reason = noCountFits(
                    count -> ClusterLimits.canShare(quota.total(), count, quota.allowed()),
                    "a total " + quota.name() + " of "
                            + quota.decimal(quota.total()).toPlainString(),
                    quota.name() + " " + quota.range());
            if (reason.isPresent()) {
                return reason;
            }
        }
        return Optional.empty();
    }

    private Optional<String> count() {
        if (!k.isEmpty()) {
            return Optional.empty();
        }
        String asked = model.clusters()
                .map(range -> "the model asks for " + range)
                .orElse("the " + (problem.ranksLayers() ? "layers" : "groups") + " ask for at least "
                        + IntStream.range(0, problem.layers())
                                .mapToLong(layer -> problem.clustersIn(layer).min())
                                .sum());
        return Optional.of(asked + " clusters, and " + Words.count(problem.items(), "item") + " can make from 1 to "
                + problem.items());
    }

    private Optional<String> sizes() {
        Interval size = problem.size();
        int n = problem.items();
        if (size.max() < CountingBounds.ceilDiv(n, k.max())) {
            return Optional.of(Words.count(k.max(), "cluster") + " of at most " + Words.count(size.max(), "item")
                    + " hold " + k.max() * size.max() + ", and there are " + n);
        }
        if (size.min() > n / k.min()) {
            return Optional.of(Words.count(k.min(), "cluster") + " of at least " + Words.count(size.min(), "item")
                    + " need " + BigInteger.valueOf(k.min()).multiply(BigInteger.valueOf(size.min()))
                    + ", and there are " + n);
        }
        return noCountFits(count -> ClusterLimits.canShare(n, count, size), n + " items", "size " + model.size());
    }

    private Optional<String> weights() {
        Interval weight = problem.weight();
        long total = problem.totalItemWeight();
        for (int item = 0; item < problem.items(); item++) {
            if (problem.itemWeight(item) > weight.max()) {
                return Optional.of(problem.id(item) + " alone weighs " + shown(problem.itemWeight(item), 1)
                        + ", and a cluster may weigh " + model.weight());
            }
        }
        if (weight.max() < CountingBounds.ceilDiv(total, k.max())) {
            return Optional.of(Words.count(k.max(), "cluster") + " of weight at most " + shown(weight.max(), 1)
                    + " hold " + shown(weight.max(), k.max()) + ", and the items weigh " + shown(total, 1));
        }
        if (weight.min() > total / k.min()) {
            return Optional.of(Words.count(k.min(), "cluster") + " of weight at least " + shown(weight.min(), 1)
                    + " need " + shown(weight.min(), k.min()) + ", and the items weigh " + shown(total, 1));
        }
        return noCountFits(
                count -> ClusterLimits.canShare(total, count, weight),
                "a total weight of " + shown(total, 1),
                "weight " + model.weight());
    }

    private Optional<String> noCountFits(LongPredicate fits, String total, String rule) {
        return LongStream.rangeClosed(k.min(), k.max()).anyMatch(fits)
                ? Optional.empty()
                : Optional.of("no allowed number of clusters splits " + total + " into clusters of " + rule);
    }

    private Optional<String> groups() {
        DisjointSets joined = new DisjointSets(problem.items());
        problem.together().forEach(group -> Arrays.stream(group).forEach(item -> joined.union(group[0], item)));
        for (int[] group : problem.together()) {
            List<String> all = IntStream.range(0, problem.items())
                    .filter(item -> joined.find(item) == joined.find(group[0]))
                    .mapToObj(problem::id)
                    .toList();
            if (all.size() > problem.size().max()) {
                return Optional.of("together puts " + all.size() + " items in one cluster (" + Words.list(all)
                        + "), and a cluster holds at most " + problem.size().max());
            }
        }
        for (int[] group : problem.apart()) {
            Map<Integer, Integer> seen = new HashMap<>();
            for (int item : group) {
                Integer other = seen.put(joined.find(item), item);
                if (other != null) {
                    return Optional.of(
                            other == item
                                    ? "apart names " + problem.id(item) + " twice in one group"
                                    : problem.id(other) + " and " + problem.id(item)
                                            + " must be both together and apart");
                }
            }
            if (group.length > k.max()) {
                return Optional.of("apart needs " + group.length + " clusters for "
                        + Words.list(Arrays.stream(group).mapToObj(problem::id).toList()) + ", and there are at most "
                        + k.max());
            }
        }
        return Optional.empty();
    }

    private Optional<String> requirements() {
        for (Requirement requirement : model.require()) {
            Criterion criterion = requirement.criterion();
            long lowerBound = LongStream.rangeClosed(k.min(), k.max())
                    .map(count -> counting.lower(criterion, (int) count))
                    .min()
                    .orElseThrow();
            if (lowerBound > problem.scaled(criterion, requirement.bound())) {
                String count = k.isFixed() ? Words.count(k.min(), "cluster") : k.min() + " to " + k.max() + " clusters";
                return Optional.of(requirement + " cannot hold: with " + count + ", " + why(criterion) + " " + criterion
                        + " at least " + problem.decimal(criterion, lowerBound).toPlainString());
            }
        }
        return Optional.empty();
    }

    private static String why(Criterion criterion) {
        Traits traits = Traits.of(criterion);
        if (traits.needs() == Traits.Needs.TARGET) {
            return "the number of items of each type makes";
        }
        return switch (traits.unit()) {
            case ITEM_WEIGHT -> "the items' weights make";
            case MOMENT, SECOND_MOMENT -> "even the nearest heads make";
            case EDGE_WEIGHT -> "even the lightest edges make";
            case COUNT -> traits.fold() == Traits.Fold.EXTREME ? "the number of items makes" : "every tree makes";
        };
    }

    private String shown(long weight, long times) {
        return Decimals.plain(problem.decimalWeight(weight).multiply(BigDecimal.valueOf(times)))
                .toPlainString();
    }
}
