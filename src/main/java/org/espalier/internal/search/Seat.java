package org.espalier.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Turn;

/** An attempt, with the account of its turns. */
final class Seat {
    private static final double FIRST_EFFORT = 0.2;
    private static final double LONGEST_EFFORT = 128;
    private static final double FIRST_EFFORT_FROM_SCRATCH = 1;
    // Each turn from scratch repeats the one before it, so it should be several times as long.
    private static final int GROWTH_FROM_SCRATCH = 4;

    final Attempt attempt;
    final boolean resumes;
    private double spent;
    private double next;

    private Seat(Attempt attempt, boolean resumes, double first) {
        this.attempt = attempt;
        this.resumes = resumes;
        next = first;
    }

    static Seat of(Attempt attempt, boolean resumes) {
        return new Seat(attempt, resumes, resumes ? FIRST_EFFORT : FIRST_EFFORT_FROM_SCRATCH);
    }

    /** Local search has had a run before any turn, so its first turn comes after the solver's. */
    static Seat ofLocalSearch(LocalAttempt local) {
        return new Seat(local, true, 2 * FIRST_EFFORT_FROM_SCRATCH);
    }

    /** The seat whose next turn would leave it the least ahead of its share, among those that have not given up. */
    static Optional<Seat> due(List<Seat> seats) {
        return seats.stream()
                .filter(Seat::isOpen)
                .min(Comparator.comparingDouble(seat -> (seat.spent + seat.next)
                        / Math.max(1, seat.attempt.prospect().share())));
    }

    boolean isOpen() {
        return attempt.prospect() != Prospect.NONE;
    }

    /** Returns the effort that the turn was given. */
    double takeTurn(int threads, Budget budget) {
        double effort = next;
        spent += effort;
        next = resumes ? Math.min(LONGEST_EFFORT, 2 * next) : GROWTH_FROM_SCRATCH * next;
        attempt.takeTurn(new Turn(effort, threads, budget));
        return effort;
    }
}
