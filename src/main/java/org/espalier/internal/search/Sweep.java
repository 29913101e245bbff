package org.espalier.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.jspecify.annotations.Nullable;

/**
 * Works on a whole front of a ladder against a sum as one job. A <i>rung</i> is the subproblem of the least sum with the
 * ladder at most some value. All open rungs get turns of growing length, so one hard rung never starves the others. The
 * threads come from both ends: a tight rung has few clusters, and a loose one's optimum settles every rung down to that
 * solution's own value. The sweep only adds to the run's knowledge, from which {@link Front} reads the points.
 */
final class Sweep {
    private static final double FIRST_EFFORT = 0.2;
    private static final int EFFORT_GROWTH = 2;
    private static final int FEWEST_BELOW_TOP = 2;

    private final class Rung {
        final Subproblem subproblem;

        @Nullable
        Task task;

        int visits;
        boolean busy;

        Rung(long height) {
            subproblem = new Subproblem(run, sum, run.problem.required().and(ladder, height));
        }

        Task task() {
            if (task == null) {
                task = scheduler.task(subproblem);
                task.open();
            }
            return task;
        }
    }

    private final Run run;
    private final Scheduler scheduler;
    private final Criterion ladder;
    private final Criterion sum;
    private final long top;
    private final Map<Long, Rung> rungs = new HashMap<>();
    private int picks;
    // The loosest rungs often tie. While they do, ever more of them are skipped, since a lower one settles them all.
    private int stride = 1;

    Sweep(Run run, Scheduler scheduler, Criterion ladder, Criterion sum) {
        this.run = run;
        this.scheduler = scheduler;
        this.ladder = ladder;
        this.sum = sum;
        top = Math.min(run.problem.required().of(ladder), run.context.counting().upper(ladder));
    }

    boolean applies() {
        return Traits.of(ladder).isLadder()
                && Traits.of(sum).fold() == Traits.Fold.SUM
                && scheduler.suitsShortTurns(sum, run.problem.required().and(ladder, top));
    }

    /** Settles every rung, or throws {@link Stopped}. It calls back after each turn, from any thread. */
    void settle(Runnable afterTurn) {
        for (List<Rung> open = open(); !open.isEmpty(); open = open()) {
            Stopped.ifSpent(run.budget);
            if (open.size() == 1) {
                open.get(0).task().finish(run.budget);
                afterTurn.run();
            } else {
                Race.run(
                        run.budget,
                        IntStream.range(0, run.options.threads())
                                .<Consumer<Budget>>mapToObj(lane -> budget -> work(lane, budget, afterTurn))
                                .toList());
            }
        }
    }

    private void work(int lane, Budget budget, Runnable afterTurn) {
        for (Rung rung = take(lane, budget); rung != null; rung = take(lane, budget)) {
            try {
                rung.subproblem.report();
                rung.task().advance(FIRST_EFFORT * StrictMath.pow(EFFORT_GROWTH, rung.visits), budget);
            } finally {
                release(rung);
            }
            afterTurn.run();
        }
    }

    /** The open rung whose turn it is; or null once none is busy and at most one is open, which deserves all threads. */
    private synchronized @Nullable Rung take(int lane, Budget budget) {
        while (!budget.spent()) {
            List<Rung> open = open();
            if ((run.options.threads() == 1 ? picks++ : lane) % 2 == 1) {
                Collections.reverse(open);
                Collections.rotate(open, -Math.min(stride - 1, open.size() / 2));
            }
            // The rungs near an end are the likeliest to be settled, so one that is twice as far in is a turn behind.
            Rung next = IntStream.range(0, open.size())
                    .filter(rank -> !open.get(rank).busy && open.size() > 1)
                    .boxed()
                    .min(Comparator.comparingInt(
                            rank -> open.get(rank).visits - Integer.numberOfLeadingZeros(rank + 1)))
                    .map(open::get)
                    .orElse(null);
            if (next != null) {
                next.busy = true;
                return next;
            }
            if (rungs.values().stream().noneMatch(rung -> rung.busy)) {
                return null;
            }
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return null;
            }
        }
        return null;
    }

    private synchronized void release(Rung rung) {
        rung.busy = false;
        rung.visits++;
        notifyAll();
        if (rung.subproblem.reached()) {
            rung.task = null;
            boolean ties = rung.subproblem.lower() == rung(top).subproblem.lower();
            stride = ties ? Math.min(2 * stride, rungs.size()) : stride;
            if (!ties && rung.subproblem.lower() != Goal.NO_SOLUTION) {
                stride = 1;
            }
        }
    }

    /**
     * Tightest first. The rungs at and above the best solution's own may all stand or fall with the top one. Only the lowest of
     * them are taken up, in case the top one is hard.
     */
    private synchronized List<Rung> open() {
        long lowest = run.knowledge.lower(ladder, run.problem.required());
        long best = rung(top)
                .subproblem
                .best()
                .map(solution -> solution.value(ladder))
                .orElse(0L);
        List<Rung> open = new ArrayList<>();
        boolean topIsOpen = !rung(top).subproblem.reached();
        for (long height = lowest;
                height < top && (height < best || (topIsOpen && open.size() < FEWEST_BELOW_TOP));
                height++) {
            if (!rung(height).subproblem.reached()) {
                open.add(rung(height));
            }
        }
        if (topIsOpen) {
            open.add(rung(top));
        }
        return open;
    }

    private Rung rung(long height) {
        return rungs.computeIfAbsent(height, Rung::new);
    }
}
