package org.espalier.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.espalier.internal.evaluation.Archive;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Method;
import org.espalier.problem.Point;

/** Tries every partition, tree, root and choice of layers. It is the oracle of the seeded tests, for up to 9 items. */
public final class Exhaustive {
    private final Problem problem;
    private final ItemGraph graph;
    private final Evaluator evaluator;
    private final Consumer<Scored> visitor;
    private final int[] home;

    private Exhaustive(Problem problem, Consumer<Scored> visitor) {
        this.problem = problem;
        this.graph = problem.graph();
        this.evaluator = new Evaluator(problem);
        this.visitor = visitor;
        this.home = new int[problem.items()];
    }

    /** Visits every feasible solution. */
    public static void forEach(Problem problem, Consumer<Scored> visitor) {
        new Exhaustive(problem, visitor).partition(0, 0);
    }

    public static List<Scored> all(Problem problem) {
        List<Scored> all = new ArrayList<>();
        forEach(problem, all::add);
        return all;
    }

    /** The true front, or the lexicographic optimum, as proven points. */
    public static List<Point> front(Problem problem) {
        Archive archive = new Archive();
        forEach(problem, archive::add);
        return archive.solutions().stream()
                .limit(problem.model().method() == Method.LEX ? 1 : Long.MAX_VALUE)
                .map(solution -> solution.toPoint(true))
                .toList();
    }

    private void partition(int item, int k) {
        if (item < home.length) {
            for (int cluster = 0; cluster <= k && cluster < problem.clusters().max(); cluster++) {
                home[item] = cluster;
                partition(item + 1, Math.max(k, cluster + 1));
            }
        } else if (problem.clusters().contains(k)
                && evaluator
                        .partitionViolations(new Candidate(home, new int[k], new int[0], 0))
                        .isEmpty()) {
            tree(new int[k - problem.trees()], 0, 0, IntStream.range(0, k).toArray());
        }
    }

    private void tree(int[] links, int count, int from, int[] part) {
        if (count == links.length) {
            roots(links, part, Arrays.stream(part).distinct().toArray(), new int[problem.trees()], 0);
            return;
        }
        for (int edge = from; edge < graph.edges(); edge++) {
            int a = part[home[graph.source(edge)]];
            int b = part[home[graph.target(edge)]];
            if (a != b) {
                links[count] = edge;
                tree(
                        links,
                        count + 1,
                        edge + 1,
                        Arrays.stream(part).map(p -> p == a ? b : p).toArray());
            }
        }
    }

    private void roots(int[] links, int[] part, int[] trees, int[] roots, int tree) {
        if (tree == roots.length) {
            layers(links, roots, new int[part.length], 0);
            return;
        }
        for (int cluster = 0; cluster < part.length; cluster++) {
            if (part[cluster] == trees[tree]) {
                roots[tree] = cluster;
                roots(links, part, trees, roots, tree + 1);
            }
        }
    }

    private void layers(int[] links, int[] roots, int[] layerOf, int cluster) {
        if (cluster == layerOf.length) {
            evaluator
                    .score(new Candidate(home, layerOf, links, roots), "exhaustive")
                    .ifPresent(visitor);
            return;
        }
        boolean top = problem.ranksLayers() && Arrays.stream(roots).anyMatch(root -> root == cluster);
        for (int layer = 0; layer < (top ? 1 : problem.layers()); layer++) {
            int chosen = layer;
            if (Arrays.stream(layerOf, 0, cluster)
                            .filter(other -> other == chosen)
                            .count()
                    < problem.clustersIn(layer).max()) {
                layerOf[cluster] = layer;
                layers(links, roots, layerOf, cluster + 1);
            }
        }
    }
}
