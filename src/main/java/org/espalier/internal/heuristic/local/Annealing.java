package org.espalier.internal.heuristic.local;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.jspecify.annotations.Nullable;

/** One run that minimises a criterion within bounds: it cools a {@link Walk} by a {@link Schedule}, and reports the best that it meets. */
final class Annealing {
    private static final Criterion COUNT = Criterion.of(Kind.CLUSTERS);
    private static final int REPAIR_PARTS = 3;
    private static final int STEPS_PER_CLOCK_READING = 256;
    private static final int ROUNDS_PER_REPORT = 500;

    private final Problem problem;
    private final Criterion objective;
    private final Bounds bounds;
    private final long lowerBound;
    private final Budget budget;
    private final Consumer<Scored> found;
    // The highest values that are still worth keeping: by the walk's own measure, and by the evaluator's.
    private long wanted;
    private long wantedExactly;
    private @Nullable Candidate unreported;
    private long taken;

    Annealing(
            Problem problem,
            Criterion objective,
            Bounds bounds,
            long lowerBound,
            Budget budget,
            Consumer<Scored> found) {
        this.budget = budget;
        this.problem = problem;
        this.objective = objective;
        this.bounds = bounds;
        this.lowerBound = Math.max(0, lowerBound);
        this.found = found;
        wanted = bounds.of(objective);
        wantedExactly = wanted;
    }

    /** Returns the number of steps taken. */
    long run(Candidate start, long steps, long seed) {
        if (bounds.limits().values().stream().anyMatch(limit -> limit < 0) || problem.treesNeeded() > problem.trees()) {
            return 0;
        }
        Walk walk = new Walk(problem, start, objective, bounds, seed);
        if (walk.faults.none()) {
            // The evaluator may accept a start that the walk, which overrates shape and moves, would not.
            offer(start);
        }
        if (wantedExactly == Bounds.OPEN) {
            // With nothing to beat, any solution comes first: the objective's pull can hide a narrow feasible region.
            Walk repair = new Walk(problem, start, COUNT, bounds, ~seed);
            repair.energy.aimAt(bounds.of(COUNT));
            cool(repair, steps / REPAIR_PARTS, () -> repair.isFeasible() && repair.energy.objectiveExcess() == 0);
            walk = new Walk(problem, repair.state.completed(repair.state.snapshot()), objective, bounds, seed);
        }
        minimise(walk, steps - taken);
        return taken;
    }

    private void minimise(Walk walk, long steps) {
        walk.energy.aimAt(walk.energy.objective().isLinear() ? lowerBound : wanted);
        cool(walk, steps, () -> {
            record(walk);
            return isDone();
        });
        report(walk);
    }

    /** Asks whether the goal is met at first, after each move that is kept, and after each round. */
    private void cool(Walk walk, long steps, BooleanSupplier goalMet) {
        Schedule schedule = new Schedule(problem, steps);
        long lastFeasible = 0;
        long step = 0;
        for (long rounds = 1; !goalMet.getAsBoolean() && step < steps; rounds++) {
            double temperature = schedule.temperature(step);
            for (long end = Math.min(steps, step + schedule.round); step < end; step++) {
                if (step % STEPS_PER_CLOCK_READING == 0 && budget.spent()) {
                    return;
                }
                taken++;
                if (walk.step(temperature) && goalMet.getAsBoolean()) {
                    return;
                }
                lastFeasible = walk.isFeasible() ? step : lastFeasible;
            }
            walk.adapt(step - lastFeasible > schedule.patience);
            if (rounds % ROUNDS_PER_REPORT == 0) {
                report(walk);
            }
        }
    }

    private boolean isDone() {
        return Math.min(wanted, wantedExactly) < lowerBound;
    }

    private void record(Walk walk) {
        EnergyTerm term = walk.energy.objective();
        long excess = walk.energy.objectiveExcess();
        if (isDone() || !walk.isFeasible() || (term.isLinear() ? lowerBound + excess > wanted : excess > 0)) {
            return;
        }
        long value = term.value();
        if (value > wanted) {
            // The estimate of shape depends on the order of the links, which an undone step may have changed.
            return;
        }
        wanted = value - 1;
        unreported = walk.state.snapshot();
        if (Violations.prices(objective)) {
            walk.faults.limit(objective, Math.max(0, wanted));
        } else if (!term.isLinear()) {
            walk.energy.aimAt(Math.max(0, wanted));
        }
    }

    private void report(Walk walk) {
        if (unreported != null) {
            offer(walk.state.completed(unreported));
            unreported = null;
        }
    }

    private void offer(Candidate candidate) {
        LocalSearch.score(problem, candidate, budget)
                .filter(scored -> scored.keeps(bounds) && scored.value(objective) <= wantedExactly)
                .ifPresent(scored -> {
                    wantedExactly = scored.value(objective) - 1;
                    found.accept(scored);
                });
    }
}
