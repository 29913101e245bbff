package org.espalier.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.evaluation.Numbering;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Technique;
import org.espalier.internal.exact.cluster.Piece;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Cluster;
import org.espalier.problem.Criterion;
import org.espalier.problem.Instance;
import org.espalier.problem.Link;
import org.espalier.problem.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Settles a subproblem on a disconnected graph with one tree in each part, where the parts have only the number of clusters
 * in common. A knapsack over the parts' lower bounds finds the best way to share out that number. Those parts are then
 * solved, which raises their bounds, until the best way consists of solved ones.
 */
final class PartByPart {
    // With more counts than this to a part, one relaxation of the whole does better, unless the trees count.
    private static final int FEW_COUNTS = 3;
    private static final int MOST_RUNS = 500;
    // A part may estimate its longest distance at twice the whole graph's, and must still fit in exact arithmetic.
    private static final long LARGEST_WITH_HEADS = 100_000_000_000_000L;

    private record Key(int part, int clusters) {}

    /** Some parts with their numbers of clusters, and a lower bound on their value together. */
    private record Sharing(
            long lower, @Nullable Key last, @Nullable Sharing before) {}

    private final Run run;
    private final Problem problem;
    private final boolean separable;
    private final List<Instance> parts = new ArrayList<>();
    private final Map<Key, PartRun> runs = new HashMap<>();

    PartByPart(Run run) {
        this.run = run;
        problem = run.problem;
        List<List<String>> ids = problem.instance().parts();
        separable = run.context.usesOwnMethod(Technique.PARTS)
                && ids.size() > 1
                && ids.size() <= MOST_RUNS
                && problem.trees() == ids.size()
                && !problem.layered()
                && problem.criteria().stream()
                        .allMatch(criterion -> Traits.overParts(criterion) != Traits.OverParts.COUPLED)
                && problem.criteria().stream()
                        .allMatch(criterion -> !Traits.of(criterion).hasHeads()
                                || run.context.counting().upper(criterion) <= LARGEST_WITH_HEADS)
                && problem.model().from().isEmpty()
                && problem.model().together().stream()
                        .allMatch(group -> ids.stream().anyMatch(part -> part.containsAll(group)));
        for (List<String> part : separable ? ids : List.<List<String>>of()) {
            Set<String> members = Set.copyOf(part);
            parts.add(Instance.of(
                    problem.instance().items().stream()
                            .filter(item -> members.contains(item.id()))
                            .toList(),
                    problem.instance().edges().stream()
                            .filter(edge -> members.contains(edge.source()))
                            .toList()));
        }
    }

    /** Works until the subproblem is settled, for as long as it applies. Throws {@link Stopped} if the budget ends first. */
    void settle(Subproblem subproblem) {
        while (separable && !subproblem.reached()) {
            Bounds box = subproblem.wanted();
            List<Criterion> named = Stream.concat(Stream.of(subproblem.objective()), box.limits().keySet().stream())
                    .distinct()
                    .toList();
            List<Criterion> sums = named.stream().filter(PartByPart::addsUp).toList();
            ClusterLimits limits = run.context.limits(box);
            List<Interval> counts = counts(limits);
            long pairs = counts.stream()
                    .mapToLong(count -> Math.max(0, count.max() - count.min() + 1))
                    .sum();
            boolean readsTree =
                    named.stream().anyMatch(criterion -> Traits.of(criterion).readsTree());
            if (sums.size() > 1 || pairs > (readsTree ? MOST_RUNS : (long) FEW_COUNTS * parts.size())) {
                return;
            }
            minimise(subproblem, sums.isEmpty() ? subproblem.objective() : sums.get(0), box, limits.clusters(), counts);
        }
    }

    /** Empties the box, or gives the subproblem the box's best solution in the criterion. */
    private void minimise(
            Subproblem subproblem, Criterion criterion, Bounds box, Interval clusters, List<Interval> counts) {
        Map<Key, Solution> solved = new HashMap<>();
        while (true) {
            Stopped.ifSpent(run.budget);
            Sharing best = bestSharing(criterion, box, clusters, counts).orElse(null);
            if (best == null || best.lower() > box.of(criterion)) {
                subproblem.ruleOut(box);
                return;
            }
            subproblem.ruleOut(box.and(criterion, best.lower() - 1));
            List<Key> keys = Stream.iterate(best, Objects::nonNull, Sharing::before)
                    .map(Sharing::last)
                    .filter(Objects::nonNull)
                    .toList();
            // The smallest part is the soonest solved, and may already change the choice.
            Optional<Key> open = keys.stream()
                    .filter(key -> !solved.containsKey(key))
                    .min(Comparator.comparingInt(
                            key -> parts.get(key.part()).items().size()));
            if (open.isEmpty()) {
                subproblem.accept(joined(keys.stream().map(solved::get).toList()));
                return;
            }
            runOf(open.get()).minimise(criterion, box).ifPresent(solution -> solved.put(open.get(), solution));
        }
    }

    private Optional<Sharing> bestSharing(Criterion criterion, Bounds box, Interval clusters, List<Interval> counts) {
        NavigableMap<Long, Sharing> byCount = new TreeMap<>(Map.of(0L, new Sharing(0, null, null)));
        for (int part = 0; part < parts.size(); part++) {
            NavigableMap<Long, Sharing> next = new TreeMap<>();
            for (long k = counts.get(part).min(); k <= counts.get(part).max(); k++) {
                Key key = new Key(part, (int) k);
                long lower = runOf(key).lower(criterion, box);
                byCount.headMap(lower == Goal.NO_SOLUTION ? -1 : clusters.max() - k, true)
                        .forEach((count, before) -> next.merge(
                                count + key.clusters(),
                                new Sharing(
                                        addsUp(criterion) ? before.lower() + lower : Math.max(before.lower(), lower),
                                        key,
                                        before),
                                (known, other) -> other.lower() < known.lower() ? other : known));
            }
            byCount = next;
        }
        return byCount.tailMap(clusters.min(), true).values().stream().min(Comparator.comparingLong(Sharing::lower));
    }

    /** For each part, the numbers of clusters that counting leaves it beside the others. */
    private List<Interval> counts(ClusterLimits limits) {
        List<Interval> alone = parts.stream()
                .map(part -> {
                    Piece totals = new Piece(problem.types().size());
                    part.items()
                            .forEach(item ->
                                    totals.add(problem, problem.instance().indexOf(item.id())));
                    return totals.clusters(
                            limits, run.context.counting(), limits.clusters().max());
                })
                .toList();
        long fewest = alone.stream().mapToLong(Interval::min).sum();
        long most = alone.stream().mapToLong(Interval::max).sum();
        return alone.stream()
                .map(own -> own.within(
                        limits.clusters().min() - (most - own.max()),
                        limits.clusters().max() - (fewest - own.min())))
                .toList();
    }

    private PartRun runOf(Key key) {
        return runs.computeIfAbsent(key, unused -> new PartRun(run, parts.get(key.part()), key.clusters()));
    }

    private Candidate joined(List<Solution> solutions) {
        List<Cluster> clusters = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        List<Integer> roots = new ArrayList<>();
        for (Solution solution : solutions) {
            roots.add(clusters.size() + solution.root());
            clusters.addAll(solution.clusters());
            links.addAll(solution.links());
        }
        return Numbering.of(problem, new Solution(clusters, links, roots))
                .candidate()
                .orElseThrow();
    }

    private static boolean addsUp(Criterion criterion) {
        return Traits.overParts(criterion) == Traits.OverParts.SUM;
    }
}
