package org.espalier.internal.certificate.duals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.espalier.internal.certificate.check.BoxRules;
import org.espalier.internal.certificate.check.Kruskal;
import org.espalier.internal.certificate.check.Multipliers;
import org.espalier.internal.certificate.check.Selection;
import org.espalier.internal.exact.DualLog;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/**
 * The linear program whose duals prove one box empty. It has a row for each of the {@link Multipliers}, in their order. One
 * sum is minimised instead of bounded, since the distance to its bound guides the search. Its numbers are near 1.
 */
final class BoxProgram {
    // Rounding the duals then costs at most a thousandth of a whole value.
    private static final long PRECISION = 1_024;
    private static final long ROOM = 1L << 48;

    final BoxRules rules;
    final ItemGraph graph;
    final int firstLayer;
    final int firstEarlier;
    final int firstEdge;
    final int rows;
    /** The sum that is minimised, by its place, or {@link Problem#NONE}. */
    final int objective;

    private final int firstSum;
    private final double[] units;
    // A dual of 1 is this much as a whole number.
    private final double scale;

    BoxProgram(BoxRules rules) {
        this.rules = rules;
        Problem problem = rules.problem;
        graph = problem.graph();
        firstLayer = problem.items();
        firstEarlier = firstLayer + problem.layers();
        firstSum = firstEarlier + rules.earlierClusters();
        firstEdge = firstSum + rules.sums.size();
        rows = firstEdge + rules.tiedEdges();
        units = rules.sums.stream()
                .mapToDouble(sum -> Math.max(
                        1,
                        Math.min(rules.most(sum), largest(sum))
                                / (sum.kind() == Kind.LINKS ? problem.clusters().max() : problem.items())))
                .toArray();
        objective = IntStream.range(0, units.length)
                .filter(place -> matters(rules, rules.sums.get(place)))
                .boxed()
                .max(Comparator.comparing((Integer place) -> isSetByFront(rules.sums.get(place)))
                        .thenComparing(place -> units[place])
                        .thenComparing(place -> place))
                .orElse(Problem.NONE);
        double unit = objective == Problem.NONE ? 1 : units[objective];
        double fine = (double) PRECISION
                * problem.items()
                * Arrays.stream(units).max().orElse(1)
                / unit;
        long largest = rules.sums.stream().mapToLong(this::largest).max().orElse(0);
        scale = unit * Math.max(1, Math.min((long) fine, ROOM / (largest + 1)));
    }

    /** Whether the bound on this criterion makes any difference to the program. */
    static boolean matters(BoxRules rules, Criterion criterion) {
        return switch (criterion.kind()) {
            case DEGREE, HUBS, MAX_DEGREE -> !rules.bridges.isEmpty();
            case BALANCE, HEAVIEST, SIZE_SPREAD, WEIGHT_SPREAD -> true;
            default -> rules.sums.contains(criterion);
        };
    }

    /** The box's bound on the minimised sum. */
    double limit() {
        return objective == Problem.NONE ? 0 : most(objective);
    }

    /** What a whole-number surplus is in the program's units. */
    double unscaled(long surplus) {
        return (double) surplus / scale;
    }

    /** The least that a row may be, which may be infinite. */
    double min(int row) {
        if (row < firstEarlier) {
            return row < firstLayer
                    ? 1
                    : (double) rules.clustersIn(row - firstLayer).min();
        }
        return row >= firstEdge && rules.edges.get(row - firstEdge) ? 0 : Double.NEGATIVE_INFINITY;
    }

    double max(int row) {
        if (row < firstSum) {
            return row >= firstLayer && row < firstEarlier
                    ? (double) rules.clustersIn(row - firstLayer).max()
                    : 1;
        }
        return row < firstEdge && row - firstSum != objective ? most(row - firstSum) : Double.POSITIVE_INFINITY;
    }

    /**
     * The column of these items as a cluster of this kind, with the wires that are cheapest at its prices; or none if the box
     * does not allow it. The selection starts and ends empty.
     */
    Optional<ProofColumn> column(Selection kind, int[] items) {
        Arrays.stream(items).forEach(kind::add);
        Optional<ProofColumn> column = kind.isCluster() ? column(kind) : Optional.empty();
        while (kind.size() > 0) {
            kind.removeLast();
        }
        return column;
    }

