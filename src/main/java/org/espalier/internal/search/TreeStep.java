package org.espalier.internal.search;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.tree.TreeDynamicProgram;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** Settles a subproblem on an instance that is a tree, by {@link TreeDynamicProgram}. */
final class TreeStep implements SideSearch {
    private static final Set<Kind> SUMMED = EnumSet.of(
            Kind.BALANCE_SUM,
            Kind.CLUSTERS,
            Kind.DEGREE,
            Kind.HUBS,
            Kind.LINKS,
            Kind.WIRING,
            Kind.COST,
            Kind.CUT,
            Kind.CUT_EDGES);
    private static final long STEPS_PER_EFFORT = 50_000_000;

    private final Run run;
    private final Subproblem subproblem;
    private volatile boolean hopeless;

    TreeStep(Run run, Subproblem subproblem) {
        this.run = run;
        this.subproblem = subproblem;
    }

    static boolean applies(Run run, Criterion objective, Bounds bounds) {
        return run.usesShortcut(Technique.TREE_PROGRAM)
                && (SUMMED.contains(objective.kind()) || objective.kind() == Kind.BALANCE)
                && Kinds.onlyLimitClusters(bounds.without(objective))
                && TreeDynamicProgram.suits(run.problem);
    }

    @Override
    public boolean isWorthMore() {
        return !hopeless;
    }

    @Override
    public void keepGoing(double effort, Budget budget) {
        try {
            while (!subproblem.reached()) {
                improve((long) (effort * STEPS_PER_EFFORT), budget.until(subproblem::reached));
            }
        } catch (Stopped e) {
            hopeless = e.getMessage() != null;
        }
    }

    /** A sum is minimised outright. Balance is among the limits, so any solution improves on it. */
    private void improve(long steps, Budget budget) {
        Criterion objective = subproblem.objective();
        Bounds wanted = subproblem.wanted();
        ClusterLimits limits = ClusterLimits.of(run.problem, run.knowledge.counting, wanted);
        TreeDynamicProgram.Optimum optimum = limits.isEmpty()
                ? null
                : new TreeDynamicProgram(
                                run.problem,
                                run.knowledge.counting,
                                limits,
                                new Sum(objective, run.problem.graph()),
                                steps,
                                budget)
                        .solve()
                        .orElse(null);
        boolean summed = SUMMED.contains(objective.kind());
        if (optimum == null || (summed && optimum.value() > wanted.of(objective))) {
            subproblem.ruleOut(wanted);
            return;
        }
        subproblem.accept(Candidate.withLightestTree(run.problem, clusterOf(optimum.links())));
        if (summed) {
            subproblem.raise(wanted, optimum.value());
        }
    }

    private int[] clusterOf(BitSet links) {
        ItemGraph graph = run.problem.graph();
        DisjointSets wired = new DisjointSets(graph.items());
        IntStream.range(0, graph.edges())
                .filter(edge -> !links.get(edge))
                .forEach(edge -> wired.union(graph.source(edge), graph.target(edge)));
        Map<Integer, Integer> numbers = new HashMap<>();
        return IntStream.range(0, graph.items())
                .map(item -> numbers.computeIfAbsent(wired.find(item), part -> numbers.size()))
                .toArray();
    }

    private record Sum(Criterion criterion, ItemGraph graph) implements TreeDynamicProgram.Cost {
        @Override
        public long ofCluster(long deviation, int links) {
            return switch (criterion.kind()) {
                case BALANCE_SUM -> deviation;
                case CLUSTERS -> 1;
                case DEGREE -> links < 2 ? 0 : Math.abs(links - criterion.parameter());
                case HUBS -> links < 2 ? 0 : 1;
                default -> 0;
            };
        }

        @Override
        public long ofEdge(int edge, boolean isLink) {
            return switch (criterion.kind()) {
                case LINKS, CUT -> isLink ? graph.weight(edge) : 0;
                case WIRING -> isLink ? 0 : graph.weight(edge);
                case COST -> graph.weight(edge);
                case CUT_EDGES -> isLink ? 1 : 0;
                default -> 0;
            };
        }

        @Override
        public boolean countsLinks() {
            return criterion.kind() == Kind.DEGREE || criterion.kind() == Kind.HUBS;
        }
    }
}
