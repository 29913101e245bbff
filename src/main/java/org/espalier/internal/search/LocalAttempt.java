package org.espalier.internal.search;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.heuristic.local.LocalSearch;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Traits;
import org.jspecify.annotations.Nullable;

/** Local search on one subproblem, in runs that each take twice the steps of the last. It proves nothing. */
final class LocalAttempt implements Attempt {
    private static final long FIRST_STEPS_FOR_EACH_ITEM = 300;
    private static final long STEPS_PER_EFFORT = 1_000_000;
    // Where the linear relaxation is strong an exact method soon does better, and needs the core more.
    private static final int RUNS_ON_A_SUM = 3;
    private static final int MOST_DOUBLINGS = 10;
    private static final int FIRST_RUNS_IN_DEFAULT_STEPS = 8;

    private final Run run;
    private final Subproblem subproblem;
    private final AtomicInteger gains = new AtomicInteger();
    private final @Nullable Candidate start;
    private final AtomicInteger runs = new AtomicInteger();
    private volatile Prospect later = Prospect.FAIR;

    /** Without a start it does nothing. */
    LocalAttempt(Run run, Subproblem subproblem, @Nullable Candidate start) {
        this.run = run;
        this.subproblem = subproblem;
        this.start = start;
    }

    /** Tells it the best prospects of the exact attempts that resume, and of those that start from scratch. */
    void beside(Prospect resuming, Prospect fromScratch) {
        if (Traits.of(subproblem.objective()).fold() != Traits.Fold.SUM) {
            later = Prospect.FAIR;
        } else if (resuming != Prospect.NONE) {
            later = Prospect.POOR;
        } else {
            later = fromScratch.isAtLeast(Prospect.FAIR) ? Prospect.NONE : Prospect.FAIR;
        }
    }

    /** How often it has found a solution that is worth starting a solver again for. */
    int gains() {
        return gains.get();
    }

    @Override
    public Prospect prospect() {
        if (start == null) {
            return Prospect.NONE;
        }
        return runs.get() < RUNS_ON_A_SUM && later == Prospect.NONE ? Prospect.FAIR : later;
    }

    @Override
    public void takeTurn(Turn turn) {
        for (long taken = 0;
                (double) taken < turn.effort() * STEPS_PER_EFFORT
                        && prospect() != Prospect.NONE
                        && !turn.budget().spent()
                        && !subproblem.reached(); ) {
            taken += steps();
            step(turn.budget());
        }
    }

    /** Makes one run. */
    void step(Budget budget) {
        if (start != null && !subproblem.reached()) {
            Candidate from = subproblem.best().map(Scored::candidate).orElse(start);
            AtomicBoolean gained = new AtomicBoolean();
            LocalSearch.towards(
                    run.problem,
                    from,
                    subproblem.objective(),
                    subproblem.bounds(),
                    subproblem.lower(),
                    steps(),
                    run.options.seed() + runs.get(),
                    budget.until(subproblem::reached),
                    solution -> {
                        gained.compareAndSet(false, solution.keeps(subproblem.wanted()));
                        subproblem.add(solution);
                    });
            gains.addAndGet(gained.get() && later != Prospect.NONE ? 1 : 0);
            runs.incrementAndGet();
        }
    }

    private long steps() {
        return Math.min(
                        FIRST_STEPS_FOR_EACH_ITEM * run.problem.items(),
                        1 + LocalSearch.defaultSteps(run.problem) / FIRST_RUNS_IN_DEFAULT_STEPS)
                << Math.min(runs.get(), MOST_DOUBLINGS);
    }
}
