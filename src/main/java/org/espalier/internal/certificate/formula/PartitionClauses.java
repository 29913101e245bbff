package org.espalier.internal.certificate.formula;

import static org.espalier.internal.certificate.cnf.Cnf.FALSE;
import static org.espalier.internal.certificate.cnf.Cnf.TRUE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.cnf.Unary;
import org.espalier.internal.certificate.cnf.WeightSums;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/**
 * The connected clusters, and the rules on them.
 *
 * <p>Clusters are numbered in the order of their first items, and the unused numbers come last. That loses no solution:
 * each partition has one such numbering, and no rule or criterion depends on the numbers.
 */
final class PartitionClauses {
    /** The most clusters. */
    final int slots;
    /** By item and cluster. */
    final int[][] in;
    /** By cluster: it holds an item. */
    final int[] used;
    /** By edge: its ends lie in two clusters. */
    final int[] cut;
    /** By item and incident edge: the edge may be the item's next step towards the first item of its cluster. */
    final int[][] wires;

    private final Cnf cnf;
    private final Problem problem;
    private final ItemGraph graph;
    private final List<Unary> sizes;

    PartitionClauses(Cnf cnf, Problem problem) {
        this.cnf = cnf;
        this.problem = problem;
        graph = problem.graph();
        slots = (int) problem.clusters().max();
        in = new int[problem.items()][];
        int[] first = new int[problem.items()];
        int[] opened = Cnf.each(slots, cluster -> FALSE);
        for (int item = 0; item < in.length; item++) {
            int[] home = cnf.requireChoice(TRUE, slots);
            int[] before = opened;
            for (int cluster = 1; cluster < slots; cluster++) {
                cnf.require(-home[cluster], before[cluster - 1]);
            }
            in[item] = home;
            first[item] = cnf.or(Cnf.each(slots, cluster -> cnf.and(home[cluster], -before[cluster])));
            opened = Cnf.each(slots, cluster -> cnf.or(before[cluster], home[cluster]));
        }
        int[] holdsItem = opened;
        used = Cnf.each(slots, cluster -> cluster < problem.clusters().min() ? TRUE : holdsItem[cluster]);
        for (int cluster = 0; cluster < slots; cluster++) {
            cnf.require(-used[cluster], holdsItem[cluster]);
        }
        cut = Cnf.each(graph.edges(), edge -> -together(graph.source(edge), graph.target(edge)));
        wires = IntStream.range(0, in.length)
                .mapToObj(item -> wiresOf(item, first[item]))
                .toArray(int[][]::new);
        sizes = perCluster(cluster -> count(cluster, item -> true));
        requireConnected(first);
        requireSizeAndWeight();
        requireTogetherAndApart();
    }

    <T> List<T> perCluster(IntFunction<T> measure) {
        return IntStream.range(0, slots).mapToObj(measure).toList();
    }

    /** How many of the cluster's items pass the test. */
    Unary count(int cluster, IntPredicate counts) {
        return Unary.count(cnf, Cnf.each(in.length, item -> counts.test(item) ? in[item][cluster] : FALSE));
    }

    List<Unary> sizes() {
        return sizes;
    }

    /** The terms of the cluster's weight. */
    List<Unary> weights(int cluster) {
        return amounts(cluster, problem::itemWeight);
    }

    /** The terms of the cluster's total of an amount that each item has. */
    List<Unary> amounts(int cluster, IntToLongFunction amount) {
        return IntStream.range(0, in.length)
                .mapToObj(item -> Unary.weighted(cnf, in[item][cluster], amount.applyAsLong(item)))
                .toList();
    }

    /** If a lies in cluster c, the two clauses for c make the gate equal to "b lies in c". */
    int together(int a, int b) {
        int gate = cnf.variable();
        for (int cluster = 0; cluster < slots; cluster++) {
            cnf.require(-in[a][cluster], -in[b][cluster], gate);
            cnf.require(-in[a][cluster], in[b][cluster], -gate);
            // The same from b's side.
            cnf.require(in[a][cluster], -in[b][cluster], -gate);
        }
        return gate;
    }

    /**
     * Any edge inside the cluster will do, unless wiring is paid for. Then each item but the first chooses one, so that
     * the wires are a spanning tree of the cluster. Every spanning tree can be chosen, and so a minimum one.
     */
    private int[] wiresOf(int item, int isFirst) {
        int[] edges = graph.incident(item);
        if (!Criteria.need(problem, Criteria.Extra.WIRES)) {
            return Cnf.each(edges.length, i -> -cut[edges[i]]);
        }
        int[] chosen = cnf.requireChoice(-isFirst, edges.length);
        for (int i = 0; i < edges.length; i++) {
            cnf.require(-chosen[i], -cut[edges[i]]);
        }
        return chosen;
    }

    private void requireConnected(int[] first) {
        Reach reach = Reach.overGraph(cnf, first, graph, wires);
        // A path in a cluster has fewer steps than the cluster has items, and every other cluster holds an item.
        long mostItems =
                Math.min(problem.size().max(), in.length - (problem.clusters().min() - 1));
        for (int item = 0; item < in.length; item++) {
            cnf.require(reach.within(item, Math.max(0, mostItems - 1)));
        }
    }

    private void requireSizeAndWeight() {
        boolean weighed = problem.weight().min() > 0 || problem.weight().max() < problem.totalItemWeight();
        for (int cluster = 0; cluster < slots; cluster++) {
            if (problem.size().min() > 1 || problem.size().max() < in.length) {
                cnf.require(
                        -used[cluster],
                        sizes.get(cluster)
                                .within(
                                        cnf,
                                        problem.size().min(),
                                        problem.size().max()));
            }
            if (weighed) {
                cnf.require(
                        -used[cluster],
                        WeightSums.total(cnf, weights(cluster))
                                .within(
                                        cnf,
                                        problem.weight().min(),
                                        problem.weight().max()));
            }
        }
    }

    private void requireTogetherAndApart() {
        for (int[] group : problem.together()) {
            for (int i = 1; i < group.length; i++) {
                cnf.require(together(group[0], group[i]));
            }
        }
        for (int[] group : problem.separated()) {
            for (int cluster = 0; cluster < slots; cluster++) {
                int home = cluster;
                cnf.requireAtMostOne(
                        Arrays.stream(group).map(item -> in[item][home]).toArray());
            }
        }
    }
}
