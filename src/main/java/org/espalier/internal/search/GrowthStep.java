package org.espalier.internal.search;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.growth.BranchAndBound;
import org.espalier.internal.heuristic.SpanningTrees;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Settles a subproblem on wiring or cost by {@link BranchAndBound}, in passes whose allowance rises until a partition fits in it.
 * Each turn goes on where the last one stopped.
 */
final class GrowthStep implements SideSearch {
    private static final Set<Kind> OBJECTIVES = EnumSet.of(Kind.WIRING, Kind.COST);
    // The limits narrow the clusters for each of these. A bound on another sum would reject partitions without end.
    private static final Set<Kind> ON_CLUSTERS =
            EnumSet.of(Kind.BALANCE, Kind.BALANCE_SUM, Kind.CLUSTERS, Kind.SIZE_SPREAD, Kind.WEIGHT_SPREAD);
    private static final Set<Kind> ON_TREE =
            EnumSet.of(Kind.DEGREE, Kind.MAX_DEGREE, Kind.HUBS, Kind.DIAMETER, Kind.SHAPE);
    private static final Set<Kind> ON_ROOTED_TREE = EnumSet.of(Kind.HEIGHT, Kind.DEPTH, Kind.SUBTREE_SPREAD);
    private static final int MOST_CLUSTERS = 8;
    private static final int MOST_CLUSTERS_TO_TRY_EVERY_TREE = 6;
    private static final long VISITS_PER_EFFORT = 40_000_000;
    private static final int STEPS_PER_CLOCK_READING = 128;
    private static final int STEPS_PER_SCORE = 4;
    private static final int FIRST_RISES_PER_DOUBLING = 256;
    // A pass repeats the one before it, so it should be several times as long.
    private static final int LEAST_LENGTHENING = 3;
    private static final double STALLED_LENGTHENING = 1.2;
    private static final int LONG_PASS = 10_000;

    private final Run run;
    private final Subproblem subproblem;
    private final ClusterLimits limits;
    private final long upperBound;
    private @Nullable BranchAndBound growth;
    private int clusters;
    private long allowance;
    private long rise;
    private long steps;
    private long stepsBeforePass;
    private long stepsOfLastPass;

    GrowthStep(Run run, Subproblem subproblem) {
        this.run = run;
        this.subproblem = subproblem;
        limits = ClusterLimits.of(run.problem, run.knowledge.counting, subproblem.bounds);
        upperBound = run.knowledge.counting.upper(subproblem.objective());
        rise = 1 + subproblem.lower() / FIRST_RISES_PER_DOUBLING;
    }

    static boolean applies(Run run, Criterion objective, Bounds bounds) {
        boolean fewTrees = run.problem.clusters().max() <= MOST_CLUSTERS_TO_TRY_EVERY_TREE;
        return run.usesShortcut(Technique.CLUSTER_GROWTH)
                && BranchAndBound.suits(run.problem)
                && run.problem.clusters().max() <= MOST_CLUSTERS
                && OBJECTIVES.contains(objective.kind())
                && bounds.without(objective).limits().keySet().stream()
                        .map(Criterion::kind)
                        .allMatch(kind -> ON_CLUSTERS.contains(kind)
                                || (fewTrees && (ON_TREE.contains(kind) || ON_ROOTED_TREE.contains(kind))));
    }

    @Override
    public boolean isWorthMore() {
        return !limits.isEmpty();
    }

    @Override
    public void keepGoing(double effort, Budget budget) {
        int visitsPerStep = run.problem.items() + run.problem.graph().edges();
        double end = (double) steps + effort * VISITS_PER_EFFORT / visitsPerStep;
        while ((double) steps <= end && isWorthMore() && !subproblem.reached() && !budget.spent()) {
            advance(growth == null ? startPass() : growth);
        }
    }

    private BranchAndBound startPass() {
        allowance = Math.min(upperBound, Math.min(upperBound, subproblem.lower()) + rise - 1);
        stepsBeforePass = steps;
        return startGrowth((int) limits.clusters().min());
    }

    private BranchAndBound startGrowth(int k) {
        clusters = k;
        growth = new BranchAndBound(
                run.problem,
                subproblem.bounds,
                limits,
                k,
                subproblem.objective().kind() == Kind.COST);
        return growth;
    }

    private void advance(BranchAndBound current) {
        allowance = Math.min(allowance, subproblem.wanted().of(subproblem.objective()));
        for (long end = steps + STEPS_PER_CLOCK_READING; steps < end && !current.isOver(); steps++) {
            current.step(allowance).ifPresent(this::offer);
        }
        if (current.isOver() && clusters < limits.clusters().max()) {
            startGrowth(clusters + 1);
        } else if (current.isOver()) {
            endPass();
        }
    }

    /** Takes the lightest tree that keeps the other bounds. A partition may have none. */
    private void offer(int[] clusterOf) {
        Bounds others = subproblem.bounds.without(subproblem.objective());
        boolean rooted = hasBound(ON_ROOTED_TREE);
        Stream<Candidate> candidates = rooted || hasBound(ON_TREE)
                ? SpanningTrees.of(run.problem, clusterOf, rooted)
                : Stream.of(Candidate.withLightestTree(run.problem, clusterOf));
        candidates
                .flatMap(candidate -> score(candidate).stream())
                .filter(solution -> solution.keeps(others))
                .findFirst()
                .ifPresent(this::keep);
    }

    /** The archive may drop the solution, so the allowance must fall here for the pass to prove anything. */
    private void keep(Scored solution) {
        allowance = Math.min(allowance, solution.value(subproblem.objective()) - 1);
        subproblem.add(solution);
    }

    private boolean hasBound(Set<Kind> kinds) {
        return subproblem.bounds.limits().keySet().stream().anyMatch(criterion -> kinds.contains(criterion.kind()));
    }

    private Optional<Scored> score(Candidate candidate) {
        Stopped.ifSpent(run.budget);
        steps += STEPS_PER_SCORE;
        return run.evaluator.score(candidate, "search");
    }

    private void endPass() {
        subproblem.ruleOut(subproblem.bounds.and(subproblem.objective(), allowance));
        long stepsOfPass = steps - stepsBeforePass;
        if (stepsOfPass > LONG_PASS && stepsOfPass < STALLED_LENGTHENING * (double) stepsOfLastPass) {
            // The rules end the branches rather than the allowance, so one last pass can do without it.
            rise = 1 + upperBound;
        } else if (stepsOfPass < LEAST_LENGTHENING * stepsOfLastPass) {
            rise = Math.min(1 + upperBound, 2 * rise);
        }
        stepsOfLastPass = stepsOfPass;
        growth = null;
    }
}
