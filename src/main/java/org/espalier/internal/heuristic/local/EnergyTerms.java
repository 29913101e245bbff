package org.espalier.internal.heuristic.local;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import org.espalier.internal.heuristic.local.ClusterTerm.Fold;
import org.espalier.internal.model.ClusterCost;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;

/** The term of each criterion. */
final class EnergyTerms {
    private EnergyTerms() {}

    static EnergyTerm of(State state, Criterion criterion) {
        Clustering clustering = state.clustering;
        Forest forest = state.forest;
        int wanted = criterion.parameter();
        return switch (criterion.kind()) {
            case BALANCE -> ofItems(state, Fold.LARGEST, cluster -> clustering.deviation[cluster]);

            case HEAVIEST -> ofItems(state, Fold.LARGEST, cluster -> clustering.weight[cluster]);
            case SIZE_SPREAD -> spread(clustering.active, cluster -> clustering.size[cluster]);
            case WEIGHT_SPREAD -> spread(clustering.active, cluster -> clustering.weight[cluster]);

            case DEGREE -> ofLinks(state, Fold.FLAWS, cluster -> degreeFlaw(forest.degree[cluster], wanted));
            case MAX_DEGREE -> ofLinks(state, Fold.LARGEST, cluster -> forest.degree[cluster]);
            case HUBS -> ofLinks(state, Fold.TOTAL, cluster -> forest.degree[cluster] > 1 ? 1 : 0);
            case HEIGHT -> {
                RootedTree tree = new RootedTree(state);
                yield WholeTerm.graded(limit -> tree.heightExcess(wanted, limit));
            }
            case DEPTH -> WholeTerm.graded(new RootedTree(state)::depthExcess);
            case DIAMETER -> WholeTerm.graded(new RootedTree(state)::diameterExcess);
            case SUBTREE_SPREAD -> WholeTerm.graded(new RootedTree(state)::spreadExcess);
            case SHAPE -> WholeTerm.linear(new GreedyPlacing(state)::misses);
            case BALANCE_SUM, CLUSTERS, LINKS, WIRING, COST, CUT, CUT_EDGES, MOVES, DISTANCE, INERTIA ->
                sum(state, Traits.of(criterion).cost());
        };
    }

    /** Some parts are measured cluster by cluster; of the others, the state keeps the total. */
    private static EnergyTerm sum(State state, ClusterCost cost) {
        Clustering clustering = state.clustering;
        List<ClusterShare> shares = new ArrayList<>();
        List<LongSupplier> totals = new ArrayList<>();
        for (Part part : cost.parts()) {
            switch (part) {
                case DEVIATION -> shares.add(cluster -> clustering.deviation[cluster]);
                case WIRE_WEIGHT -> shares.add(new Wiring(clustering)::of);
                case HEAD_DISTANCE, HEAD_INERTIA -> shares.add(new BestHeads(clustering, part));
                default -> totals.add(total(state, part));
            }
        }
        LongSupplier total = totals.stream()
                .reduce((a, b) -> () -> a.getAsLong() + b.getAsLong())
                .orElse(() -> 0);
        return shares.stream()
                .reduce(ClusterShare::plus)
                .<EnergyTerm>map(share ->
                        new ClusterTerm(state, cost.has(Part.DEVIATION) ? Fold.FLAWS : Fold.TOTAL, false, share, total))
                .orElseGet(() -> WholeTerm.linear(total));
    }

    private static LongSupplier total(State state, Part part) {
        return switch (part) {
            case CLUSTER -> state.clustering::count;
            case LINK_WEIGHT -> state.forest::weight;
            case CUT_WEIGHT -> state.clustering::cutWeight;
            case CUT_EDGES -> state.clustering::cutEdges;
            case MOVES -> new GreedyMatching(state.clustering)::moves;
            case DEVIATION, WIRE_WEIGHT, HEAD_DISTANCE, HEAD_INERTIA ->
                throw new IllegalArgumentException("the state keeps no total of " + part);
        };
    }

    /** The rules on the links between layers, and on the roots' layers, as one term whose limit is 0. */
    static EnergyTerm layering(State state) {
        return new ClusterTerm(state, Fold.FLAWS, true, cluster -> layeringFlaws(state, cluster), state.roots::layers);
    }

    static int degreeFlaw(int degree, int wanted) {
        return degree > 1 ? Math.abs(degree - wanted) : 0;
    }

    /** How far a link between two layers is from an allowed one. */
    static int layerGap(int a, int b) {
        return a + b == 0 ? 0 : Math.abs(Math.abs(a - b) - 1);
    }

    private static EnergyTerm ofItems(State state, Fold fold, ClusterShare share) {
        return new ClusterTerm(state, fold, false, share, () -> 0);
    }

    private static EnergyTerm ofLinks(State state, Fold fold, ClusterShare share) {
        return new ClusterTerm(state, fold, true, share, () -> 0);
    }

    private static long layeringFlaws(State state, int cluster) {
        Clustering clustering = state.clustering;
        int layer = clustering.layer[cluster];
        if (layer == 0) {
            return 0;
        }
        int flaws = 0;
        int upward = 0;
        for (int i = 0; i < clustering.size[cluster]; i++) {
            int item = clustering.members[cluster][i];
            for (int edge : state.graph.incident(item)) {
                int far = clustering.layer[clustering.clusterOf[state.graph.other(edge, item)]];
                if (far <= layer && state.forest.isLink(edge)) {
                    flaws += layerGap(layer, far);
                    upward += far < layer ? 1 : 0;
                }
            }
        }
        return flaws + (long) Math.abs(upward - 1);
    }

    /** The excess is what sticks out of a window as wide as the limit, placed as near to the mean as it can be. */
    private static EnergyTerm spread(IndexSet clusters, IntToLongFunction measure) {
        return WholeTerm.graded(limit -> {
            long least = Long.MAX_VALUE;
            long most = 0;
            long total = 0;
            for (int i = 0; i < clusters.size(); i++) {
                long amount = measure.applyAsLong(clusters.get(i));
                least = Math.min(least, amount);
                most = Math.max(most, amount);
                total += amount;
            }
            if (most - least <= limit) {
                return 0;
            }
            long centred = Math.round((double) total / clusters.size() - limit / 2.0);
            long low = Math.max(least, Math.min(most - limit, centred));
            Interval window = new Interval(low, low + limit);
            long excess = 0;
            for (int i = 0; i < clusters.size(); i++) {
                excess += outside(window, measure.applyAsLong(clusters.get(i)));
            }
            return excess;
        });
    }

    static long outside(Interval allowed, long amount) {
        return Math.max(0, Math.max(allowed.min() - amount, amount - allowed.max()));
    }
}
