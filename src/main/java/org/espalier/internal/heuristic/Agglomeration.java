package org.espalier.internal.heuristic;

import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** Strategies that merge groups along the lightest edges. */
final class Agglomeration {
    private Agglomeration() {}

    /**
     * The paper's strategy 3. A union suits the wanted tree if no more edges of the minimum spanning tree leave it than
     * a cluster should have links. A second round asks only that it suits the target.
     */
    static void direct(Grouping grouping, ItemGraph tree) {
        Problem problem = grouping.problem;
        ItemGraph graph = problem.graph();
        // Per group, under its first item. A connected part of a tree is left by 2 edges, plus each degree less 2.
        long[] branching = new long[problem.items()];
        for (int item = 0; item < branching.length; item++) {
            branching[grouping.of(item).items.get(0)] += tree.neighbours(item).length - 2;
        }
        for (long mostLinks : new long[] {wantedDegree(problem), Long.MAX_VALUE}) {
            for (int edge : graph.byWeight()) {
                Group a = grouping.of(graph.source(edge));
                Group b = grouping.of(graph.target(edge));
                long sum = branching[a.items.get(0)] + branching[b.items.get(0)];
                if (grouping.count() > grouping.goal.clusters().min()
                        && !a.equals(b)
                        && sum + 2 <= mostLinks
                        && a.mayJoin(b)
                        && grouping.goal.holds(a, b)) {
                    grouping.explain(() -> "merge the groups of " + problem.id(graph.source(edge)) + " and "
                            + problem.id(graph.target(edge)));
                    branching[grouping.merge(a, b).items.get(0)] = sum;
                }
            }
        }
    }

    /** Restores the connected pieces of the earlier solution's clusters, as far as the rules allow. */
    static void earlier(Grouping grouping) {
        Problem problem = grouping.problem;
        ItemGraph graph = problem.graph();
        grouping.explain(() -> "start from the connected pieces of the earlier clusters");
        for (int edge : graph.byWeight()) {
            int earlier = problem.earlier(graph.source(edge));
            Group a = grouping.of(graph.source(edge));
            Group b = grouping.of(graph.target(edge));
            if (earlier != Problem.NONE
                    && earlier == problem.earlier(graph.target(edge))
                    && !a.equals(b)
                    && a.mayJoin(b)) {
                grouping.merge(a, b);
            }
        }
    }

    private static long wantedDegree(Problem problem) {
        long most = problem.required().of(Kind.MAX_DEGREE);
        for (Criterion criterion : problem.criteria()) {
            int degree = TreeStyle.wantedDegree(problem, criterion);
            most = degree > 0 ? Math.min(most, degree) : most;
        }
        return most;
    }
}
