package org.espalier.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.ExactMethod;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Turn;

/** All attempts on one goal, and who runs when. One thread at a time may drive it. */
final class Task {

    private final Run run;
    private final Goal goal;
    private final List<Seat> exact = new ArrayList<>();
    private final LocalAttempt local;
    private final ExactMethod fromScratch;
    private final List<Seat> all = new ArrayList<>();

    Task(Run run, Goal goal, List<ExactMethod> methods, LocalAttempt local) {
        this.run = run;
        this.goal = goal;
        this.local = local;
        for (ExactMethod method : methods) {
            method.start(goal).ifPresent(attempt -> exact.add(Seat.of(attempt, method.resumes())));
        }
        fromScratch =
                methods.stream().filter(method -> !method.resumes()).findFirst().orElseThrow();
        all.addAll(exact);
        all.add(Seat.ofLocalSearch(local));
    }

    /** A short turn for the most promising attempts that lose nothing by it, and a run of local search. That settles most small subproblems. */
    void open() {
        List<Seat> ready = exact.stream()
                .filter(seat -> !seat.attempt.waitsForLocalSearch())
                .toList();
        Prospect best = prospectOf(ready, true);
        for (Seat seat : ready) {
            if (seat.resumes && best.isAtLeast(Prospect.FAIR) && seat.attempt.prospect() == best && !goal.reached()) {
                seat.takeTurn(1, run.budget.until(goal::reached));
            }
        }
        if (!goal.reached() && exact.stream().noneMatch(seat -> seat.attempt.expectsSolutionSoon())) {
            local.step(run.budget);
        }
    }

    /** The attempts take turns on this thread, until they have had the effort between them. Throws {@link Stopped} if none can go on. */
    void advance(double effort, Budget budget) {
        if (isHopeless() && !goal.reached()) {
            throw new Stopped(
                    "the model is too large for every exact method. Give a --time-limit to improve the solution for so long, or narrow the clusters with --size");
        }
        takeTurns(all, exact, effort, 1, budget.until(goal::reached));
    }

    /** Works on all threads until the goal is reached. With one thread, all turns are counted, so a run is repeatable. */
    void finish(Budget budget) {
        int threads = run.options.threads();
        while (!goal.reached()) {
            Stopped.ifSpent(budget);
            List<Seat> leaders = leaders(threads);
            // Prospects change with the best solution, and with what the turns show.
            Budget plan = budget.until(() -> goal.reached() || !leaders(threads).equals(leaders));
            if (threads == 1 || (leaders.isEmpty() && !solver().isOpen())) {
                advance(Turn.ENDLESS, threads == 1 ? budget : plan);
            } else if (leaders.isEmpty()) {
                raceFromScratch(threads, plan);
            } else {
                raceLeaders(leaders, threads - leaders.size(), plan);
            }
        }
    }

    /** Local search alone proves nothing, and would never end without a time limit. */
    private boolean isHopeless() {
        return exact.stream().noneMatch(Seat::isOpen)
                && (local.prospect() == Prospect.NONE || run.options.timeLimit().isEmpty());
    }

    private Seat solver() {
        return exact.stream().filter(seat -> !seat.resumes).findFirst().orElseThrow();
    }

    private List<Seat> leaders(int threads) {
        return exact.stream()
                .filter(seat -> seat.attempt.prospect() == Prospect.GOOD)
                .limit(threads - 1L)
                .toList();
    }

    /** Each leader has a thread, and the others share what is left. */
    private void raceLeaders(List<Seat> leaders, int spareThreads, Budget budget) {
        List<Consumer<Budget>> lanes = new ArrayList<>();
        leaders.forEach(seat -> lanes.add(own -> seat.attempt.takeTurn(new Turn(Turn.ENDLESS, 1, own))));
        lanes.add(own -> takeTurns(without(leaders), exact, Turn.ENDLESS, spareThreads, own));
        Race.run(budget, lanes);
    }

    /** An attempt that cannot resume gets one endless turn, and the others take turns beside it. */
    private void raceFromScratch(int threads, Budget budget) {
        Seat solver = solver();
        // A poor attempt would only take time from a solver that has a fair prospect.
        boolean fair = fromScratch.prospect(goal.objective(), goal.wanted()).isAtLeast(Prospect.FAIR);
        List<Seat> awake = exact.stream()
                .filter(seat -> !fair || !seat.resumes || seat.attempt.prospect() != Prospect.POOR)
                .toList();
        List<Seat> beside = all.stream()
                .filter(seat -> seat.resumes && (awake.contains(seat) || !exact.contains(seat)))
                .toList();
        // A better solution makes a smaller model, so it starts again.
        int gains = local.gains();
        Race.run(
                budget,
                List.of(
                        own -> solver.attempt.takeTurn(
                                new Turn(Turn.ENDLESS, threads, own.until(() -> local.gains() > gains))),
                        own -> takeTurns(beside, awake, Turn.ENDLESS, 1, own)));
    }

    /** The rivals are the exact attempts that are at work, on this thread or another. */
    private void takeTurns(List<Seat> seats, List<Seat> rivals, double effort, int threads, Budget budget) {
        for (double spent = 0; spent < effort && !budget.spent(); ) {
            local.beside(prospectOf(rivals, true), prospectOf(rivals, false));
            Seat due = Seat.due(seats).orElse(null);
            if (due == null || isHopeless()) {
                return;
            }
            if (effort == Turn.ENDLESS && seats.stream().filter(Seat::isOpen).count() == 1) {
                due.attempt.takeTurn(new Turn(Turn.ENDLESS, threads, budget));
            } else {
                spent += due.takeTurn(threads, budget);
            }
        }
    }

    private static Prospect prospectOf(List<Seat> seats, boolean resuming) {
        return seats.stream()
                .filter(seat -> seat.resumes == resuming)
                .map(seat -> seat.attempt.prospect())
                .max(Comparator.naturalOrder())
                .orElse(Prospect.NONE);
    }

    private List<Seat> without(List<Seat> taken) {
        return all.stream().filter(seat -> !taken.contains(seat)).toList();
    }
}
