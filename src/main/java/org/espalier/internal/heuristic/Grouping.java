package org.espalier.internal.heuristic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Words;

/**
 * One strategy's items in connected groups, which only ever merge. At first each item is alone, but for blocks: the
 * items that must be together, with a shortest path between them.
 */
final class Grouping {
    final Problem problem;
    final GrowthTarget goal;
    final Budget budget;

    private final Consumer<Supplier<String>> steps;
    private final Group[] groupOf;
    private final int[] blockOf;
    private int count;
    private int clusters;

    Grouping(Problem problem, GrowthTarget goal, Budget budget, Consumer<Supplier<String>> steps) {
        this.problem = problem;
        this.goal = goal;
        this.budget = budget;
        this.steps = steps;
        count = problem.items();
        groupOf = new Group[count];
        Arrays.setAll(groupOf, item -> goal.group(List.of(item)));
        List<int[]> separated = problem.separated();
        for (int rule = 0; rule < separated.size(); rule++) {
            for (int item : separated.get(rule)) {
                groupOf[item].apart.add(rule);
            }
        }
        for (int[] items : problem.together()) {
            for (int item : items) {
                connect(items[0], item);
            }
            explain(() -> "keep " + name(of(items[0]).items) + " together");
        }
        blockOf = new int[groupOf.length];
        Arrays.setAll(blockOf, item -> of(item).items.get(0));
    }

    Group of(int item) {
        return groupOf[item];
    }

    int count() {
        return count;
    }

    boolean inOneBlock(int a, int b) {
        return blockOf[a] == blockOf[b];
    }

    /** The clusters in the order in which they were made, and then the other groups. */
    List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        for (int item = 0; item < groupOf.length; item++) {
            if (of(item).items.get(0) == item) {
                groups.add(of(item));
            }
        }
        groups.sort(Comparator.comparingInt(group -> group.number));
        return groups;
    }

    /** Returns the union, which is the larger of the two; the other is of no more use. */
    Group merge(Group a, Group b) {
        OutOfTime.check(budget);
        Group large = a.size() >= b.size() ? a : b;
        Group small = a.size() >= b.size() ? b : a;
        large.absorb(small);
        for (int item : small.items) {
            groupOf[item] = large;
        }
        count--;
        return large;
    }

    void makeCluster(Group group) {
        group.number = ++clusters;
    }

    void explain(Supplier<String> step) {
        steps.accept(step);
    }

    String name(List<Integer> items) {
        return "{" + Words.list(items.stream().sorted().map(problem::id).toList()) + "}";
    }

    /** Merges a shortest path that passes nothing which either end may not join, if there is one. */
    private void connect(int from, int to) {
        OutOfTime.check(budget);
        Map<Integer, Integer> previous = new HashMap<>(Map.of(to, to));
        Deque<Integer> queue = new ArrayDeque<>(List.of(to));
        while (!queue.isEmpty() && !of(queue.element()).equals(of(from))) {
            int item = queue.remove();
            for (int next : problem.graph().neighbours(item)) {
                if (compatible(next, from) && compatible(next, to) && previous.putIfAbsent(next, item) == null) {
                    queue.add(next);
                }
            }
        }
        for (int item = queue.isEmpty() ? to : queue.element(); item != to; ) {
            item = previous.getOrDefault(item, to);
            if (!of(item).equals(of(from))) {
                merge(of(from), of(item));
            }
        }
    }

    private boolean compatible(int a, int b) {
        return of(a).equals(of(b)) || of(a).mayJoin(of(b));
    }
}
