package org.espalier.internal.heuristic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/**
 * Grades the trees over one partition. A grade is compared lexicographically: broken rules on the trees and the layers, then the
 * excess over the requirements, then the objectives and tie-breaks that a tree can change.
 */
final class TreeJudge {
    private static final int RULES = 2;
    // The exact distance to a shape other than a chain or a star is itself a search.
    private static final int MOST_CLUSTERS_FOR_ANY_SHAPE = 10;
    private static final int SHAPE_EFFORT = 10;

    private final Partition partition;
    private final Problem problem;
    private final LayerChoice layers;
    private final Evaluator evaluator;
    private final Bounds required;
    private final List<Criterion> criteria;
    private final int ranked;
    private final boolean estimatesShape;
    private final long wiring;

    TreeJudge(Partition partition, LayerChoice layers) {
        this.partition = partition;
        this.problem = partition.problem;
        this.layers = layers;
        evaluator = new Evaluator(problem);
        required = problem.required();
        criteria = problem.criteria().stream()
                .filter(criterion -> dependsOnTree(problem, criterion))
                .filter(criterion -> criterion.kind() != Kind.SHAPE
                        || (partition.trees == 1
                                && problem.shape().orElseThrow().items() == partition.clusters))
                .toList();
        ranked = (int) criteria.stream().filter(problem.ranked()::contains).count();
        int hub = uses(Kind.SHAPE) ? TreeStyle.wantedDegree(problem, Criterion.of(Kind.SHAPE)) : 0;
        estimatesShape = partition.clusters > MOST_CLUSTERS_FOR_ANY_SHAPE && hub > 2 && hub < partition.clusters - 1;
        wiring = uses(Kind.COST)
                ? evaluator.value(
                        partition.candidate(new int[0], new int[0], new int[partition.clusters]),
                        Criterion.of(Kind.WIRING))
                : 0;
    }

    /** Whether the links, the root or the layers can change the criterion. */
    static boolean dependsOnTree(Problem problem, Criterion criterion) {
        Traits traits = Traits.of(criterion);
        return traits.readsTree() || (problem.layered() && traits.needs() == Traits.Needs.TARGET);
    }

    static boolean keepsRules(long[] grade) {
        return grade[0] == 0 && grade[1] == 0;
    }

    boolean rootMatters() {
        return criteria.stream().anyMatch(criterion -> Traits.of(criterion).readsRoot());
    }

    /** Whether grades hold true values. They do where all trees are one, since an estimate then decides nothing. */
    boolean isExact() {
        return !estimatesShape || partition.graph.edges() < partition.clusters;
    }

    /** About how many steps one grade takes. */
    long effort() {
        return (problem.items() + 20L * partition.clusters + partition.graph.edges())
                * Math.max(1, criteria.size())
                * (uses(Kind.SHAPE) ? SHAPE_EFFORT : 1);
    }

    long[] grade(int[] links, int[] roots, int[] layerOf) {
        Candidate candidate = partition.candidate(links, roots, layerOf);
        long[] grade = new long[RULES + ranked];
        grade[0] = Math.abs(partition.trees - problem.trees())
                + (problem.layered() ? layers.faults(layerOf) : 0)
                + (problem.ranksLayers() ? levelFaults(links, roots, layerOf) : 0);
        for (int i = 0; i < criteria.size(); i++) {
            Criterion criterion = criteria.get(i);
            long value;
            if (criterion.kind() == Kind.COST) {
                value = wiring + evaluator.value(candidate, Criterion.of(Kind.LINKS));
            } else if (criterion.kind() == Kind.SHAPE && estimatesShape) {
                value = degreeMismatch(links);
            } else {
                value = evaluator.value(candidate, criterion);
            }
            grade[1] += Math.max(0, value - required.of(criterion));
            if (i < ranked) {
                grade[RULES + i] = value;
            }
        }
        return grade;
    }

