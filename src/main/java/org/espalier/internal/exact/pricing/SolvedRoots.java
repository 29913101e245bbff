package org.espalier.internal.exact.pricing;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.espalier.internal.bound.ClusterLimits;

/** The solved roots of a run. A new question starts from the duals and patterns of the most similar. Threads may share it. */
final class SolvedRoots {
    private static final int MOST = 500;

    @SuppressWarnings("ArrayRecordComponent")
    private record Root(Question question, double[] duals, List<Pattern> patterns) {}

    private final Deque<Root> newestFirst = new ArrayDeque<>();

    synchronized void add(Question question, Node root) {
        newestFirst.push(new Root(question, root.centre, root.patterns));
        if (newestFirst.size() > MOST) {
            newestFirst.removeLast();
        }
    }

    /** The root node of the question. */
    synchronized Node start(Question question, long lower) {
        List<Root> similar = newestFirst.stream()
                .filter(root -> root.question().cost.equals(question.cost)
                        && root.question().rows() == question.rows()
                        && root.question().matches == question.matches)
                .sorted(Comparator.comparingLong(root -> distance(root.question().limits, question.limits)))
                .limit(4)
                .toList();
        return new Node(
                new Branch(question.problem.graph(), question.limits),
                0,
                lower,
                similar.isEmpty() ? question.firstDuals() : similar.get(0).duals(),
                ColumnGeneration.FIRST_RADIUS,
                similar.stream().flatMap(root -> root.patterns().stream()).toList());
    }

    private static long distance(ClusterLimits a, ClusterLimits b) {
        return Math.abs(a.deviation() - b.deviation())
                + Math.abs(a.size().min() - b.size().min())
                + Math.abs(a.size().max() - b.size().max());
    }
}
