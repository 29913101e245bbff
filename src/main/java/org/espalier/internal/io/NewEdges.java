package org.espalier.internal.io;

import java.util.Set;
import java.util.stream.Stream;
import org.espalier.internal.evaluation.Interiors;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Instance;
import org.espalier.problem.Solution;

/** The edges to build: where edges of weight 0 stand for those that exist, a solution's wires and links of positive weight. */
public final class NewEdges {
    private static final Set<Criterion.Kind> PRICES =
            Set.of(Criterion.Kind.COST, Criterion.Kind.WIRING, Criterion.Kind.LINKS);

    private NewEdges() {}

    /** Whether the problem reads as augmentation: some edge weighs 0, and a criterion prices the wires or the links. */
    public static boolean matter(Problem problem) {
        return problem.criteria().stream().anyMatch(criterion -> PRICES.contains(criterion.kind()))
                && problem.instance().edges().stream()
                        .anyMatch(edge -> edge.weight().signum() == 0);
    }

    /** Those of a feasible solution, as places in the instance's list of edges, in order. */
    public static int[] of(Problem problem, Solution solution) {
        Instance instance = problem.instance();
        return Stream.concat(
                        Interiors.of(problem, solution).stream().flatMap(interior -> interior.wires().stream()),
                        solution.links().stream())
                .mapToInt(pair ->
                        problem.graph().edgeBetween(instance.indexOf(pair.source()), instance.indexOf(pair.target())))
                .filter(edge -> instance.edges().get(edge).weight().signum() > 0)
                .sorted()
                .toArray();
    }
}
