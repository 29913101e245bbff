package org.espalier.internal.search;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.espalier.Options;
import org.espalier.internal.bound.Contradictions;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Detached;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.evaluation.ScoringLimitException;
import org.espalier.internal.exact.DualLog;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.engine.Engines;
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
    // Every step looks at the clock often. One that does not is left behind after this time.
    private static final Duration GRACE = Duration.ofMillis(600);

    private final Run run;
    private final Budget whole;
    private final LastStretch last;
    private final Front front;
    private final List<String> notes;
    private volatile @Nullable String reason;

    private Search(Problem problem, Options options, Budget budget, Tuning tuning, Engines engines) {
        whole = budget;
        last = new LastStretch(budget, options, tuning);
        run = new Run(problem, options, last.before(), tuning, engines);
        front = new Front(run);
        notes = new CopyOnWriteArrayList<>(problem.notes());
    }

    /** Finds the front or the lexicographic optimum, or as much of it as the time limit and the memory allow. */
    public static Result solve(Problem problem, Options options) {
        return solve(problem, options, new DualLog());
    }

    /** The same, and leaves the duals that it found in the log. */
    public static Result solve(Problem problem, Options options, DualLog log) {
        return solve(problem, options, Budget.of(options), Tuning.of(problem), new Engines(options.solver()), log);
    }

    static Result solve(Problem problem, Options options, Budget budget, Tuning tuning, Engines engines) {
        return solve(problem, options, budget, tuning, engines, new DualLog());
    }

    private static Result solve(
            Problem problem, Options options, Budget budget, Tuning tuning, Engines engines, DualLog log) {
        AtomicBoolean returned = new AtomicBoolean();
        try {
            Search search = new Search(problem, options, budget.until(returned::get), tuning, engines);
            Result result = search.solve();
            log.putAll(search.run.context.duals());
            return result;
        } finally {
            returned.set(true);
        }
    }

    private Result solve() {
        Optional<String> contradiction = Contradictions.find(run.problem, run.context.counting());
        if (contradiction.isPresent()) {
            return result(Status.INFEASIBLE, List.of(), List.of(), contradiction.get());
        }
        run.context.engines().requireFit(run.problem);
        try {
            Detached.run("espalier-search", whole, GRACE, this::work);
        } finally {
            run.reporter.close();
        }
        return run.knowledge.atOnce(this::conclude);
    }

    private void work() {
        try {
            explore(run, front, notes, starts -> last.use(run, starts));
        } catch (Stopped e) {
            reason = e.getMessage();
        } catch (ScoringLimitException e) {
            reason = run.budget.spent() ? null : e.getMessage();
        } catch (OutOfMemoryError e) {
            reason = "the memory ran out. Give Java more, as in ESPALIER_JAVA_OPTS=-Xmx8g" + narrowing();
        }
        if (front.isComplete() && front.points().isEmpty()) {
            reason = null;
            reason = Conflict.explain(run);
        }
    }

    /** A search that cannot finish hands over the heuristics' candidates before it throws. */
    static void explore(Run run, Front front, List<String> notes, Consumer<List<Candidate>> ifStopped) {
        WarmStart warm = new WarmStart(run);
        warm.gather(notes);
        try {
            front.explore(new Scheduler(run, warm, Methods.of(run.context)));
        } catch (Stopped | ScoringLimitException e) {
            ifStopped.accept(warm.starts());
            throw e;
        }
    }

    private Result conclude() {
        List<Point> points = front.points();
        if (!front.isComplete()) {
            return result(
                    points.isEmpty() ? Status.UNKNOWN : Status.FEASIBLE,
                    points,
                    front.bounds(),
                    Objects.requireNonNullElseGet(reason, this::whySpent));
        }
        return points.isEmpty()
                ? result(
                        Status.INFEASIBLE,
                        points,
                        List.of(),
                        Objects.requireNonNullElse(reason, "the model's rules cannot hold together"))
                : result(Status.OPTIMAL, points, List.of(), null);
    }

    private String whySpent() {
        return run.budget.remaining().isZero()
                ? "the time limit was reached. Give a longer --time-limit" + narrowing()
                : "the run was cancelled";
    }

    private String narrowing() {
        boolean couldBound =
                run.problem.hasTarget() && run.problem.required().of(Criterion.Kind.BALANCE) == Bounds.OPEN;
        return couldBound
                ? ", or narrow the clusters, for example with --require 'balance<=2'"
                : ", or narrow the clusters with --size";
    }

    private Result result(
            Status status, List<Point> points, List<Map<Criterion, BigDecimal>> bounds, @Nullable String why) {
        Engines engines = run.context.engines();
        engines.warning().ifPresent(notes::add);
        return new Result(
                run.problem.instance(),
                run.problem.model(),
                status,
                points,
                bounds,
                why,
                notes,
                engines.get().name(),
                run.budget.elapsed());
    }
}
