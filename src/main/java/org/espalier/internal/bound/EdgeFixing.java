package org.espalier.internal.bound;

import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion.Kind;

/** Which edges can still be wires or links under bounds on wiring, links and cost; see {@link Forests#reducedCost}. */
public final class EdgeFixing {
    private final Allowance wiring;
    private final Allowance links;
    private final Allowance cost;

    /** How far a forest of at least so many edges may exceed its lower bound. */
    private record Allowance(Forests forests, int edges, long slack) {
        static Allowance of(Forests forests, long edges, long bound) {
            return new Allowance(forests, (int) edges, bound - forests.lightest((int) edges));
        }

        boolean covers(int... chosen) {
            long sum = 0;
            for (int edge : chosen) {
                sum += forests.reducedCost(edge, edges);
            }
            return sum <= slack;
        }
    }

    /** The numbers of clusters must not be empty. */
    public EdgeFixing(Forests forests, Problem problem, Interval clusters, Bounds bounds) {
        int items = problem.items();
        wiring = Allowance.of(forests, items - clusters.max(), bounds.of(Kind.WIRING));
        links = Allowance.of(forests, clusters.min() - problem.trees(), bounds.of(Kind.LINKS));
        cost = Allowance.of(forests, (long) items - problem.trees(), bounds.of(Kind.COST));
    }

    /** Whether these edges can all be in the clusters' minimum spanning trees at once. */
    public boolean allowsWires(int... edges) {
        return wiring.covers(edges) && cost.covers(edges);
    }

    public boolean allowsLink(int edge) {
        return links.covers(edge) && cost.covers(edge);
    }
}
