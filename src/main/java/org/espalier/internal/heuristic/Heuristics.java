package org.espalier.internal.heuristic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.Options;
import org.espalier.Strategy;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Words;
import org.espalier.problem.InputException;
import org.espalier.problem.Item;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.jspecify.annotations.Nullable;

/** The strategies of Levin's paper (arXiv 1812.03535). Each takes near-linear time, and breaks ties alike on every run. */
public final class Heuristics {
    private Heuristics() {}

    /**
     * Runs the strategies. The result has each one's feasible points, never proven, with the strategy's name as their
     * origin. Its notes name those that found none, and it has a reason only if the run was stopped early.
     *
     * @param improve whether local search follows; a strategy may then have several points, one of which is at least
     *     as good as its own
     * @param explain is given the steps, one line each
     */
    public static Result run(
            Problem problem, List<Strategy> strategies, boolean improve, Options options, Consumer<String> explain) {
        return run(problem, strategies, improve, options, explain, null);
    }

    /**
     * The same, with the type of the centres of {@code span-centre}; null is the one that the target asks for least of.
     *
     * @throws InputException if no item has the type
     */
    public static Result run(
            Problem problem,
            List<Strategy> strategies,
            boolean improve,
            Options options,
            Consumer<String> explain,
            @Nullable String centreType) {
        Budget budget = Budget.of(options);
        Construction construction = new Construction(
                problem,
                centreType == null ? SpanScheme.defaultCentreType(problem) : type(problem, centreType),
                budget);
        List<StrategyRun> attempts = strategies.stream()
                .distinct()
                .map(strategy -> new StrategyRun(problem, strategy, construction, explain, budget))
                .toList();
        List<Scored> found = new ArrayList<>();
        List<String> notes = new ArrayList<>(problem.notes());
        boolean cutShort = budget.spent();
        for (int i = 0; i < attempts.size(); i++) {
            StrategyRun attempt = attempts.get(i);
            // An equal share of the time that is left, so that the last strategy is not starved.
            Budget share = budget.atMost(budget.remaining().dividedBy(attempts.size() - i));
            attempt.finish(improve, options.seed(), share);
            cutShort |= share.spent();
            found.addAll(attempt.solutions());
            attempt.note().ifPresent(notes::add);
        }
        found.sort(Scored::compareRanked);
        String stopped = budget.cancelled()
                ? "the run was interrupted"
                : "the time limit cut the heuristics short; give a longer --time-limit";
        return new Result(
                problem.instance(),
                problem.model(),
                found.isEmpty() ? Status.UNKNOWN : Status.FEASIBLE,
                found.stream().map(solution -> solution.toPoint(false)).toList(),
                List.of(problem.objectives().stream()
                        .collect(Collectors.toMap(
                                objective -> objective,
                                objective -> BigDecimal.ZERO,
                                (a, b) -> a,
                                LinkedHashMap::new))),
                cutShort ? stopped : null,
                notes,
                "heuristics",
                budget.elapsed());
    }

    /**
     * Each strategy's connected clusters with a tree over them, even where they break a rule or a requirement. Equal
     * partitions are given once, and strategies that the budget leaves no time for are left out.
     */
    public static List<Candidate> starts(Problem problem, Budget budget) {
        Construction construction = new Construction(problem, SpanScheme.defaultCentreType(problem), budget);
        List<Candidate> starts = new ArrayList<>();
        for (Strategy strategy : Strategy.values()) {
            construction
                    .build(strategy, step -> {})
                    .map(TreeSearch::best)
                    .filter(start -> starts.stream().noneMatch(other -> sameClusters(start, other)))
                    .ifPresent(starts::add);
        }
        return starts;
    }

    private static boolean sameClusters(Candidate a, Candidate b) {
        int[][] members = a.members();
        return a.clusters() == b.clusters()
                && IntStream.range(0, a.clusterOf().length)
                        .allMatch(item -> b.clusterOf()[item] == b.clusterOf()[members[a.clusterOf()[item]][0]]);
    }

    private static int type(Problem problem, String name) {
        List<String> present = problem.instance().items().stream()
                .map(Item::type)
                .distinct()
                .sorted()
                .toList();
        String type = present.contains(name)
                ? name
                : present.stream()
                        .filter(known -> Words.typeKey(known).equals(Words.typeKey(name)))
                        .findFirst()
                        .orElseThrow(() -> new InputException("no item has the centre type '" + name + "'. "
                                + Words.didYouMean(name, present) + "Use one of: " + Words.list(present)));
        return problem.types().indexOf(type);
    }
}
