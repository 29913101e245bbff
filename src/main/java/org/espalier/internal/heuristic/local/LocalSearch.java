package org.espalier.internal.heuristic.local;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;

/**
 * Improves solutions by small changes: it moves and swaps items, merges and splits clusters, exchanges links, and
 * changes the roots and the layers. A start needs connected clusters and a forest over them, and may break any other rule.
 * The same seed and steps give the same result, unless the budget ends first.
 */
public final class LocalSearch {
    private static final String ORIGIN = "local search";
    private static final long STEPS_PER_ITEM = 5_000;
    // Work is estimated in visits to a cluster or an item.
    private static final long VISITS_PER_STEP = 100;
    private static final long MOST_VISITS = 300_000_000;

    private LocalSearch() {}

    /** A number of steps for {@link #improve}. It grows with the items, up to a limit that is lower where steps are slow. */
    public static long defaultSteps(Problem problem) {
        long most = Math.max(1, problem.clusters().max());
        long visitedPerStep = 0;
        for (Criterion criterion : problem.criteria()) {
            Traits traits = Traits.of(criterion);
            visitedPerStep += traits.charges(Part.WIRE_WEIGHT) || traits.hasHeads() ? 2L * problem.items() / most : 0;
            visitedPerStep += visitsEveryCluster(criterion) ? most : 0;
        }
        return Math.min(STEPS_PER_ITEM * problem.items(), MOST_VISITS / (VISITS_PER_STEP + visitedPerStep));
    }

    /** The non-dominated solutions found. Every feasible start is covered by one of them. */
    public static List<Scored> improve(Problem problem, List<Candidate> starts, long steps, long seed, Budget budget) {
        List<Scored> feasible = starts.stream()
                .flatMap(start -> score(problem, start, Budget.unlimited()).stream())
                .toList();
        return widen(problem, feasible, starts, steps, seed, budget);
    }

    /** The non-dominated solutions among the known ones and those that are found from them and from the starts. */
    public static List<Scored> widen(
            Problem problem, List<Scored> known, List<Candidate> starts, long steps, long seed, Budget budget) {
        return new FrontSearch(problem, starts, steps, seed, budget).run(known);
    }

    /**
     * Minimises one criterion, and returns as soon as it reaches the lower bound.
     *
     * @param objective one of the problem's criteria
     * @param bounds on the problem's criteria, with its requirements among them
     * @param found receives ever better solutions that keep the bounds: the start if it does, some on the way, and the
     *     best one last
     * @return the number of steps taken
     */
    public static long towards(
            Problem problem,
            Candidate start,
            Criterion objective,
            Bounds bounds,
            long lowerBound,
            long steps,
            long seed,
            Budget budget,
            Consumer<Scored> found) {
        return new Annealing(problem, objective, bounds, lowerBound, budget, found).run(start, steps, seed);
    }

    /** A step updates a sum or a largest deviation or weight from the clusters that it changes. Spreads and matchings it cannot. */
    private static boolean visitsEveryCluster(Criterion criterion) {
        Traits traits = Traits.of(criterion);
        return switch (traits.fold()) {
            case WALK -> true;
            case EXTREME -> !Violations.prices(criterion);
            case SUM -> traits.charges(Part.MOVES);
            case DEGREES -> false;
        };
    }

    /** Nothing if the candidate is infeasible, or if its {@code shape} is too hard to score. */
    static Optional<Scored> score(Problem problem, Candidate candidate, Budget budget) {
        return new Evaluator(problem, budget).scoreIfAble(candidate, ORIGIN);
    }
}
