package org.espalier.internal.io.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.espalier.internal.evaluation.Interiors;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Interior;
import org.espalier.problem.Link;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;
import org.jspecify.annotations.Nullable;

/** A valid solution, looked up by item and by edge. */
final class SolutionIndex {
    private final Instance instance;
    private final Solution solution;
    private final int[] clusterOfItem;
    private final Set<Link> links = new HashSet<>();

    private final List<Interior> interiors;
    private final Map<String, String> inward = new HashMap<>();
    private final Set<Integer> roots;

    private SolutionIndex(Problem problem, Solution solution) {
        instance = problem.instance();
        interiors = Interiors.of(problem, solution);
        roots = new HashSet<>(solution.roots());
        for (int c = 0; c < interiors.size(); c++) {
            String first = instance.items()
                    .get(instance.indexOf(solution.clusters().get(c).items().get(0)))
                    .id();
            direct(
                    interiors.get(c).wires(),
                    Objects.requireNonNullElse(interiors.get(c).head(), first));
        }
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

    /** One for each point. */
    static List<SolutionIndex> of(Result result) {
        Problem problem = Problem.of(result.instance(), result.model());
        return result.points().stream()
                .map(point -> new SolutionIndex(problem, point.solution()))
                .toList();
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

    boolean isRoot(int cluster) {
        return roots.contains(cluster);
    }

    boolean isWire(Edge edge) {
        return edge.target().equals(wireTo(edge.source())) || edge.source().equals(wireTo(edge.target()));
    }

    /** The far end of the item's wire toward its cluster's head, or else toward its first item, which itself has none. */
    @Nullable
    String wireTo(String id) {
        return inward.get(id);
    }

    /** Whether the item is its cluster's head; null if the model has no heads. */
    @Nullable
    Boolean isHead(String id) {
        String head = interiors.get(clusterOf(id)).head();
        return head == null ? null : head.equals(id);
    }

    private void direct(List<Link> wires, String centre) {
        Map<String, List<String>> wired = new HashMap<>();
        for (Link wire : wires) {
            wired.computeIfAbsent(wire.source(), id -> new ArrayList<>()).add(wire.target());
            wired.computeIfAbsent(wire.target(), id -> new ArrayList<>()).add(wire.source());
        }
        Deque<String> open = new ArrayDeque<>(List.of(centre));
        while (!open.isEmpty()) {
            String item = open.remove();
            for (String next : wired.getOrDefault(item, List.of())) {
                if (!next.equals(inward.get(item))) {
                    inward.put(next, item);
                    open.add(next);
                }
            }
        }
    }

    /** For each cluster below a root, its item that holds the link upward, and the item at the other end. */
    Map<String, String> upwardLinks() {
        Map<Integer, List<Link>> leaving =
                links.stream().collect(Collectors.groupingBy(link -> clusterOf(link.source())));
        Map<String, String> upward = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>(roots.isEmpty() ? List.of(0) : solution.roots());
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
