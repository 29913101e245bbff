package org.espalier.internal.exact.constraint.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.exact.cluster.Column;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.IntVar;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Term;
import org.espalier.internal.exact.engine.Values;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.HeadCosts;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/** The catalogue formulation: a Boolean for each listed cluster, and an exact cover. A slot is a first item. */
final class SetPartitioning implements Clusters {
    final List<Bool> chosen;

    private final Problem problem;
    private final ItemGraph graph;
    private final ConstraintModel model;
    private final Scope scope;
    private final List<Column> columns;
    private final int[][] columnsLedBy;
    private final Memo<Bool> used;
    private final Memo<List<Linear>> inLayer;
    private @Nullable List<Linear> inside;
    private @Nullable List<Linear> wire;

    SetPartitioning(ConstraintModel model, Scope scope, List<Column> columns) {
        this.problem = scope.problem();
        this.graph = problem.graph();
        this.model = model;
        this.scope = scope;
        this.columns = columns;
        chosen = model.bools(columns.size());
        chosen.forEach(model::decideEarly);
        List<IntStream.Builder> led =
                Stream.generate(IntStream::builder).limit(problem.items()).toList();
        for (int c = 0; c < columns.size(); c++) {
            led.get(columns.get(c).items()[0]).add(c);
        }
        columnsLedBy = led.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
        used = new Memo<>(slot -> model.asBool(weighted(slot, column -> 1)));
        inLayer = new Memo<>(
                layer -> columnsBy(problem.items(), column -> column.layer() == layer ? column.items() : new int[0]));
        columnsBy(problem.items(), Column::items).forEach(covering -> model.equal(covering, 1));
        model.between(
                count(),
                scope.limits().clusters().min(),
                scope.limits().clusters().max());
        for (int layer = 0; layer < problem.layers() && problem.layered(); layer++) {
            int wanted = layer;
            Linear count = Linear.sum(IntStream.range(0, columns.size())
                    .filter(c -> columns.get(c).layer() == wanted)
                    .mapToObj(chosen::get)
                    .toList());
            model.between(
                    count,
                    problem.clustersIn(layer).min(),
                    problem.clustersIn(layer).max());
        }
    }

    @Override
    public int slots() {
        return problem.items();
    }

    @Override
    public Bool used(int slot) {
        return used.apply(slot);
    }

    @Override
    public Term count() {
        return Linear.sum(chosen);
    }

    @Override
    public Bool leads(int item) {
        return used(item);
    }

    @Override
    public Term inside(int edge) {
        if (inside == null) {
            inside = columnsBy(graph.edges(), this::innerEdges);
        }
        return inside.get(edge);
    }

    @Override
    public Term wire(int edge) {
        if (wire == null) {
            wire = columnsBy(graph.edges(), Column::wires);
        }
        return wire.get(edge);
    }

    @Override
    public boolean connectedByThemselves() {
        return true;
    }

    @Override
    public Term total(int slot, IntToLongFunction ofItem) {
        return weighted(
                slot, column -> Arrays.stream(column.items()).mapToLong(ofItem).sum());
    }

    @Override
    public Term inPickedGroup(int slot, IntUnaryOperator groupOf, Map<Integer, Bool> picks) {
        Linear count = Linear.zero();
        Map<Integer, Linear> usesOfPick = new TreeMap<>();
        for (int c : columnsLedBy[slot]) {
            Map<Integer, Long> sizes = Arrays.stream(columns.get(c).items())
                    .map(groupOf)
                    .boxed()
                    .filter(picks::containsKey)
                    .collect(Collectors.groupingBy(group -> group, TreeMap::new, Collectors.counting()));
            Linear usesOfColumn = Linear.zero();
            sizes.forEach((group, size) -> {
                Bool both = model.bool();
                usesOfColumn.plus(both);
                usesOfPick.computeIfAbsent(group, unused -> Linear.zero()).plus(both);
                count.plus(size, both);
            });
            model.atMost(usesOfColumn, chosen.get(c));
        }
        usesOfPick.forEach((group, uses) -> model.atMost(uses, Objects.requireNonNull(picks.get(group))));
        return count;
    }

