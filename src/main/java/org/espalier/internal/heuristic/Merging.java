package org.espalier.internal.heuristic;

import java.util.PriorityQueue;
import java.util.Queue;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Merges the smallest clusters into neighbours, while there are too many or one is below its size, weight or quotas. */
final class Merging {
    private Merging() {}

    /** A merge that breaks a rule is made only where nothing else brings the number down. */
    static void run(Grouping grouping) {
        mergeSmallest(grouping, false);
        mergeSmallest(grouping, true);
    }

    private static void mergeSmallest(Grouping grouping, boolean forced) {
        Queue<Ranked> smallest = new PriorityQueue<>();
        grouping.groups().forEach(group -> smallest.add(entry(grouping, group)));
        while (!smallest.isEmpty()) {
            Ranked entry = smallest.remove();
            Group group = grouping.of(entry.subject());
            boolean needed = grouping.count() > grouping.goal.clusters().max() || (!forced && group.isTooSmall());
            int partner =
                    needed && entry.second() == group.size() ? bestPartner(grouping, group, forced) : Problem.NONE;
            if (partner != Problem.NONE) {
                grouping.explain(() -> "merge " + grouping.name(group.items) + ", a small cluster, with that of "
                        + grouping.problem.id(partner));
                smallest.add(entry(grouping, grouping.merge(group, grouping.of(partner))));
            }
        }
    }

    /** The size shows whether the entry is out of date. */
    private static Ranked entry(Grouping grouping, Group group) {
        return new Ranked(grouping.goal.load(group.size(), group.weight), group.size(), group.items.get(0));
    }

    /** An item of the adjacent group that gives the union the least deviation; among equals, the nearest. */
    private static int bestPartner(Grouping grouping, Group group, boolean forced) {
        ItemGraph graph = grouping.problem.graph();
        Ranked best = new Ranked(Long.MAX_VALUE, 0, Problem.NONE);
        for (int item : group.items) {
            for (int edge : graph.incident(item)) {
                int next = graph.other(edge, item);
                Group other = grouping.of(next);
                if (!other.equals(group) && (forced || group.mayJoin(other))) {
                    Ranked offer =
                            new Ranked(grouping.goal.deviation(group, other, Problem.NONE), graph.weight(edge), next);
                    best = offer.compareTo(best) < 0 ? offer : best;
                }
            }
        }
        return best.subject();
    }
}
