package org.espalier.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.espalier.problem.InputException;
import org.espalier.problem.Interior;
import org.espalier.problem.Link;
import org.espalier.problem.Solution;

/** The wires and the head of each cluster, from their definitions. */
public final class Interiors {
    private Interiors() {}

    /** For each cluster, in order. Throws {@link InputException} if the clusters are no partition of the items. */
    public static List<Interior> of(Problem problem, Solution solution) {
        Numbering numbering = Numbering.of(problem, solution);
        Candidate candidate = numbering
                .candidate()
                .orElseThrow(() -> new InputException("the clusters are no partition of the items: "
                        + numbering.faults().get(0) + "; give each item one cluster"));
        ItemGraph graph = problem.graph();
        List<List<Link>> wires = Stream.<List<Link>>generate(ArrayList::new)
                .limit(candidate.clusters())
                .toList();
        wires(graph, candidate)
                .sorted()
                .forEach(edge -> wires.get(candidate.clusterOf()[graph.source(edge)])
                        .add(new Link(problem.id(graph.source(edge)), problem.id(graph.target(edge)))));
        int[][] members = candidate.members();
        return IntStream.range(0, members.length)
                .mapToObj(cluster -> new Interior(
                        wires.get(cluster), head(problem, members[cluster]).orElse(null)))
                .toList();
    }

    /** The edges of a minimum spanning tree in each cluster. */
    static IntStream wires(ItemGraph graph, Candidate candidate) {
        int[] home = candidate.clusterOf();
        DisjointSets wired = new DisjointSets(graph.items());
        return Arrays.stream(graph.byWeight())
                .filter(edge -> home[graph.source(edge)] == home[graph.target(edge)]
                        && wired.union(graph.source(edge), graph.target(edge)));
    }

    /** What the items add to {@code distance} or {@code inertia} with this head. */
    static long moment(Problem problem, Criterion criterion, int[] items, int head) {
        long[] distance = problem.distances().from(head);
        return Arrays.stream(items)
                .mapToLong(item -> problem.itemWeight(item)
                        * distance[item]
                        * (criterion.kind() == Kind.INERTIA ? distance[item] : 1))
                .sum();
    }

    /** Of equally good heads, the first. */
    private static Optional<String> head(Problem problem, int[] items) {
        return problem.criteria().stream()
                .filter(criterion -> criterion.kind() == Kind.DISTANCE || criterion.kind() == Kind.INERTIA)
                .findFirst()
                .flatMap(criterion -> Arrays.stream(items)
                        .boxed()
                        .min(Comparator.comparingLong(head -> moment(problem, criterion, items, head))))
                .map(problem::id);
    }
}
