package org.espalier.internal.heuristic.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Crude starts for the tests. */
final class Starts {
    private Starts() {}

    /** A random spanning tree whose last k - 1 edges are the links, with a random root and random layers. */
    static Candidate random(Problem problem, int k, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ItemGraph graph = problem.graph();
        int[] keys = random.ints(graph.edges()).toArray();
        DisjointSets joined = new DisjointSets(graph.items());
        int[] tree = IntStream.range(0, graph.edges())
                .boxed()
                .sorted(Comparator.comparingInt(edge -> keys[edge]))
                .mapToInt(Integer::intValue)
                .filter(edge -> joined.union(graph.source(edge), graph.target(edge)))
                .toArray();
        DisjointSets clusters = new DisjointSets(graph.items());
        Arrays.stream(tree, 0, graph.items() - k)
                .forEach(edge -> clusters.union(graph.source(edge), graph.target(edge)));
        Map<Integer, Integer> numbers = new HashMap<>();
        int[] clusterOf = IntStream.range(0, graph.items())
                .map(item -> numbers.computeIfAbsent(clusters.find(item), leader -> numbers.size()))
                .toArray();
        return new Candidate(
                clusterOf,
                random.ints(k, 0, problem.layers()).toArray(),
                Arrays.copyOfRange(tree, graph.items() - k, tree.length),
                random.nextInt(k));
    }

    /** The same, with any number of clusters. */
    static Candidate random(Problem problem, long seed) {
        return random(problem, 1 + new SplittableRandom(~seed).nextInt(problem.items()), seed);
    }
}
