package org.espalier.internal.exact.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.cluster.Column;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Values;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/**
 * The partitions of a catalogue that have a tree of at most some diameter. Such a tree has a centre, which is one cluster
 * or, for an odd diameter, two neighbours. Every other cluster has a <i>level</i>, its distance from the centre, and a
 * neighbour one level nearer. The model needs no variables for links, so it is far tighter than one with a spanning tree.
 */
final class LevelModel {
    final ConstraintModel model;

    private final Problem problem;
    private final List<Column> columns;
    private final int radius;
    // By level, and then by column.
    private final List<List<Bool>> chosen = new ArrayList<>();

    LevelModel(Problem problem, ClusterLimits limits, List<Column> columns, int diameter, Budget budget) {
        this.problem = problem;
        this.columns = columns;
        model = new ConstraintModel(budget);
        radius = diameter / 2;
        List<int[]> borders = columns.stream().map(this::border).toList();
        int centres = 1 + diameter % 2;
        for (int level = 0; level <= radius; level++) {
            List<Bool> atLevel = new ArrayList<>();
            for (int c = 0; c < columns.size(); c++) {
                // A star's centre needs a neighbour in every other cluster, and a cluster that splits the graph is no
                // leaf.
                boolean possible = level == radius
                        ? columns.get(c).fewestLinks() <= 1
                        : diameter > 2
                                || borders.get(c).length >= limits.clusters().min() - 1;
                atLevel.add(possible ? model.bool() : model.constant(false));
            }
            chosen.add(atLevel);
        }
        List<List<Linear>> holding = chosen.stream().map(this::byItem).toList();
        for (int item = 0; item < problem.items(); item++) {
            int covered = item;
            model.equal(
                    Linear.sum(holding.stream().map(level -> level.get(covered)).toList()), 1);
        }
        model.between(
                Linear.sum(chosen.stream().flatMap(List::stream).toList()),
                limits.clusters().min(),
                limits.clusters().max());
        model.equal(Linear.sum(chosen.get(0)), centres);
        for (int level = centres == 2 ? 0 : 1; level <= radius; level++) {
            linkUp(
                    level,
                    borders,
                    holding.get(Math.max(0, level - 1)).stream()
                            .map(model::asBool)
                            .toList());
        }
    }

    /** The partition, with a tree along the levels. Its root is the centre. */
    Candidate decode(Values values) {
        int[] clusterOf = new int[problem.items()];
        List<Integer> levels = new ArrayList<>();
        for (int level = 0; level <= radius; level++) {
            for (int c = 0; c < columns.size(); c++) {
                if (values.holds(chosen.get(level).get(c))) {
                    Arrays.stream(columns.get(c).items()).forEach(item -> clusterOf[item] = levels.size());
                    levels.add(level);
                }
            }
        }
        ItemGraph graph = problem.graph();
        boolean[] linked = new boolean[levels.size()];
        IntStream.Builder links = IntStream.builder();
        for (int edge : graph.byWeight()) {
            int upper = Math.min(clusterOf[graph.source(edge)], clusterOf[graph.target(edge)]);
            int lower = Math.max(clusterOf[graph.source(edge)], clusterOf[graph.target(edge)]);
            if (upper != lower && !linked[lower] && levels.get(upper) == Math.max(0, levels.get(lower) - 1)) {
                linked[lower] = true;
                links.add(edge);
            }
        }
        return Candidate.withFirstRoots(
                problem, clusterOf, new int[levels.size()], links.build().toArray());
    }

    private void linkUp(int level, List<int[]> borders, List<Bool> itemAbove) {
        Linear room = Linear.zero();
        for (int c = 0; c < columns.size(); c++) {
            model.atMost(
                    chosen.get(level).get(c),
                    Linear.sum(Arrays.stream(borders.get(c))
                            .mapToObj(itemAbove::get)
                            .toList()));
            room.plus(borders.get(c).length, chosen.get(Math.max(0, level - 1)).get(c));
        }
        // Implied, but it helps the relaxation: each child takes one item of its parent's border.
        model.atMost(Linear.sum(chosen.get(level)), room);
    }

    private List<Linear> byItem(List<Bool> atLevel) {
        List<Linear> sums = Stream.generate(Linear::zero).limit(problem.items()).toList();
        for (int c = 0; c < columns.size(); c++) {
            for (int item : columns.get(c).items()) {
                sums.get(item).plus(atLevel.get(c));
            }
        }
        return sums;
    }

    /** The items outside the cluster that have a neighbour in it. */
    private int[] border(Column column) {
        return Arrays.stream(column.items())
                .flatMap(item -> Arrays.stream(problem.graph().neighbours(item)))
                .filter(item -> !column.holds(item))
                .distinct()
                .toArray();
    }
}
