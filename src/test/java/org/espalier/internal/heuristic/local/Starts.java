package org.espalier.internal.heuristic.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Crude starts for the tests. */
final class Starts {
    private Starts() {}

    /** A random spanning forest whose last edges are the links, with random roots and layers. Each part has a cluster. */
    static Candidate random(Problem problem, int clusters, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ItemGraph graph = problem.graph();
        int[] keys = random.ints(graph.edges()).toArray();
        DisjointSets joined = new DisjointSets(graph.items());
        int[] forest = IntStream.range(0, graph.edges())
                .boxed()
                .sorted(Comparator.comparingInt(edge -> keys[edge]))
                .mapToInt(Integer::intValue)
                .filter(edge -> joined.union(graph.source(edge), graph.target(edge)))
                .toArray();
        int k = Math.max(clusters, graph.items() - forest.length);
        int wires = graph.items() - k;
        int[] links = Arrays.copyOfRange(
                forest, wires, Math.max(wires, Math.min(forest.length, graph.items() - problem.trees())));
        joined.reset();
        Arrays.stream(forest, 0, wires).forEach(edge -> joined.union(graph.source(edge), graph.target(edge)));
        int[] clusterOf = joined.numbered();
        int[] layerOf = random.ints(k, 0, problem.layers()).toArray();
        DisjointSets trees = new DisjointSets(k);
        Arrays.stream(links).forEach(edge -> trees.union(clusterOf[graph.source(edge)], clusterOf[graph.target(edge)]));
        int first = random.nextInt(k);
        Set<Integer> rooted = new HashSet<>();
        int[] roots = IntStream.range(first, first + k)
                .map(place -> place % k)
                .filter(cluster -> rooted.add(trees.find(cluster)))
                .toArray();
        return new Candidate(clusterOf, layerOf, links, roots);
    }

    /** The same, with any number of clusters. */
    static Candidate random(Problem problem, long seed) {
        return random(problem, 1 + new SplittableRandom(~seed).nextInt(problem.items()), seed);
    }
}
