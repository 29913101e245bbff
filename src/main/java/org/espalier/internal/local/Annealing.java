package org.espalier.internal.local;

import java.util.function.Consumer;
import org.espalier.internal.core.Bounds;
import org.espalier.internal.core.Budget;
import org.espalier.internal.core.Candidate;
import org.espalier.internal.core.Problem;
import org.espalier.internal.evaluation.Scored;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.jspecify.annotations.Nullable;

/** One run that minimises a criterion within bounds: it cools a {@link Walk}, and reports the best that it meets. */
final class Annealing {
    private static final double HOT = 0.3;
    private static final double COLD = 0.1;
    private static final int ROUND_PER_ITEM = 2;
    private static final int CYCLE_PER_ITEM = 10000;
    private static final int STEPS_PER_CLOCK_READING = 256;
    private static final int ROUNDS_PER_REPORT = 500;

    private final Problem problem;
    private final Criterion objective;
    private final Bounds bounds;
    private final long floor;
    private final Consumer<Scored> found;
    // The highest values that are still worth keeping: by the walk's own measure, and by the evaluator's.
    private long wanted;
    private long wantedExactly;
    private @Nullable Candidate unreported;

    Annealing(Problem problem, Criterion objective, Bounds bounds, long floor, Consumer<Scored> found) {
        this.problem = problem;
        this.objective = objective;
        this.bounds = bounds;
        this.floor = Math.max(0, floor);
        this.found = found;
        wanted = bounds.of(objective);
        wantedExactly = wanted;
    }

    /** Returns the number of steps taken. */
    long run(Candidate start, long steps, long seed, Budget budget) {
        offer(start);
        if (wantedExactly < floor || bounds.limits().values().stream().anyMatch(limit -> limit < 0)) {
            return 0;
        }
        Walk walk = new Walk(problem, start, objective, bounds, seed);
        walk.energy.aimAt(walk.energy.objective().isLinear() ? floor : wanted);
        record(walk);
        int round = ROUND_PER_ITEM * problem.items();
        long cycle = Math.max(1, steps / Math.max(1, steps / ((long) CYCLE_PER_ITEM * problem.items())));
        long taken = 0;
        for (long rounds = 1; taken < steps && !isDone(); rounds++) {
            double temperature = HOT * StrictMath.pow(COLD / HOT, (double) (taken % cycle) / cycle);
            for (long end = Math.min(steps, taken + round); taken < end && !isDone(); taken++) {
                if (taken % STEPS_PER_CLOCK_READING == 0 && budget.spent()) {
                    report(walk);
                    return taken;
                }
                if (walk.step(temperature)) {
                    record(walk);
                }
            }
            walk.faults.adapt();
            walk.energy.adapt();
            if (rounds % ROUNDS_PER_REPORT == 0) {
                report(walk);
            }
        }
        report(walk);
        return taken;
    }

    private boolean isDone() {
        return Math.min(wanted, wantedExactly) < floor;
    }

    private void record(Walk walk) {
        Term term = walk.energy.objective();
        long excess = walk.energy.objectiveExcess();
        if (!walk.isFeasible() || (term.isLinear() ? floor + excess > wanted : excess > 0)) {
            return;
        }
        wanted = term.value() - 1;
        unreported = walk.state.snapshot();
        if (isDone()) {
            return;
        }
        if (objective.kind() == Kind.BALANCE) {
            walk.faults.limitBalance(wanted);
        } else if (!term.isLinear()) {
            walk.energy.aimAt(wanted);
        }
    }

    private void report(Walk walk) {
        if (unreported != null) {
            offer(walk.state.completed(unreported));
            unreported = null;
        }
    }

    private void offer(Candidate candidate) {
        LocalSearch.score(problem, candidate)
                .filter(scored -> scored.keeps(bounds) && scored.value(objective) <= wantedExactly)
                .ifPresent(scored -> {
                    wantedExactly = scored.value(objective) - 1;
                    found.accept(scored);
                });
    }
}
