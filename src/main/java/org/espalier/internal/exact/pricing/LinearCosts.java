package org.espalier.internal.exact.pricing;

import org.espalier.internal.exact.cluster.Tally;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/**
 * The reduced cost of the clusters with one match, split up for a search that adds item after item. It is the constant,
 * plus the costs of the items, of the inner edges and of the wires, plus an {@link #excess} that is never negative.
 */
final class LinearCosts {
    final int match;
    final long constant;
    final long[] ofItem;
    /** Never positive: an inner edge is not cut. */
    final long[] ofInnerEdge;
    /** Never negative, and in the order of the weights. */
    final long[] ofWire;

    private final long perDeviation;
    private final int[] target;
    // The deviation is at least the sum of (count - target) times any signs. Those of the totals make it the tightest.
    private final int[] sign;

    LinearCosts(WholeDuals duals, int match) {
        this.match = match;
        Problem problem = duals.question.problem;
        ItemGraph graph = problem.graph();
        perDeviation = duals.rate(Part.DEVIATION);
        target = problem.target(0);
        long[] totals = new long[target.length];
        for (int item = 0; item < graph.items(); item++) {
            totals[problem.type(item)]++;
        }
        sign = new int[target.length];
        long fixed = duals.rate(Part.CLUSTER) - duals.ofCluster(match);
        for (int type = 0; type < target.length; type++) {
            sign[type] =
                    Long.signum(totals[type] - duals.question.limits.clusters().max() * target[type]);
            fixed -= perDeviation * sign[type] * target[type];
        }
        constant = fixed;
        ofItem = new long[graph.items()];
        for (int item = 0; item < ofItem.length; item++) {
            ofItem[item] = perDeviation * sign[problem.type(item)]
                    + (Patterns.moves(problem, item, match) ? duals.rate(Part.MOVES) : 0)
                    - duals.ofItem(item);
        }
        ofInnerEdge = new long[graph.edges()];
        ofWire = new long[graph.edges()];
        for (int edge = 0; edge < graph.edges(); edge++) {
            ofInnerEdge[edge] = -duals.rate(Part.CUT_WEIGHT) * graph.weight(edge) - duals.rate(Part.CUT_EDGES);
            ofItem[graph.source(edge)] -= ofInnerEdge[edge];
            ofWire[edge] = duals.rate(Part.WIRE_WEIGHT) * graph.weight(edge);
        }
    }

    /** What the signs miss of the deviation: exactly for a finished cluster, and at least for any that holds this set. */
    long excess(Tally set, boolean finished) {
        long missed = 0;
        for (int type = 0; type < target.length && perDeviation > 0; type++) {
            long surplus = set.ofType[type] - target[type];
            missed += surplus > 0 || finished ? Math.abs(surplus) - sign[type] * surplus : 0;
        }
        return perDeviation * missed;
    }
}
