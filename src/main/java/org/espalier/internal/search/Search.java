package org.espalier.internal.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.espalier.Options;
import org.espalier.internal.bound.Contradictions;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.evaluation.ScoringLimitException;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.jspecify.annotations.Nullable;

/** The exact search, from a problem to its result. */
public final class Search {
    private Search() {}

    /** Finds the front or the lexicographic optimum, or as much of it as the time limit and the memory allow. */
    public static Result solve(Problem problem, Options options) {
        Budget budget = Budget.of(options);
        return solve(problem, options, budget, Tuning.of(problem), new Engines(options.solver()));
    }

    static Result solve(Problem problem, Options options, Budget budget, Tuning tuning, Engines engines) {
        AtomicReference<Result> result = new AtomicReference<>();
        Race.run(budget, List.of(own -> {
            LastStretch last = new LastStretch(own, options, tuning);
            result.set(solve(new Run(problem, options, last.before(), tuning, engines), last));
        }));
        return Objects.requireNonNull(result.get());
    }

    private static Result solve(Run run, LastStretch last) {
        List<String> notes = new ArrayList<>(run.problem.notes());
        Optional<String> contradiction = Contradictions.find(run.problem, run.knowledge.counting);
        if (contradiction.isPresent()) {
            return result(run, Status.INFEASIBLE, List.of(), List.of(), contradiction.get(), notes);
        }
        run.engines.requireFit(run.problem);
        Front front = new Front(run);
        String reason = null;
        try {
            explore(run, front, notes, starts -> last.use(run, starts));
        } catch (Stopped e) {
            reason = e.getMessage() != null ? e.getMessage() : whySpent(run);
        } catch (ScoringLimitException e) {
            reason = run.budget.spent() ? whySpent(run) : e.getMessage();
        } catch (OutOfMemoryError e) {
            reason = "the memory ran out. Give Java more, as in ESPALIER_JAVA_OPTS=-Xmx8g" + narrowing(run.problem);
        }
        List<Point> points = front.points();
        if (!front.isComplete()) {
            return result(
                    run, points.isEmpty() ? Status.UNKNOWN : Status.FEASIBLE, points, front.bounds(), reason, notes);
        }
        return points.isEmpty()
                ? result(run, Status.INFEASIBLE, points, List.of(), Conflict.explain(run), notes)
                : result(run, Status.OPTIMAL, points, List.of(), null, notes);
    }

    private static String whySpent(Run run) {
        return run.budget.remaining().isZero()
                ? "the time limit was reached. Give a longer --time-limit" + narrowing(run.problem)
                : "the run was cancelled";
    }

    private static String narrowing(Problem problem) {
        boolean couldBound = problem.hasTarget() && problem.required().of(Criterion.Kind.BALANCE) == Bounds.OPEN;
        return couldBound
                ? ", or narrow the clusters, for example with --require 'balance<=2'"
                : ", or narrow the clusters with --size";
    }

    /** A search that cannot finish hands over the heuristics' candidates before it throws. */
    static void explore(Run run, Front front, List<String> notes, Consumer<List<Candidate>> ifStopped) {
        WarmStart warm = new WarmStart(run);
        warm.gather(notes);
        try {
            front.explore(new Lexicographic(run, warm));
        } catch (Stopped | ScoringLimitException e) {
            ifStopped.accept(warm.starts());
            throw e;
        }
    }

    private static Result result(
            Run run,
            Status status,
            List<Point> points,
            List<Map<Criterion, BigDecimal>> bounds,
            @Nullable String reason,
            List<String> notes) {
        run.engines.warning().ifPresent(notes::add);
        return new Result(
                run.problem.instance(),
                run.problem.model(),
                status,
                points,
                bounds,
                reason,
                notes,
                run.engines.get().name(),
                run.budget.elapsed());
    }
}
