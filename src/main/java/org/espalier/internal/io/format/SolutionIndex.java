package org.espalier.internal.io.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Link;
import org.espalier.problem.Point;
import org.espalier.problem.Solution;

/** A valid solution, looked up by item and by edge. */
final class SolutionIndex {
    private final Instance instance;
    private final Solution solution;
    private final int[] clusterOfItem;
    private final Set<Link> links = new HashSet<>();

    SolutionIndex(Instance instance, Solution solution) {
        this.instance = instance;
        this.solution = solution;
        clusterOfItem = new int[instance.items().size()];
        for (int c = 0; c < solution.clusters().size(); c++) {
            for (String id : solution.clusters().get(c).items()) {
                clusterOfItem[instance.indexOf(id)] = c;
            }
        }
        for (Link link : solution.links()) {
            links.add(link);
            links.add(new Link(/* source= */ link.target(), /* target= */ link.source()));
        }
    }

    /** Such as "balance 1, degree:3 2, proven". */
    static String describe(Point point) {
        return point.values().entrySet().stream()
                        .map(value -> value.getKey() + " " + Numbers.text(value.getValue()) + ", ")
                        .collect(Collectors.joining())
                + (point.proven() ? "proven" : "not proven");
    }

    int clusterOf(String id) {
        return clusterOfItem[instance.indexOf(id)];
    }

    boolean isLink(Edge edge) {
        return links.contains(new Link(edge.source(), edge.target()));
    }

    /** For each cluster below the root, its item that holds the link upward, and the item at the other end. */
    Map<String, String> upwardLinks() {
        Map<Integer, List<Link>> leaving =
                links.stream().collect(Collectors.groupingBy(link -> clusterOf(link.source())));
        Map<String, String> upward = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(Math.max(0, solution.root())));
        Set<Integer> reached = new HashSet<>(open);
        while (!open.isEmpty()) {
            for (Link link : leaving.getOrDefault(open.remove(), List.of())) {
                if (reached.add(clusterOf(link.target()))) {
                    upward.put(link.target(), link.source());
                    open.add(clusterOf(link.target()));
                }
            }
        }
        return upward;
    }
}
