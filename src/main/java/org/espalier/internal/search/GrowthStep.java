package org.espalier.internal.search;

import java.util.EnumSet;
import java.util.Set;
import org.espalier.internal.bound.Limits;
import org.espalier.internal.catalogue.Growth;
import org.espalier.internal.core.Bounds;
import org.espalier.internal.core.Budget;
import org.espalier.internal.core.Candidate;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Settles a subproblem on wiring or cost by {@link Growth}, in passes whose allowance rises until a partition fits in it.
 * Each turn goes on where the last one stopped.
 */
final class GrowthStep implements SideSearch {
    private static final Set<Kind> OBJECTIVES = EnumSet.of(Kind.WIRING, Kind.COST);
    // None of these looks at the tree, so the lightest one serves. The limits narrow the clusters for each.
    private static final Set<Kind> BOUNDED =
            EnumSet.of(Kind.BALANCE, Kind.BALANCE_SUM, Kind.CLUSTERS, Kind.SIZE_SPREAD, Kind.WEIGHT_SPREAD);
    private static final int MOST_CLUSTERS = 8;
    private static final long VISITS_PER_EFFORT = 40_000_000;
    private static final int STEPS_PER_CLOCK_READING = 128;
    private static final int FIRST_RISES_PER_DOUBLING = 256;
    // A pass repeats the one before it, so it should be several times as long.
    private static final int LEAST_LENGTHENING = 3;
    private static final double STALLED_LENGTHENING = 1.2;
    private static final int LONG_PASS = 10_000;

    private final Run run;
    private final Subproblem subproblem;
    private final Limits limits;
    private final long ceiling;
    private @Nullable Growth growth;
    private int clusters;
    private long allowance;
    private long rise;
    private long stepsOfPass;
    private long stepsOfLastPass;

    GrowthStep(Run run, Subproblem subproblem) {
        this.run = run;
        this.subproblem = subproblem;
        limits = Limits.of(run.problem, run.knowledge.floors, subproblem.bounds);
        ceiling = run.knowledge.floors.ceiling(subproblem.objective());
        rise = 1 + subproblem.lower() / FIRST_RISES_PER_DOUBLING;
    }

    static boolean applies(Run run, Criterion objective, Bounds bounds) {
        return run.usesShortcut(Technique.GROWTH)
                && Growth.suits(run.problem)
                && run.problem.clusters().max() <= MOST_CLUSTERS
                && OBJECTIVES.contains(objective.kind())
                && bounds.without(objective).limits().keySet().stream()
                        .allMatch(criterion -> BOUNDED.contains(criterion.kind()));
    }

    @Override
    public boolean isWorthMore() {
        return !limits.isEmpty();
    }

    @Override
    public void keepGoing(double effort, Budget budget) {
        double steps = effort
                * VISITS_PER_EFFORT
                / (run.problem.items() + run.problem.graph().edges());
        for (long taken = 0;
                (double) taken < steps && isWorthMore() && !subproblem.reached() && !budget.spent();
                taken += STEPS_PER_CLOCK_READING) {
            advance(growth == null ? startPass() : growth);
        }
    }

    private Growth startPass() {
        allowance = Math.min(ceiling, Math.min(ceiling, subproblem.lower()) + rise - 1);
        stepsOfPass = 0;
        return startGrowth((int) limits.clusters().min());
    }

    private Growth startGrowth(int k) {
        clusters = k;
        growth = new Growth(run.problem, limits, k, subproblem.objective().kind() == Kind.COST);
        return growth;
    }

    private void advance(Growth current) {
        tighten();
        for (int step = 0; step < STEPS_PER_CLOCK_READING && !current.isOver(); step++) {
            stepsOfPass++;
            current.step(allowance).ifPresent(this::offer);
        }
        if (current.isOver() && clusters < limits.clusters().max()) {
            startGrowth(clusters + 1);
        } else if (current.isOver()) {
            endPass();
        }
    }

    /** The limits do not say all of a bound on a spread, so a partition may break it. It then lowers no allowance. */
    private void offer(int[] clusterOf) {
        run.evaluator
                .score(Candidate.withLightestTree(run.problem, clusterOf), "search")
                .ifPresent(subproblem::add);
        tighten();
    }

    private void tighten() {
        allowance = Math.min(allowance, subproblem.wanted().of(subproblem.objective()));
    }

    private void endPass() {
        subproblem.ruleOut(subproblem.bounds.and(subproblem.objective(), allowance));
        if (stepsOfPass > LONG_PASS && stepsOfPass < STALLED_LENGTHENING * (double) stepsOfLastPass) {
            // The rules end the branches rather than the allowance, so one last pass can do without it.
            rise = 1 + ceiling;
        } else if (stepsOfPass < LEAST_LENGTHENING * stepsOfLastPass) {
            rise *= 2;
        }
        stepsOfLastPass = stepsOfPass;
        growth = null;
    }
}
