package org.espalier.internal.exact.pricing;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.espalier.internal.model.ItemGraph;

/** Splits a node so that no solution is lost, and the relaxation's own solution is in neither part. */
final class Branching {
    private Branching() {}

    /** Narrower limits, if the support breaks a bound on a spread; otherwise none. */
    static List<Branch> onSpread(Question question, Branch branch, Collection<Pattern> support) {
        return Spread.of(question.box).stream()
                .map(spread -> spread.split(support, branch.limits))
                .filter(parts -> !parts.isEmpty())
                .findFirst()
                .map(parts -> parts.stream().map(branch::within).toList())
                .orElse(List.of());
    }

    /**
     * The rule of Ryan and Foster (1981), on edges: the ends are together or apart. Clusters are connected, so the edges
     * settle the partition. The likelier part comes first. There are no parts if every edge is decided.
     */
    static List<Branch> onEdge(Question question, Branch branch, Map<Pattern, Double> support) {
        ItemGraph graph = question.problem.graph();
        double[] inner = new double[graph.edges()];
        support.forEach((pattern, share) -> {
            for (int item : pattern.items) {
                for (int edge : graph.incident(item)) {
                    inner[edge] += graph.source(edge) == item && pattern.holds(graph.target(edge)) ? share : 0;
                }
            }
        });
        return question.edges.stream()
                .filter(edge -> !branch.mustBeCut(edge) && !branch.mustBeInner(edge))
                .boxed()
                .min(Comparator.comparingDouble(edge -> Math.abs(inner[edge] - 0.5)))
                .map(edge -> List.of(branch.with(edge, inner[edge] >= 0.5), branch.with(edge, inner[edge] < 0.5)))
                .orElse(List.of());
    }
}
