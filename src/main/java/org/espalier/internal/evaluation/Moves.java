package org.espalier.internal.evaluation;

import java.util.LinkedHashSet;
import java.util.Set;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Counts the items that change cluster, under the best one-to-one matching of old and new clusters. */
final class Moves {
    private Moves() {}

    static long of(Problem problem, Candidate candidate) {
        SimpleWeightedGraph<Integer, DefaultWeightedEdge> overlap =
                new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        Set<Integer> now = new LinkedHashSet<>();
        Set<Integer> before = new LinkedHashSet<>();
        long known = 0;
        for (int item = 0; item < problem.items(); item++) {
            if (problem.earlier(item) == Problem.NONE) {
                continue;
            }
            known++;
            int cluster = candidate.clusterOf()[item];
            int earlier = candidate.clusters() + problem.earlier(item);
            now.add(cluster);
            before.add(earlier);
            overlap.addVertex(cluster);
            overlap.addVertex(earlier);
            DefaultWeightedEdge shared = overlap.getEdge(cluster, earlier);
            if (shared == null) {
                overlap.addEdge(cluster, earlier);
            } else {
                overlap.setEdgeWeight(shared, overlap.getEdgeWeight(shared) + 1);
            }
        }
        // The weights are small counts, which a double holds exactly, and the algorithm works in BigDecimal.
        return known
                - Math.round(new MaximumWeightBipartiteMatching<>(overlap, now, before)
                        .getMatching()
                        .getWeight());
    }
}
