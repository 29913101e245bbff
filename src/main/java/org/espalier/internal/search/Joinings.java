package org.espalier.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.core.Candidate;
import org.espalier.internal.core.ItemGraph;
import org.espalier.internal.core.Problem;

/**
 * The ways to join a few clusters in a tree. Of the edges between two clusters only the lightest is tried, since the
 * others give the same tree at no lower weight.
 */
final class Joinings {
    private final ItemGraph graph;
    private final int[] clusterOf;
    private final int clusters;
    private final int[] offers;
    private final List<int[]> trees = new ArrayList<>();

    private Joinings(ItemGraph graph, int[] clusterOf) {
        this.graph = graph;
        this.clusterOf = clusterOf;
        clusters = Arrays.stream(clusterOf).max().orElseThrow() + 1;
        boolean[][] joined = new boolean[clusters][clusters];
        IntStream.Builder lightest = IntStream.builder();
        for (int edge : graph.byWeight()) {
            int a = clusterOf[graph.source(edge)];
            int b = clusterOf[graph.target(edge)];
            if (a != b && !joined[a][b]) {
                joined[a][b] = true;
                joined[b][a] = true;
                lightest.add(edge);
            }
        }
        offers = lightest.build().toArray();
    }

    /** Every tree, lightest first, in a problem without layers. Each comes with every allowed root, or with one. */
    static Stream<Candidate> of(Problem problem, int[] clusterOf, boolean everyRoot) {
        ItemGraph graph = problem.graph();
        Joinings joinings = new Joinings(graph, clusterOf);
        int k = joinings.clusters;
        joinings.extend(new int[k - 1], 0, 0, IntStream.range(0, k).toArray());
        int[] roots = problem.rootItem() != Problem.NONE
                ? new int[] {clusterOf[problem.rootItem()]}
                : IntStream.range(0, everyRoot ? k : 1).toArray();
        return joinings.trees.stream()
                .sorted(Comparator.comparingLong(
                        links -> Arrays.stream(links).mapToLong(graph::weight).sum()))
                .flatMap(links ->
                        Arrays.stream(roots).mapToObj(root -> new Candidate(clusterOf, new int[k], links, root)));
    }

    private void extend(int[] links, int chosen, int from, int[] partOf) {
        if (chosen == links.length) {
            trees.add(links.clone());
            return;
        }
        for (int next = from; next < offers.length; next++) {
            int kept = partOf[clusterOf[graph.source(offers[next])]];
            int merged = partOf[clusterOf[graph.target(offers[next])]];
            if (kept != merged) {
                links[chosen] = offers[next];
                int[] joined = Arrays.stream(partOf)
                        .map(part -> part == merged ? kept : part)
                        .toArray();
                extend(links, chosen + 1, next + 1, joined);
            }
        }
    }
}