    /** A grade that no tree beats in any place. */
    long[] lowerBound() {
        long[] lowerBound = new long[RULES + ranked];
        for (int i = 0; i < ranked; i++) {
            lowerBound[RULES + i] = lowerBound(criteria.get(i));
        }
        return lowerBound;
    }

    private long lowerBound(Criterion criterion) {
        int k = partition.clusters;
        int t = partition.trees;
        // Some tree has at least so many clusters.
        int largest = (k + t - 1) / t;
        ItemGraph graph = partition.graph;
        return switch (criterion.kind()) {
            case BALANCE ->
                IntStream.range(0, k).mapToLong(layers::leastDeviation).max().orElseThrow();
            case BALANCE_SUM ->
                IntStream.range(0, k).mapToLong(layers::leastDeviation).sum();
            case DEGREE -> largest > 2 ? leastDegreeFlaws(k, t, criterion.parameter()) : 0;
            // From three clusters on, one is inner.
            case MAX_DEGREE -> Math.min(2, largest - 1);
            case HUBS -> largest > 2 ? 1 : 0;
            // A tree brings no two clusters nearer than the graph does, and no root is near both ends of a long way.
            case DIAMETER -> Math.max(Math.min(2, largest - 1), longWayInOneTree());
            case DEPTH ->
                partition.hasFreeRoot()
                        ? Math.max(Math.min(1, largest - 1), (longWayInOneTree() + 1) / 2)
                        : Graphs.walk(graph, partition.fixedRoots).reach();
            case LINKS, COST ->
                (criterion.kind() == Kind.COST ? wiring : 0)
                        + Arrays.stream(partition.lightestForest(new int[k]))
                                .mapToLong(graph::weight)
                                .sum();
            default -> 0;
        };
    }

    /**
     * Where z of the t trees are single clusters, the h inner clusters have k - 2t + h + z link ends, against the h times D that
     * they should have. Some tree has an inner cluster, so z is below t.
     */
    private static long leastDegreeFlaws(long k, long t, long wanted) {
        return LongStream.rangeClosed(1, k - t - 1)
                .map(inner ->
                        Math.max(0, Math.max(k - 2 * t + inner - inner * wanted, inner * wanted - (k - t - 1 + inner))))
                .min()
                .orElseThrow();
    }

    /** The distance in the graph between two clusters that are sure to share a tree. */
    private int longWayInOneTree() {
        return partition.oneTreePerPart ? Graphs.across(partition.graph).reach() : 0;
    }

    private boolean uses(Kind kind) {
        return criteria.stream().anyMatch(criterion -> criterion.kind() == kind);
    }

    private long levelFaults(int[] links, int[] roots, int[] layerOf) {
        long faults = Arrays.stream(roots).filter(root -> layerOf[root] > 0).count();
        boolean[] hasParent = new boolean[layerOf.length];
        for (int link : links) {
            int a = partition.graph.source(link);
            int b = partition.graph.target(link);
            int lower = layerOf[a] > layerOf[b] ? a : b;
            if (Math.abs(layerOf[a] - layerOf[b]) == 1 && !hasParent[lower]) {
                hasParent[lower] = true;
            } else if (layerOf[lower] > 0) {
                faults++;
            }
        }
        return faults;
    }

    /** Half the link ends that find no room when the clusters and the shape's places are paired by degree. */
    private int degreeMismatch(int[] links) {
        int[] ours = sortedDegrees(Graphs.subgraph(partition.graph, links));
        int[] wanted = sortedDegrees(problem.shape().orElseThrow());
        return (IntStream.range(0, ours.length)
                                .map(i -> Math.max(0, ours[i] - wanted[i]))
                                .sum()
                        + 1)
                / 2;
    }

    private static int[] sortedDegrees(ItemGraph tree) {
        return IntStream.range(0, tree.items())
                .map(vertex -> tree.neighbours(vertex).length)
                .sorted()
                .toArray();
    }
}
