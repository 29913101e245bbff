package org.espalier.internal.exact.tree;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** Settles a subproblem on an instance that is a tree, by {@link TreeDynamicProgram}. */
final class TreeAttempt implements Attempt {

    private static final long STEPS_PER_EFFORT = 50_000_000;

    private final Context context;
    private final Goal goal;
    private volatile boolean hopeless;

    TreeAttempt(Context context, Goal goal) {
        this.context = context;
        this.goal = goal;
    }

    /** Whether the criterion adds up over clusters and links, with no matching. */
    static boolean sums(Criterion criterion) {
        Traits traits = Traits.of(criterion);
        return traits.fold() == Traits.Fold.SUM
                ? !traits.charges(Part.MOVES) && !traits.hasHeads()
                : criterion.kind() == Kind.DEGREE || criterion.kind() == Kind.HUBS;
    }

    @Override
    public Prospect prospect() {
        return hopeless ? Prospect.NONE : Prospect.GOOD;
    }

    @Override
    public void takeTurn(Turn turn) {
        try {
            while (!goal.reached()) {
                improve((long) (turn.effort() * STEPS_PER_EFFORT), turn.budget().until(goal::reached));
            }
        } catch (Stopped e) {
            hopeless = e.getMessage() != null;
        }
    }

    /** A sum is minimised outright. Balance is among the limits, so any solution improves on it. */
    private void improve(long steps, Budget budget) {
        Criterion objective = goal.objective();
        Bounds wanted = goal.wanted();
        ClusterLimits limits = ClusterLimits.of(context.problem(), context.counting(), wanted);
        TreeDynamicProgram.Optimum optimum = limits.isEmpty()
                ? null
                : new TreeDynamicProgram(
                                context.problem(),
                                context.counting(),
                                limits,
                                new Sum(
                                        objective,
                                        Traits.of(objective),
                                        context.problem().graph()),
                                steps,
                                budget)
                        .solve()
                        .orElse(null);
        boolean summed = sums(objective);
        if (optimum == null || (summed && optimum.value() > wanted.of(objective))) {
            goal.ruleOut(wanted);
            return;
        }
        goal.accept(Candidate.withLightestTree(context.problem(), clusterOf(optimum.links())));
        if (summed) {
            goal.raise(wanted, optimum.value());
        }
    }

    private int[] clusterOf(BitSet links) {
        ItemGraph graph = context.problem().graph();
        DisjointSets wired = new DisjointSets(graph.items());
        IntStream.range(0, graph.edges())
                .filter(edge -> !links.get(edge))
                .forEach(edge -> wired.union(graph.source(edge), graph.target(edge)));
        return wired.numbered();
    }

    private record Sum(Criterion criterion, Traits traits, ItemGraph graph) implements TreeDynamicProgram.Cost {
        @Override
        public long ofCluster(long deviation, int links) {
            if (countsLinks() && links >= 2) {
                return criterion.kind() == Kind.HUBS ? 1 : Math.abs(links - criterion.parameter());
            }
            return (traits.charges(Part.DEVIATION) ? deviation : 0) + (traits.charges(Part.CLUSTER) ? 1 : 0);
        }

        @Override
        public long ofEdge(int edge, boolean isLink) {
            return traits.fold() != Traits.Fold.SUM
                    ? 0
                    : traits.cost().sum(part -> switch (part) {
                        case LINK_WEIGHT, CUT_WEIGHT -> isLink ? graph.weight(edge) : 0;
                        case WIRE_WEIGHT -> isLink ? 0 : graph.weight(edge);
                        case CUT_EDGES -> isLink ? 1 : 0;
                        case CLUSTER, DEVIATION, MOVES, HEAD_DISTANCE, HEAD_INERTIA -> 0;
                    });
        }

        @Override
        public boolean countsLinks() {
            return criterion.kind() == Kind.DEGREE || criterion.kind() == Kind.HUBS;
        }
    }
}
