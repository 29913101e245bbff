package org.espalier.internal.exact.frontier;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Effort;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.jspecify.annotations.Nullable;

/**
 * Answers a goal by {@link Bidirectional} passes. They may relax the box, so the evaluator decides whether a solution counts,
 * while each bound holds as it is.
 */
final class FrontierAttempt implements Attempt {

    private final Context context;
    private final Goal goal;
    private final FrontierLimits tuning;
    private final Routes routes;
    private final Parking parking;
    private @Nullable Bidirectional search;
    private volatile boolean onCourse = true;

    // The last box that it could not settle. A tighter one may be within its reach.
    private volatile @Nullable Bounds beyond;

    FrontierAttempt(Context context, Goal goal, FrontierLimits tuning, Routes routes, Parking parking) {
        this.tuning = tuning;
        this.context = context;
        this.goal = goal;
        this.routes = routes;
        this.parking = parking;
    }

    @Override
    public Prospect prospect() {
        Bounds box = goal.wanted();
        if (box.equals(beyond)) {
            return Prospect.NONE;
        }
        return onCourse && FrontierMethod.suits(context, goal.objective(), box) ? Prospect.GOOD : Prospect.POOR;
    }

    @Override
    public boolean waitsForLocalSearch() {
        return true;
    }

    @Override
    public void takeTurn(Turn turn) {
        Effort effort = new Effort(turn);
        search = parking.take(this);
        try {
            Bounds prepared = null;
            for (boolean led = onCourse;
                    (onCourse || !led)
                            && !goal.reached()
                            && !effort.isUsedUp()
                            && !turn.budget().spent(); ) {
                Bounds wanted = goal.wanted();
                if (!wanted.equals(prepared) || search == null) {
                    prepared = wanted;
                    if (prospect() == Prospect.NONE || !prepare(wanted, effort)) {
                        return;
                    }
                }
                advance(Objects.requireNonNull(search), wanted, effort);
            }
        } catch (Stopped e) {
            if (e.getMessage() != null) {
                throw e;
            }
        } finally {
            if (search != null && !goal.reached()) {
                parking.leave(this, search);
            }
            search = null;
        }
    }

    /** Keeps the search if it still serves the box, or starts another. Returns whether there is one. */
    private boolean prepare(Bounds box, Effort effort) {
        ClusterLimits limits = context.limits(box);
        if (limits.isEmpty()) {
            goal.ruleOut(box);
            return false;
        }
        TreeQuestion question = new TreeQuestion(context, goal.objective(), box, limits);
        BitSet edges = question.usableEdges();
        if (search != null
                && search.question.covers(box)
                && !Routes.areMarkedlyFewer(
                        context.problem().graph(), edges.cardinality(), search.route.edges.size())) {
            return true;
        }
        search = routes.over(edges, effort.budget)
                .flatMap(route ->
                        loads(limits).map(loads -> new Bidirectional(question, route, loads, tuning.firstBeam())))
                .orElse(null);
        beyond = search == null ? box : null;
        onCourse = search != null && search.route.isNarrow();
        return search != null;
    }

    private Optional<Loads> loads(ClusterLimits limits) {
        return limits.deviation() < tuning.looseDeviation()
                ? Loads.ofTypes(context.problem(), limits)
                : Loads.ofSizes(context.problem(), limits);
    }

    private void advance(Bidirectional current, Bounds box, Effort effort) {
        Pass ended = current.step(current.question.allowance(box), effort).orElse(null);
        onCourse = current.isOnCourse(onCourse);
        if (ended != null) {
            conclude(current, ended, box);
        } else if (current.bytes() > tuning.bytes()) {
            beyond = box;
            search = null;
        }
    }

    private void conclude(Bidirectional current, Pass ended, Bounds box) {
        TreeQuestion question = current.question;
        long lower = ended.lowerBound();
        if (lower > question.allowance(box)) {
            goal.ruleOut(box);
        } else if (question.minimised != null) {
            goal.ruleOut(box.and(question.minimised, lower - 1));
        }
        Optional<Candidate> found = ended.best();
        if (found.isPresent() && !offer(found.get(), box)) {
            Optional<Loads> finer =
                    ended.loads.knowsTypes() ? Optional.empty() : Loads.ofTypes(context.problem(), question.limits);
            finer.ifPresent(loads -> current.refine(ended, loads));
            beyond = finer.isEmpty() ? box : null;
            search = finer.isEmpty() ? null : current;
        } else if (current.isOver()) {
            beyond = box;
            search = null;
        }
    }

    /** The passes know no root, so each cluster is tried where the root counts. Returns whether the solution is in the box. */
    private boolean offer(Candidate found, Bounds box) {
        Problem problem = context.problem();
        boolean choosesRoot = problem.rootItems().length == 0
                && problem.criteria().stream().map(Traits::of).anyMatch(Traits::readsRoot);

        Optional<Scored> best = (choosesRoot ? IntStream.range(0, found.clusters()) : IntStream.of(found.roots()))
                .mapToObj(root -> new Candidate(found.clusterOf(), found.layerOf(), found.links(), root))
                .flatMap(candidate -> score(candidate).stream())
                .filter(solution -> solution.keeps(box))
                .min(Comparator.comparingLong(solution -> solution.value(goal.objective())));
        best.ifPresent(solution -> goal.accept(solution.candidate()));
        return best.isPresent();
    }

    private Optional<Scored> score(Candidate candidate) {
        Stopped.ifSpent(context.budget());
        return new Evaluator(context.problem(), context.budget()).scoreIfAble(candidate, "search");
    }
}
