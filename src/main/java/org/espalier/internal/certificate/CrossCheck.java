package org.espalier.internal.certificate;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.espalier.Formulation;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.Problem;
import org.espalier.problem.InputException;
import org.espalier.problem.Result;

/** Solves the problem afresh with each solver that has not found the front yet, and keeps the runs that agree. */
final class CrossCheck {
    private static final Duration LONGEST_TRIAL = Duration.ofSeconds(30);

    private final Claim claim;
    private final Options options;
    private final BiFunction<Problem, Options, Result> search;
    private final Set<Solver> agreeing = EnumSet.noneOf(Solver.class);
    private final List<String> notes = new ArrayList<>();

    CrossCheck(Claim claim, Options options, BiFunction<Problem, Options, Result> search) {
        this.claim = claim;
        this.options = options;
        this.search = search;
        claim.vouchedBy().ifPresent(agreeing::add);
    }

    boolean passed() {
        return agreeing.size() >= 2;
    }

    /** Why the last run did not pass. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    void run(Folder folder, Budget budget) throws IOException {
        notes.clear();
        for (Solver solver : Solver.values()) {
            if (agreeing.contains(solver)) {
                continue;
            }
            Optional<Result> result = agreeingRun(solver, budget);
            if (result.isEmpty()) {
                return;
            }
            folder.writeResult(Folder.crossCheck(solver), result.get());
            agreeing.add(solver);
        }
    }

    private Optional<Result> agreeingRun(Solver solver, Budget budget) {
        // The automatic choice prefers the catalogue. The other formulation fits if it finishes within a trial.
        Formulation other =
                options.formulation() == Formulation.ASSIGNMENT ? Formulation.CATALOGUE : Formulation.ASSIGNMENT;
        Duration trial = Collections.min(List.of(budget.remaining().dividedBy(2), LONGEST_TRIAL));
        Claim run;
        try {
            run = solve(solver, other, trial);
            if (!Claim.isFinished(run.result()) && !budget.spent()) {
                run = solve(solver, Formulation.AUTO, budget.remaining());
            }
        } catch (InputException e) {
            return fallShort(solver, "it refused the problem: " + e.getMessage());
        }
        if (!Claim.isFinished(run.result())) {
            return fallShort(solver, "it did not finish");
        }
        if (!run.vouchedBy().equals(Optional.of(solver))) {
            return fallShort(solver, "it cannot run here, and " + run.result().solver() + " took over");
        }
        if (!run.hasValuesOf(claim)) {
            return fallShort(
                    solver, "it missed a valid point of this front, which is a fault in the program; please report it");
        }
        return Optional.of(run.result());
    }

    /** Even a run that does not finish may find a solution that shows the claim false. */
    private Claim solve(Solver solver, Formulation formulation, Duration limit) {
        Result result = search.apply(
                claim.problem(),
                options.withSolver(solver)
                        .withFormulation(formulation)
                        .withStarts(List.of())
                        .withTimeLimit(limit));
        Claim run = new Claim(
                withNote(result, "this cross-check ran with --formulation " + formulation), "the cross-check");
        claim.requireCovers(run);
        return run;
    }

    private Optional<Result> fallShort(Solver solver, String reason) {
        notes.add("not cross-checked by " + solver + ": " + reason);
        return Optional.empty();
    }

    private static Result withNote(Result result, String note) {
        List<String> all = new ArrayList<>(result.notes());
        all.add(note);
        return new Result(
                result.instance(),
                result.model(),
                result.status(),
                result.points(),
                result.bounds(),
                result.reason(),
                all,
                result.solver(),
                result.elapsed());
    }
}
