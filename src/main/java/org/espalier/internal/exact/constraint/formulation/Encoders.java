package org.espalier.internal.exact.constraint.formulation;

import java.util.stream.IntStream;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Term;
import org.espalier.internal.model.ClusterCost;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;

/**
 * The one encoder of each criterion. An encoder returns a term that is never below the criterion's true value, and can
 * equal it for every solution. That is enough, since criteria are only minimised or bounded from above.
 */
final class Encoders {
    private Encoders() {}

    static Term encode(Criterion criterion, Parts parts) {

        return switch (criterion.kind()) {
            case HEAVIEST ->
                ClusterEncoders.largest(
                        criterion, parts, slot -> parts.clusters.total(slot, parts.problem::itemWeight));
            case BALANCE -> ClusterEncoders.largest(criterion, parts, parts.clusters::deviation);

            case SIZE_SPREAD ->
                ClusterEncoders.spread(parts, item -> 1, parts.scope.limits().size());
            case WEIGHT_SPREAD ->
                ClusterEncoders.spread(
                        parts, parts.problem::itemWeight, parts.scope.limits().weight());

            case DEGREE ->
                TreeEncoders.overDegrees(parts, degree -> degree < 2 ? 0 : Math.abs(degree - criterion.parameter()));
            case MAX_DEGREE -> TreeEncoders.maxDegree(criterion, parts);
            case HUBS -> TreeEncoders.overDegrees(parts, degree -> degree < 2 ? 0 : 1);
            case HEIGHT -> TreeEncoders.height(criterion, parts);
            case DEPTH -> TreeEncoders.depth(criterion, parts);
            case DIAMETER -> TreeEncoders.diameter(criterion, parts);
            case SUBTREE_SPREAD -> TreeEncoders.subtreeSpread(criterion, parts);
            case SHAPE -> ShapeEncoder.misses(parts);
            case BALANCE_SUM, CLUSTERS, LINKS, WIRING, COST, CUT, CUT_EDGES, MOVES, DISTANCE, INERTIA ->
                sum(Traits.of(criterion).cost(), parts.scope.most(criterion), parts);
        };
    }

    private static Term sum(ClusterCost cost, long most, Parts parts) {
        if (cost.has(Part.LINK_WEIGHT)) {
            // The wires are then taken from the same spanning tree as the links.
            parts.tree();
        }
        return Linear.sum(
                cost.parts().stream().map(part -> total(part, most, parts)).toList());
    }

    private static Term total(Part part, long most, Parts parts) {
        Clusters clusters = parts.clusters;
        ItemGraph graph = parts.graph;
        return switch (part) {
            case CLUSTER -> clusters.count();
            case DEVIATION ->
                Linear.sum(IntStream.range(0, clusters.slots())
                        .mapToObj(clusters::deviation)
                        .toList());
            case WIRE_WEIGHT -> wiring(parts);
            case LINK_WEIGHT -> parts.overEdges(graph::weight, parts.tree().links::get);
            case CUT_WEIGHT ->
                Linear.constant(parts.problem.totalEdgeWeight())
                        .minus(parts.overEdges(graph::weight, clusters::inside));
            case CUT_EDGES -> Linear.constant(graph.edges()).minus(parts.overEdges(edge -> 1, clusters::inside));
            case HEAD_DISTANCE, HEAD_INERTIA -> clusters.aroundHeads(parts.problem.headCosts(part), most);
            case MOVES -> ClusterEncoders.moves(parts);
        };
    }

    private static Linear wiring(Parts parts) {
        return parts.overEdges(
                parts.graph::weight,
                edge -> parts.treeIfMade()
                        .<Term>map(tree -> tree.wires.get(edge))
                        .orElseGet(() -> parts.clusters.wire(edge)));
    }
}
