package org.espalier.internal.exact.pricing;

import org.espalier.internal.exact.cluster.Tally;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Target;

/**
 * The reduced cost of the clusters with one match, split up for a search that adds item after item. It is the constant,
 * plus the costs of the items, of the inner edges and of the wires, plus an {@link #excess} that is never negative.
 * Heads are left out, so that it is a lower bound where they cost anything.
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
    private final Target target;
    // The deviation is at least the sum of (count - an end of the target) times any signs. Those of the totals make it
    // the tightest.
    private final int[] sign;

    LinearCosts(WholeDuals duals, int match) {
        this.match = match;
        Problem problem = duals.question.problem;
        ItemGraph graph = problem.graph();
        perDeviation = duals.rate(Part.DEVIATION);
        target = problem.makeUp(0);
        long[] totals = new long[target.types()];
        for (int item = 0; item < graph.items(); item++) {
            totals[problem.type(item)]++;
        }
        sign = new int[target.types()];
        long fixed = duals.rate(Part.CLUSTER) - duals.ofCluster(match);
        for (int type = 0; type < target.types(); type++) {
            long k = duals.question.limits.clusters().max();
            sign[type] = totals[type] > k * target.most(type) ? 1 : totals[type] < k * target.fewest(type) ? -1 : 0;
            fixed -= perDeviation * sign[type] * end(type);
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
        for (int type = 0; type < target.types() && perDeviation > 0; type++) {
            long count = set.ofType[type];
            boolean onlyGrows = sign[type] <= 0 && count > target.fewest(type);
            missed += onlyGrows || finished ? target.deviation(type, count) - sign[type] * (count - end(type)) : 0;
        }
        return perDeviation * missed;
    }

    private long end(int type) {
        return sign[type] > 0 ? target.most(type) : target.fewest(type);
    }
}
