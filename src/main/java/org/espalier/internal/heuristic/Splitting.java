package org.espalier.internal.heuristic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/**
 * Splits the largest clusters while there are too few, or one is above its size or weight. A split cuts an edge of a
 * spanning tree inside the cluster, so that both parts are connected.
 */
final class Splitting {
    // Weighing the types on both sides of every edge is quadratic in the cluster's size.
    private static final int MOST_WEIGHED_ITEMS = 24;
    // A star only sheds single items. Shedding this share of them at once keeps the work near-linear.
    private static final int LOPSIDED = 32;

    private final Grouping grouping;
    private final Problem problem;
    private final int[] clusterOf;
    private final List<Integer> tops = new ArrayList<>();
    private final Queue<Ranked> largest = new PriorityQueue<>();
    private final ItemGraph forest;
    private final int[] parent;
    private final int[] sizeBelow;
    private final long[] weightBelow;

    private Splitting(Grouping grouping, int[] clusterOf) {
        this.grouping = grouping;
        this.problem = grouping.problem;
        this.clusterOf = clusterOf;
        forest = forest();
        parent = new int[clusterOf.length];
        sizeBelow = new int[clusterOf.length];
        weightBelow = new long[clusterOf.length];
    }

    /** Returns each item's cluster. */
    static int[] run(Grouping grouping) {
        List<Group> groups = grouping.groups();
        int[] clusterOf = new int[grouping.problem.items()];
        for (int cluster = 0; cluster < groups.size(); cluster++) {
            for (int item : groups.get(cluster).items) {
                clusterOf[item] = cluster;
            }
        }
        if (groups.size() < grouping.goal.clusters().max()) {
            new Splitting(grouping, clusterOf).split(groups);
        }
        return clusterOf;
    }

    /** Edges inside blocks go first, so that each block is one piece of the forest. */
    private ItemGraph forest() {
        ItemGraph graph = problem.graph();
        DisjointSets joined = new DisjointSets(graph.items());
        IntStream.Builder edges = IntStream.builder();
        for (boolean blocksOnly : new boolean[] {true, false}) {
            for (int edge : graph.byWeight()) {
                int a = graph.source(edge);
                int b = graph.target(edge);
                if ((blocksOnly ? grouping.inOneBlock(a, b) : clusterOf[a] == clusterOf[b]) && joined.union(a, b)) {
                    edges.add(edge);
                }
            }
        }
        return Graphs.subgraph(graph, edges.build().toArray());
    }

    private void split(List<Group> groups) {
        groups.forEach(group -> tops.add(group.items.get(0)));
        IntStream.range(0, tops.size()).forEach(this::offer);
        Interval wanted = grouping.goal.clusters();
        while (tops.size() < wanted.max() && !largest.isEmpty()) {
            OutOfTime.check(grouping.budget);
            int cluster = largest.remove().subject();
            int top = tops.get(cluster);
            if (tops.size() < wanted.min() || !fits(sizeBelow[top], weightBelow[top])) {
                cut(cluster, Math.max(1, wanted.min() - tops.size()));
            }
        }
    }

    /** Clusters that are one block come last, since splitting them breaks a rule. */
    private void offer(int cluster) {
        List<Integer> items = survey(cluster);
        int top = items.get(0);
        if (items.size() > 1) {
            boolean block = items.stream().allMatch(item -> grouping.inOneBlock(top, item));
            largest.add(new Ranked(block ? 1 : 0, -grouping.goal.load(sizeBelow[top], weightBelow[top]), cluster));
        }
    }

    /** Lists the cluster so that each item is followed by all below it, and totals what is below each. */
    private List<Integer> survey(int cluster) {
        List<Integer> items = new ArrayList<>();
        Deque<Integer> stack = new ArrayDeque<>(List.of(tops.get(cluster)));
        parent[tops.get(cluster)] = Problem.NONE;
        while (!stack.isEmpty()) {
            int item = stack.pop();
            items.add(item);
            sizeBelow[item] = 1;
            weightBelow[item] = problem.itemWeight(item);
            for (int next : forest.neighbours(item)) {
                if (next != parent[item] && clusterOf[next] == cluster) {
                    parent[next] = item;
                    stack.push(next);
                }
            }
        }
        for (int i = items.size() - 1; i > 0; i--) {
            int item = items.get(i);
            sizeBelow[parent[item]] += sizeBelow[item];
            weightBelow[parent[item]] += weightBelow[item];
        }
        return items;
    }

    private void cut(int cluster, long mostCuts) {
        List<Integer> items = survey(cluster);
        long[][] costs = new long[items.size()][];
        Arrays.setAll(costs, place -> place == 0 ? new long[0] : cost(items, place));
        List<Integer> places = IntStream.range(1, items.size())
                .boxed()
                .sorted(Comparator.comparing(place -> costs[place], Arrays::compare))
                .toList();
        int below = sizeBelow[items.get(places.get(0))];
        boolean lopsided = Math.min(below, items.size() - below) < items.size() / LOPSIDED;
        int first = tops.size();
        for (int place : places.subList(0, (int) (lopsided ? Math.min(mostCuts, items.size() / LOPSIDED) : 1))) {
            int top = items.get(place);
            int above = parent[top];
            grouping.explain(() -> "split a large cluster between " + problem.id(above) + " and " + problem.id(top));
            clusterOf[top] = tops.size();
            tops.add(top);
        }
        for (int item : items.subList(1, items.size())) {
            if (clusterOf[item] == cluster) {
                clusterOf[item] = clusterOf[parent[item]];
            }
        }
        offer(cluster);
        IntStream.range(first, tops.size()).forEach(this::offer);
    }

    /** Broken rules, then the larger deviation, then the larger load, of a cut above the item at this place. */
    private long[] cost(List<Integer> items, int place) {
        int item = items.get(place);
        int size = sizeBelow[item];
        int otherSize = items.size() - size;
        long otherWeight = weightBelow[items.get(0)] - weightBelow[item];
        GrowthTarget goal = grouping.goal;
        long deviation = 0;
        if (items.size() <= MOST_WEIGHED_ITEMS) {
            List<Integer> others = new ArrayList<>(items);
            others.subList(place, place + size).clear();
            deviation = Math.max(
                    goal.deviation(goal.group(items.subList(place, place + size)), Problem.NONE),
                    goal.deviation(goal.group(others), Problem.NONE));
        }
        return new long[] {
            grouping.inOneBlock(item, parent[item]) ? 1 : 0,
            (isTooSmall(size, weightBelow[item]) ? 1 : 0) + (isTooSmall(otherSize, otherWeight) ? 1 : 0),
            deviation,
            Math.max(goal.load(size, weightBelow[item]), goal.load(otherSize, otherWeight)),
            Math.max(size, otherSize)
        };
    }

    private boolean fits(int size, long weight) {
        return size <= problem.size().max() && weight <= problem.weight().max();
    }

    private boolean isTooSmall(int size, long weight) {
        return size < problem.size().min() || weight < problem.weight().min();
    }
}
