package org.espalier.internal.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** All the ways to join a few clusters in the model's number of trees, on the edges of their {@link Partition}. Proofs rely on none missing. */
public final class SpanningTrees {
    private final ItemGraph graph;
    private final List<int[]> trees = new ArrayList<>();

    private SpanningTrees(ItemGraph graph) {
        this.graph = graph;
    }

    /** Every forest, lightest first, with all clusters in layer 0. Each comes with every allowed choice of roots, or with one. */
    public static Stream<Candidate> of(Problem problem, int[] clusterOf, boolean everyRoot) {
        Partition partition = Partition.of(problem, clusterOf);
        if (partition.trees != problem.trees() || partition.fixedRoots.length < problem.rootItems().length) {
            return Stream.empty();
        }
        int k = partition.clusters;
        SpanningTrees all = new SpanningTrees(partition.graph);
        all.extend(new int[k - partition.trees], 0, 0, partition.rootsJoined().numbered());
        return all.trees.stream()
                .sorted(Comparator.comparingLong(links ->
                        Arrays.stream(links).mapToLong(partition.graph::weight).sum()))
                .flatMap(links -> oneOfEach(partition.rootChoices(links, everyRoot))
                        .map(roots -> partition.candidate(links, roots, new int[k])));
    }

    private static Stream<int[]> oneOfEach(int[][] choices) {
        List<int[]> ways = List.of(new int[0]);
        for (int[] choice : choices) {
            ways = ways.stream()
                    .flatMap(way -> Arrays.stream(choice)
                            .mapToObj(next -> IntStream.concat(Arrays.stream(way), IntStream.of(next))
                                    .toArray()))
                    .toList();
        }
        return ways.stream();
    }

    private void extend(int[] links, int chosen, int from, int[] partOf) {
        if (chosen == links.length) {
            trees.add(links.clone());
            return;
        }
        for (int edge = from; edge < graph.edges(); edge++) {
            int kept = partOf[graph.source(edge)];
            int merged = partOf[graph.target(edge)];
            if (kept != merged) {
                links[chosen] = edge;
                int[] joined = Arrays.stream(partOf)
                        .map(part -> part == merged ? kept : part)
                        .toArray();
                extend(links, chosen + 1, edge + 1, joined);
            }
        }
    }
}