    private Optional<ProofColumn> column(Selection cluster) {
        BitSet items = new BitSet();
        IntStream.range(0, cluster.size()).map(cluster::member).forEach(items::set);
        int[] ends = items.stream()
                .flatMap(item -> Arrays.stream(graph.incident(item)))
                .toArray();
        IntPredicate inside = edge -> items.get(graph.source(edge)) && items.get(graph.target(edge));
        IntStream usable = Arrays.stream(ends).filter(inside).filter(rules.edges::get);
        int[] wires = Kruskal.forest(graph, Kruskal.sorted(usable, cluster.prices.ofWire), cluster.size() - 1L);
        if (wires.length < cluster.size() - 1) {
            return Optional.empty();
        }
        long wiring = Arrays.stream(wires).mapToLong(graph::weight).sum();
        Map<Integer, Double> entries = new LinkedHashMap<>();
        double cost = charge(entries, sum -> switch (sum.kind()) {
            case WIRING -> wiring;
            case LINKS -> -wiring;
            case CUT ->
                Arrays.stream(ends)
                        .filter(inside.negate())
                        .mapToLong(graph::weight)
                        .sum();
            case CUT_EDGES -> Arrays.stream(ends).filter(inside.negate()).count();
            case MOVES -> items.stream().filter(cluster::moves).count();
            default -> cluster.share(sum);
        });
        items.stream().forEach(item -> entries.put(item, 1.0));
        entries.put(firstLayer + cluster.layer, 1.0);
        if (cluster.match != Problem.NONE) {
            entries.put(firstEarlier + cluster.match, 1.0);
        }
        BitSet tied = new BitSet();
        Arrays.stream(wires).filter(edge -> edge < rules.tiedEdges()).forEach(tied::set);
        tied.stream().forEach(edge -> entries.put(firstEdge + edge, -1.0));
        return Optional.of(new ProofColumn(
                new ProofColumn.Identity(items, cluster.layer, cluster.match, tied),
                items.stream().mapToLong(rules.problem::itemWeight).sum(),
                cost,
                entries));
    }

    /** Adds the entries of the variable "this edge is in the spanning forest", and returns its cost. */
    double inForest(int edge, Map<Integer, Double> entries) {
        entries.put(firstEdge + edge, 1.0);
        return charge(entries, sum -> sum.kind() == Kind.COST || sum.kind() == Kind.LINKS ? graph.weight(edge) : 0);
    }

    /** Rounds the duals, and gives them the signs that the checker asks for. */
    Multipliers rounded(double[] duals) {
        long[] rates = new long[units.length];
        Arrays.setAll(
                rates,
                place -> Math.max(
                        0, Math.round((place == objective ? 1 : -duals[firstSum + place]) * scale / units[place])));
        return new Multipliers(
                rounded(duals, 0, firstLayer, 1).toArray(),
                rounded(duals, firstLayer, firstEarlier, 1).toArray(),
                rates,
                rounded(duals, firstEarlier, firstSum, -1)
                        .map(dual -> Math.max(0, dual))
                        .toArray(),
                rounded(duals, firstEdge, rows, 1)
                        .map(dual -> Math.max(0, dual))
                        .toArray());
    }

    /** Duals under which a cluster of any size costs about nothing. */
    double[] firstDuals() {
        double[] duals = new double[rows];
        if (objective != Problem.NONE && rules.sums.get(objective).kind() == Kind.WIRING) {
            Arrays.fill(duals, 0, firstLayer, 1);
            Arrays.fill(duals, firstLayer, firstEarlier, -1);
        }
        if (objective != Problem.NONE && rules.sums.get(objective).kind() == Kind.LINKS) {
            Arrays.setAll(
                    duals, row -> row < firstEdge ? 0 : (double) graph.weight(row - firstEdge) / units[objective]);
        }
        return duals;
    }

    /** The duals that the search found for the same question. */
    double[] dualsFrom(DualLog.Logged logged) {
        Kind kind = rules.sums.get(objective).kind();
        double factor = (kind == Kind.CUT || kind == Kind.CUT_EDGES ? 2 : 1) / units[objective];
        double[] duals = Arrays.copyOf(logged.ofItems(), rows);
        duals[firstLayer] = logged.ofCount();
        System.arraycopy(logged.ofEarlier(), 0, duals, firstEarlier, logged.ofEarlier().length);
        return Arrays.stream(duals).map(dual -> dual * factor).toArray();
    }

    /** The duals of another box as a start for this one, if both have the same rows. */
    double[] dualsFrom(BoxProgram other, double[] duals) {
        if (!rules.sums.equals(other.rules.sums) || objective != other.objective) {
            return firstDuals();
        }
        double ratio = objective == Problem.NONE ? 0 : other.units[objective] / units[objective];
        return Arrays.stream(duals).map(dual -> dual * ratio).toArray();
    }

    private LongStream rounded(double[] duals, int from, int to, int sign) {
        return Arrays.stream(duals, from, to).mapToLong(dual -> Math.round(sign * dual * scale));
    }

    private double charge(Map<Integer, Double> entries, ToLongFunction<Criterion> amount) {
        double cost = 0;
        for (int place = 0; place < units.length; place++) {
            double entry = (double) amount.applyAsLong(rules.sums.get(place)) / units[place];
            if (place == objective) {
                cost = entry;
            } else if (entry != 0) {
                entries.put(firstSum + place, entry);
            }
        }
        return cost;
    }

    private double most(int place) {
        return (double) rules.most(rules.sums.get(place)) / units[place];
    }

    /** Such a bound is just out of reach, where one of the model's own may be far away. */
    private boolean isSetByFront(Criterion sum) {
        return rules.box.of(sum) < rules.problem.required().of(sum);
    }

    /** About the most that the sum can be. */
    private long largest(Criterion sum) {
        return Traits.of(sum).unit() == Traits.Unit.EDGE_WEIGHT
                ? rules.problem.totalEdgeWeight()
                : (long) graph.items() + graph.edges();
    }
}
