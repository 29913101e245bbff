package org.espalier.internal.heuristic.local;

import java.util.List;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;

/** A quick guess at what a link does to the energy, from its weight and its ends. It only steers the proposals. */
final class LinkPreference {
    private static final double WEIGHT_BESIDE_RULES = 0.1;

    private final Clustering clustering;
    private final ItemGraph graph;
    private final Forest forest;
    private final double[] costOfDegree;
    private final double perWeight;
    private final boolean onlyWeight;
    private final boolean ranksLayers;

    LinkPreference(State state, List<Criterion> criteria, Bounds bounds) {
        clustering = state.clustering;
        graph = state.graph;
        forest = state.forest;
        costOfDegree = new double[clustering.capacity + 1];
        double weighing = 0;
        ranksLayers = state.problem.ranksLayers();
        boolean shaped = ranksLayers;
        for (Criterion criterion : criteria) {
            if (Traits.of(criterion).charges(Part.LINK_WEIGHT)) {
                weighing = 1 / Units.of(state.problem, criterion);
            } else if (Traits.of(criterion).judgesForm()) {
                shaped = true;
                for (int degree = 0; degree < costOfDegree.length; degree++) {
                    costOfDegree[degree] += cost(criterion, degree, bounds);
                }
            }
        }
        // Beside a rule on the tree, weight must not crowd out the links that the rule needs.
        perWeight = shaped ? WEIGHT_BESIDE_RULES * weighing : weighing;
        onlyWeight = !shaped;
    }

    /** Whether the lightest tree is always the best. */
    boolean onlyWeightCounts() {
        return onlyWeight;
    }

    double costOfLinking(int edge) {
        int a = clustering.clusterOf[graph.source(edge)];
        int b = clustering.clusterOf[graph.target(edge)];
        return ownCost(edge, a, b) + step(forest.degree[a]) + step(forest.degree[b]);
    }

    /** What cutting the link saves, once the other edge, unless it is NONE, has become a link. */
    double gainOfCutting(int link, int added) {
        int a = forest.sourceCluster(link);
        int b = forest.targetCluster(link);
        return ownCost(link, a, b) + step(degreeWith(a, added) - 1) + step(degreeWith(b, added) - 1);
    }

    private int degreeWith(int cluster, int edge) {
        boolean end = edge != Problem.NONE
                && (clustering.clusterOf[graph.source(edge)] == cluster
                        || clustering.clusterOf[graph.target(edge)] == cluster);
        return forest.degree[cluster] + (end ? 1 : 0);
    }

    private double ownCost(int edge, int a, int b) {
        return perWeight * graph.weight(edge)
                + (ranksLayers ? EnergyTerms.layerGap(clustering.layer[a], clustering.layer[b]) : 0);
    }

    private double step(int degree) {
        return costOfDegree[degree + 1] - costOfDegree[degree];
    }

    private static double cost(Criterion criterion, int degree, Bounds bounds) {
        return switch (criterion.kind()) {
            case DEGREE -> EnergyTerms.degreeFlaw(degree, criterion.parameter());
            case HUBS -> degree > 1 ? 1 : 0;
            case MAX_DEGREE -> Math.max(0, degree - bounds.of(criterion));
            default -> 0;
        };
    }
}
