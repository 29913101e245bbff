package org.espalier.internal.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Instance;
import org.espalier.problem.Method;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Solution;
import org.jspecify.annotations.Nullable;

/** The search of one connected part of the graph by itself, with one tree and a fixed number of clusters. */
final class PartRun {
    private final Run whole;
    private final Run run;
    private @Nullable Scheduler scheduler;

    /** The part is an instance of its own. The model has no rule that joins two parts. */
    PartRun(Run whole, Instance part, int clusters) {
        this.whole = whole;
        Problem problem = whole.problem;
        Model model = problem.model();
        // A share of the mean would be another range here, so the ranges are given by their ends.
        Map<String, Range> totals = new TreeMap<>();
        problem.quotas().forEach(quota -> totals.put(quota.name(), range(quota.allowed(), quota::decimal)));
        Model own = model.withTrees(1)
                .withClusters(clusters)
                .withMethod(Method.PARETO)
                .withObjectives(problem.criteria())
                .withThen(List.of())
                .withRequire(List.of())
                .withSize(range(problem.size(), BigDecimal::valueOf))
                .withWeight(
                        model.weight().equals(Range.ANY) ? Range.ANY : range(problem.weight(), problem::decimalWeight))
                .withTotals(totals)
                .withRoots(within(part, model.roots()))
                .withTogether(model.together().stream()
                        .map(group -> within(part, group))
                        .toList())
                .withApart(
                        model.apart().stream().map(group -> within(part, group)).toList());
        run = new Run(
                Problem.of(part, own),
                whole.options.withStarts(List.of()).withListener(progress -> {}),
                whole.budget,
                whole.context.tuning(),
                whole.context.engines());
    }

    /** What is proven so far, in the whole problem's units; or {@link Goal#NO_SOLUTION}. */
    long lower(Criterion criterion, Bounds bounds) {
        long lower = new Subproblem(run, criterion, own(bounds)).lower();
        return lower == Goal.NO_SOLUTION
                ? lower
                : whole.problem.scaled(criterion, run.problem.decimal(criterion, lower));
    }

    /** The optimum, or nothing if there is no solution. Afterwards {@link #lower} has its value. Throws {@link Stopped} otherwise. */
    Optional<Solution> minimise(Criterion criterion, Bounds bounds) {
        if (scheduler == null) {
            WarmStart warm = new WarmStart(run);
            warm.gather(new ArrayList<>());
            scheduler = new Scheduler(run, warm, Methods.of(run.context));
        }
        return scheduler
                .minimise(criterion, own(bounds))
                .map(best -> best.candidate().toSolution(run.problem));
    }

    /** The part's weights may need fewer decimal places. */
    private Bounds own(Bounds bounds) {
        Bounds own = Bounds.NONE;
        for (Criterion criterion : bounds.limits().keySet()) {
            own = own.and(
                    criterion, run.problem.scaled(criterion, whole.problem.decimal(criterion, bounds.of(criterion))));
        }
        return own;
    }

    private static Range range(Interval allowed, LongFunction<BigDecimal> decimal) {
        return new Range(decimal.apply(allowed.min()), decimal.apply(allowed.max()));
    }

    private static List<String> within(Instance part, List<String> ids) {
        return ids.stream()
                .filter(id -> part.indexOf(id) >= 0
                        && part.items().get(part.indexOf(id)).id().equals(id))
                .toList();
    }
}