    @Override
    public Term sum(int slot, List<? extends Term> ofItem, long most) {
        IntVar sum = model.integer(0, most);
        model.equal(sum, 0, used(slot).not());
        for (int c : columnsLedBy[slot]) {
            Linear difference = Linear.zero().minus(sum);
            for (int item : columns.get(c).items()) {
                difference.plus(ofItem.get(item));
            }
            model.equal(difference, 0, chosen.get(c));
        }
        return sum;
    }

    @Override
    public Term shared(int slot, List<IntVar> label) {
        return label.get(slot);
    }

    @Override
    public Term deviation(int slot) {
        return weighted(slot, Column::deviation);
    }

    @Override
    public Term aroundHeads(HeadCosts costs, long most) {
        Linear sum = Linear.zero();
        for (int c = 0; c < columns.size(); c++) {
            int[] items = columns.get(c).items();
            // Any cost above the most is as bad as another, and smaller numbers suit the solvers.
            sum.plus(Math.min(most + 1, costs.ofCluster(items, items.length)), chosen.get(c));
        }
        return sum;
    }

    @Override
    public Bool inLayer(int item, int layer) {
        return model.asBool(inLayer.apply(layer).get(item));
    }

    @Override
    public List<Linear> possibleDegrees(int slot) {
        List<Linear> possible = new ArrayList<>();
        for (int c : columnsLedBy[slot]) {
            Column column = columns.get(c);
            long most = Math.min(scope.limits().clusters().max() - 1, linkableNeighbours(column));
            while (possible.size() <= most) {
                possible.add(Linear.zero());
            }
            for (int degree = column.fewestLinks(); degree <= most; degree++) {
                possible.get(degree).plus(chosen.get(c));
            }
        }
        return possible;
    }

    @Override
    public void hint(Candidate known) {
        int[][] members = known.members();
        for (int cluster = 0; cluster < members.length; cluster++) {
            for (int c : columnsLedBy[members[cluster][0]]) {
                if (columns.get(c).layer() == known.layerOf()[cluster]
                        && Arrays.equals(columns.get(c).items(), members[cluster])) {
                    model.hint(chosen.get(c), true);
                }
            }
        }
    }

    @Override
    public int[] slotOfItems(Values values) {
        int[] slotOf = new int[problem.items()];
        boolean[] covered = new boolean[problem.items()];
        for (int slot = 0; slot < slotOf.length; slot++) {
            if (!covered[slot]) {
                for (int item : chosenAt(slot, values).items()) {
                    slotOf[item] = slot;
                    covered[item] = true;
                }
            }
        }
        return slotOf;
    }

    @Override
    public int layerOf(int slot, Values values) {
        return problem.layered() ? chosenAt(slot, values).layer() : 0;
    }

    private Column chosenAt(int slot, Values values) {
        return columns.get(Arrays.stream(columnsLedBy[slot])
                .filter(c -> values.holds(chosen.get(c)))
                .findFirst()
                .orElseThrow());
    }

    /** Each link of a cluster ends in another cluster, and so at another item. */
    private long linkableNeighbours(Column column) {
        Set<Integer> ends = new HashSet<>();
        for (int item : column.items()) {
            for (int edge : graph.incident(item)) {
                if (!column.holds(graph.other(edge, item)) && scope.edges().allowsLink(edge)) {
                    ends.add(graph.other(edge, item));
                }
            }
        }
        return ends.size();
    }

    private int[] innerEdges(Column column) {
        IntStream.Builder inner = IntStream.builder();
        for (int item : column.items()) {
            for (int edge : graph.incident(item)) {
                if (graph.source(edge) == item && column.holds(graph.target(edge))) {
                    inner.add(edge);
                }
            }
        }
        return inner.build().toArray();
    }

    /** For each key, the sum of the columns that have it. */
    private List<Linear> columnsBy(int keys, Function<Column, int[]> keysOf) {
        List<Linear> sums = Stream.generate(Linear::zero).limit(keys).toList();
        for (int c = 0; c < columns.size(); c++) {
            for (int key : keysOf.apply(columns.get(c))) {
                sums.get(key).plus(chosen.get(c));
            }
        }
        return sums;
    }

    private Linear weighted(int slot, ToLongFunction<Column> weight) {
        Linear sum = Linear.zero();
        for (int c : columnsLedBy[slot]) {
            sum.plus(weight.applyAsLong(columns.get(c)), chosen.get(c));
        }
        return sum;
    }
}
