package org.espalier.internal.certificate.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.cnf.Unary;
import org.espalier.internal.model.ItemGraph;

/** Breadth-first search as gates: which nodes get to a goal in so many steps, along arcs whose literal holds. */
final class Reach {
    private final Cnf cnf;
    private final int[][] ends;
    private final int[][] arcs;
    private final List<int[]> rounds = new ArrayList<>();

    /** The literal arcs[v][i] allows the step from v to ends[v][i]. */
    private Reach(Cnf cnf, int[] goals, int[][] ends, int[][] arcs) {
        this.cnf = cnf;
        this.ends = ends;
        this.arcs = arcs;
        rounds.add(goals);
    }

    /** The literal arcs[v][i] allows the step along the incident edge i of v. */
    static Reach overGraph(Cnf cnf, int[] goals, ItemGraph graph, int[][] arcs) {
        return new Reach(
                cnf,
                goals,
                IntStream.range(0, goals.length).mapToObj(graph::neighbours).toArray(int[][]::new),
                arcs);
    }

    /** The literal arcs[v][w] allows the step from v to w. */
    static Reach overMatrix(Cnf cnf, int[] goals, int[][] arcs) {
        int[][] ends = new int[goals.length][];
        for (int node = 0; node < ends.length; node++) {
            ends[node] = Cnf.each(ends.length, end -> end);
        }
        return new Reach(cnf, goals, ends, arcs);
    }

    int within(int node, long steps) {
        while (rounds.size() <= steps) {
            int[] last = rounds.get(rounds.size() - 1);
            rounds.add(Cnf.each(last.length, from -> oneMoreStep(from, last)));
        }
        return rounds.get((int) steps)[node];
    }

    /** No shortest path has as many steps as there are nodes. */
    int atAll(int node) {
        return within(node, ends.length - 1L);
    }

    /** The fewest steps, for a node that gets to a goal. */
    Unary distance(int node) {
        return new Unary(cnf, LongStream.range(0, ends.length), least -> -within(node, least - 1));
    }

    private int oneMoreStep(int from, int[] last) {
        int degree = ends[from].length;
        return cnf.or(Cnf.each(
                degree + 1, i -> i == degree ? last[from] : cnf.and(arcs[from][i], last[ends[from][i]])));
    }
}
