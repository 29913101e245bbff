package org.espalier.internal.heuristic.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Archive;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Method;

/** Widens an archive of non-dominated solutions by short runs, each of which minimises one criterion within bounds. */
final class FrontSearch {
    private static final int RUNS = 32;
    private static final int FEWEST_RUNS = 6;
    private static final long RUN_PER_ITEM = 300;

    private final Problem problem;
    private final List<Criterion> objectives;
    private final List<Candidate> starts;
    private final Budget budget;
    private final SplittableRandom random;
    private final Archive archive = new Archive();
    private long stepsLeft;
    private final long stepsPerRun;

    FrontSearch(Problem problem, List<Candidate> starts, long steps, long seed, Budget budget) {
        this.problem = problem;
        this.starts = starts;
        this.budget = budget;
        objectives = problem.objectives();
        random = new SplittableRandom(seed);
        stepsLeft = steps;
        // On a large instance, a few long runs gain more than many that end before they have visited every item.
        long wanted = Math.max(steps / RUNS, Math.min(steps / FEWEST_RUNS, RUN_PER_ITEM * problem.items()));
        stepsPerRun = Math.max(1, problem.ranked().size() == 1 ? steps / 2 : wanted);
    }

    List<Scored> run(List<Scored> known) {
        known.forEach(archive::add);
        for (int sweep = 0; !starts.isEmpty() && canGoOn(); sweep++) {
            // Going back to the starts lets a later sweep leave the valley that the first one ended in.
            Candidate start = starts.get(sweep % starts.size());
            Criterion first = objectives.get(problem.model().method() == Method.LEX ? 0 : sweep % objectives.size());
            minimise(start, first, problem.required());
            List<Scored> front = archive.solutions();
            if (problem.model().method() == Method.LEX) {
                front.stream().findFirst().ifPresent(this::polish);
            } else if (problem.ranked().size() > 1) {
                explore(front);
            }
        }
        return archive.solutions();
    }

    private void explore(List<Scored> front) {
        int visits = Math.min(front.size(), RUNS / 4);
        int offset = front.isEmpty() ? 0 : random.nextInt(front.size());
        for (int visit = 0; visit < visits; visit++) {
            Scored point = front.get((offset + visit * front.size() / visits) % front.size());
            polish(point);
            if (objectives.size() > 1) {
                trade(point);
            }
        }
    }

    /** Minimises each criterion in turn, and lets none before it get worse. */
    private void polish(Scored point) {
        Scored best = point;
        Bounds bounds = problem.required();
        for (Criterion criterion : problem.ranked()) {
            if (!criterion.equals(objectives.get(0))) {
                best = minimise(best.candidate(), criterion, bounds).orElse(best);
            }
            bounds = bounds.and(criterion, best.value(criterion));
        }
    }

    /** Looks for the next point of the front: better in one objective, and as good as it can then be in another. */
    private void trade(Scored point) {
        int gaining = random.nextInt(objectives.size());
        int losing = (gaining + 1 + random.nextInt(objectives.size() - 1)) % objectives.size();
        Bounds bounds = problem.required();
        for (int i = 0; i < objectives.size(); i++) {
            if (i != losing) {
                bounds = bounds.and(objectives.get(i), point.value(objectives.get(i)) - (i == gaining ? 1 : 0));
            }
        }
        minimise(point.candidate(), objectives.get(losing), bounds);
    }

    private Optional<Scored> minimise(Candidate start, Criterion criterion, Bounds bounds) {
        if (!canGoOn()) {
            return Optional.empty();
        }
        List<Scored> found = new ArrayList<>();
        long steps = Math.min(stepsLeft, stepsPerRun);
        long taken =
                new Annealing(problem, criterion, bounds, 0, budget, found::add).run(start, steps, random.nextLong());
        // A run that ends at once is charged too, or a front at its lower bounds would be searched for ever.
        stepsLeft -= Math.max(taken, 1 + steps / 4);
        found.forEach(archive::add);
        return found.stream().reduce((earlier, later) -> later);
    }

    private boolean canGoOn() {
        return stepsLeft > 0 && !budget.spent();
    }
}
