package org.espalier.internal.exact.heads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.evaluation.Evaluator;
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
import org.espalier.problem.Criterion;
import org.jspecify.annotations.Nullable;

/**
 * Searches in rounds, each for the partitions up to a higher cost. A low cutoff fixes most choices, so a round is short even
 * where no good solution is known, and each one that finds nothing proves a lower bound.
 */
final class HeadAttempt implements Attempt, HeadSearch.Listener {
    private static final double FIRST_RISE = 2e-4;
    private static final double WANTED_GROWTH = 3;
    private static final double LEAST_STRIDE = 0.2;

    private final Context context;
    private final Goal goal;
    private final Criterion measure;
    private final ScaledCosts costs;
    private final long work;
    private final double[] stride;
    private final List<RootAscent> roots = new ArrayList<>();
    private volatile Prospect prospect;
    private Bounds box;
    private @Nullable Lagrangian atRoots;
    private @Nullable HeadSearch round;

    // These are true costs. Nothing in the box is below the first, and the round goes up to the second.
    private long proven;
    private long aim = Bounds.OPEN;
    // The least cost of a partition that a tree other than its lightest might bring into the box.
    private long doubtful = Bounds.OPEN;

    private double rise;
    private long roundTicks;
    private long lastRoundTicks;

    /** The measure is the criterion with heads that the costs belong to. */
    HeadAttempt(Context context, Goal goal, Criterion measure, ScaledCosts costs, long work, Prospect prospect) {
        this.context = context;
        this.goal = goal;
        this.measure = measure;
        this.costs = costs;
        this.work = work;
        this.prospect = prospect;
        box = goal.bounds();
        Problem problem = context.problem();
        // An item's costs grow with its weight, and so should the steps of its multiplier.
        double mean = Math.max(1, (double) problem.totalItemWeight()) / problem.items();
        stride = IntStream.range(0, problem.items())
                .mapToDouble(item -> LEAST_STRIDE + (double) problem.itemWeight(item) / mean)
                .toArray();
    }

    @Override
    public Prospect prospect() {
        return prospect;
    }

    @Override
    public void takeTurn(Turn turn) {
        Effort effort = new Effort(turn);
        try {
            while (prospect != Prospect.NONE && !goal.reached() && !effort.isUsedUp()) {
                box = goal.wanted();
                step(effort);
            }
        } catch (Stopped e) {
            if (e.getMessage() != null) {
                throw e;
            }
        }
    }

    @Override
    public long cutoff() {
        return costs.scaled(Math.min(aim, highest()));
    }

    @Override
    public void offer(int[] clusterOf) {
        Candidate candidate = Candidate.withLightestTree(context.problem(), clusterOf);
        Evaluator evaluator = new Evaluator(context.problem(), context.budget());
        if (!evaluator.partitionViolations(candidate).isEmpty()
                || box.limits().entrySet().stream()
                        .anyMatch(limit -> !Traits.of(limit.getKey()).readsTree()
                                && evaluator.value(candidate, limit.getKey()) > limit.getValue())) {
            return;
        }
        if (evaluator
                .score(candidate, "search")
                .filter(solution -> solution.keeps(box))
                .isPresent()) {
            goal.accept(candidate);
            box = goal.wanted();
        } else if (judgesForm(box) || judgesForm(context.problem().required())) {
            // No other rule or bound can be kept by another tree if the lightest breaks it.
            doubtful = Math.min(doubtful, evaluator.value(candidate, measure));
        }
    }

    private static boolean judgesForm(Bounds bounds) {
        return bounds.limits().keySet().stream()
                .anyMatch(criterion -> Traits.of(criterion).judgesForm());
    }

    /** The highest cost that is still worth a search. */
    private long highest() {
        return Math.max(-1, Math.min(Math.min(box.of(measure), doubtful - 1), costs.largestSum()));
    }

    private void step(Effort effort) {
        HeadSearch search = round;
        if (search != null) {
            long before = effort.ticks();
            search.step(effort);
            roundTicks += effort.ticks() - before;
            if (search.isFinished()) {
                round = null;
                prove(Math.min(aim, highest()) + 1);
            }
            return;
        }
        ClusterLimits limits = context.limits(box);
        if (limits.isEmpty()) {
            prove(Bounds.OPEN);
            return;
        }
        Lagrangian relaxation = atRoots;
        if (relaxation == null) {
            plant(limits, effort);
            relaxation = relaxationWithin(limits);
            atRoots = relaxation;
        }
        RootAscent root =
                roots.stream().filter(next -> !next.isFinished()).findFirst().orElse(null);
        if (root == null) {
            startRound(limits);
            return;
        }
        do {
            root.step(relaxation, work, cutoff(), effort);
        } while (!root.isFinished() && !effort.isUsedUp());
        long least = roots.stream().mapToLong(each -> each.bound).min().orElseThrow();
        prove(least == ScaledCosts.NEVER ? Bounds.OPEN : costs.unscaled(least));
    }

    /** Makes a root for each number of clusters. An item's first multiplier is its cost with a head at a likely distance. */
    private void plant(ClusterLimits limits, Effort effort) {
        int n = stride.length;
        long[] multipliers = new long[n];
        for (int head = 0; head < n; head++) {
            effort.spend(20L * costs.around(head).length);
        }
        for (int item = 0; item < n; item++) {
            long[] withEach = new long[n];
            for (int head = 0; head < n; head++) {
                withEach[head] = costs.around(head)[item];
            }
            Arrays.sort(withEach);
            multipliers[item] = withEach[(int) (n / (2 * limits.clusters().max()))];
            effort.spend(20L * n);
        }
        List<Territory> all =
                IntStream.range(0, n).mapToObj(head -> Territory.whole(head, n)).toList();
        for (long k = limits.clusters().min(); k <= limits.clusters().max(); k++) {
            roots.add(new RootAscent(all, (int) k, multipliers, stride));
        }
    }

    /** The cutoff rises by as much as should make each round a few times as long as the last. */
    private void startRound(ClusterLimits limits) {
        double growth = lastRoundTicks == 0 ? 1 : (double) roundTicks / (double) lastRoundTicks;
        double factor = Math.log(WANTED_GROWTH) / Math.log(Math.max(growth, Math.cbrt(WANTED_GROWTH)));
        rise = Math.max(Math.max(1, FIRST_RISE * (double) proven), rise * Math.max(0.5, factor));
        lastRoundTicks = roundTicks;
        roundTicks = 0;
        // A round just short of the end would be wasted.
        aim = !measure.equals(goal.objective()) || (double) proven + 2 * rise > (double) highest()
                ? highest()
                : proven + (long) rise - 1;
        HeadSearch search = new HeadSearch(context.problem(), relaxationWithin(limits), stride, work, this);
        roots.stream()
                .filter(root -> root.bound <= cutoff())
                .sorted(Comparator.comparingLong(root -> -root.bound))
                .forEach(root -> search.add(root.regions, root.multipliers));
        if (search.isFinished()) {
            prove(aim + 1);
        } else {
            round = search;
        }
    }

    private Lagrangian relaxationWithin(ClusterLimits limits) {
        return new Lagrangian(costs, new ClusterRules(context.problem(), limits, box));
    }

    /** Takes the proof that nothing in the box costs less. The box only ever shrinks, so all earlier pruning holds for it. */
    private void prove(long lower) {
        proven = Math.max(proven, lower);
        goal.ruleOut(proven > costs.largestSum() ? box : box.and(measure, proven - 1));
        if (proven > highest()) {
            prospect = Prospect.NONE;
        }
    }
}
