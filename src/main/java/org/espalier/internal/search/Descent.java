package org.espalier.internal.search;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.heuristic.local.LocalSearch;
import org.espalier.internal.model.Candidate;
import org.jspecify.annotations.Nullable;

/** Local search on one subproblem, in turns that each take twice the steps of the last. */
final class Descent implements SideSearch {
    private static final long FIRST_STEPS_FOR_EACH_ITEM = 300;
    private static final long STEPS_PER_EFFORT = 1_000_000;
    // Where the linear relaxation is strong the solver soon does better, and needs the core more.
    private static final int TURNS_IF_ADDITIVE = 3;
    private static final int LONGEST_TURN = 10;
    private static final int FIRST_TURNS_IN_DEFAULT_STEPS = 8;

    private final Run run;
    private final Subproblem subproblem;
    private @Nullable Candidate start;
    private int turns;
    private boolean listed;
    private final AtomicInteger gains = new AtomicInteger();

    /** Without a start it does nothing. */
    Descent(Run run, Subproblem subproblem, @Nullable Candidate start) {
        this.run = run;
        this.subproblem = subproblem;
        this.start = start;
    }

    /** Tells it whether the solver beside it works from a catalogue. */
    void besideCatalogue(boolean catalogue) {
        listed = catalogue;
    }

    void restartFrom(Candidate better) {
        start = start == null ? null : better;
    }

    @Override
    public boolean isWorthMore() {
        return start != null && !(leavesItToTheSolver() && turns >= TURNS_IF_ADDITIVE);
    }

    @Override
    public int gains() {
        return leavesItToTheSolver() ? 0 : gains.get();
    }

    /** Takes one turn. */
    void step(Budget budget) {
        if (start != null && !subproblem.reached()) {
            Candidate from = subproblem.best().map(Scored::candidate).orElse(start);
            AtomicBoolean gained = new AtomicBoolean();
            LocalSearch.towards(
                    run.problem,
                    from,
                    subproblem.objective(),
                    subproblem.bounds,
                    subproblem.lower(),
                    steps(),
                    run.options.seed() + turns,
                    budget.until(subproblem::reached),
                    solution -> {
                        gained.compareAndSet(false, solution.keeps(subproblem.wanted()));
                        subproblem.add(solution);
                    });
            gains.addAndGet(gained.get() ? 1 : 0);
            turns++;
        }
    }

    @Override
    public void keepGoing(double effort, Budget budget) {
        for (long taken = 0;
                (double) taken < effort * STEPS_PER_EFFORT
                        && isWorthMore()
                        && !budget.spent()
                        && !subproblem.reached(); ) {
            taken += steps();
            step(budget);
        }
    }

    private boolean leavesItToTheSolver() {
        return listed && Kinds.isAdditive(subproblem.objective());
    }

    private long steps() {
        return Math.min(
                        FIRST_STEPS_FOR_EACH_ITEM * run.problem.items(),
                        1 + LocalSearch.defaultSteps(run.problem) / FIRST_TURNS_IN_DEFAULT_STEPS)
                << Math.min(turns, LONGEST_TURN);
    }
}
