package org.espalier.internal.exact.heads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Target;
import org.espalier.problem.Criterion.Kind;
import org.jspecify.annotations.Nullable;

/** The rules on a single cluster that the relaxation keeps. Every solution in the box keeps them, but it may have more. */
final class ClusterRules {
    private static final int MOST_RESOURCES = 8;

    final Problem problem;
    final Resource[] resources;
    private final long deviation;
    private final int[] counts;

    ClusterRules(Problem problem, ClusterLimits limits, Bounds box) {
        this.problem = problem;
        int n = problem.items();
        boolean balanced = box.of(Kind.BALANCE) != Bounds.OPEN || box.of(Kind.BALANCE_SUM) != Bounds.OPEN;
        deviation = balanced ? limits.deviation() : Bounds.OPEN;
        counts = new int[problem.types().size()];
        List<Resource> all = new ArrayList<>();
        all.add(new Resource(n, problem::itemWeight, limits.weight()));
        // That no cluster is empty goes without saying.
        if (limits.size().min() > 1
                || limits.size().max() <= n - limits.clusters().min()) {
            all.add(new Resource(n, item -> 1, limits.size()));
        }
        problem.quotas().forEach(quota -> all.add(new Resource(n, quota::amount, quota.allowed())));
        if (balanced && counts.length > 1) {
            IntStream.range(0, Math.min(counts.length, MOST_RESOURCES)).forEach(type -> all.add(countOf(type)));
        }
        resources = all.stream()
                .filter(resource -> resource.min > 0 || resource.max < resource.total)
                .limit(MOST_RESOURCES)
                .toArray(Resource[]::new);
    }

    /**
     * If the cluster breaks a rule other than those on resources and connectivity, the items of which at least one must
     * join or leave it. The cluster lies within the given items.
     */
    int @Nullable [] conflict(boolean[] inside, int[] items) {
        for (int[] group : problem.together()) {
            for (int item : group) {
                if (inside[item] != inside[group[0]]) {
                    return new int[] {group[0], item};
                }
            }
        }
        for (int[] group : problem.separated()) {
            int first = Problem.NONE;
            for (int item : group) {
                if (inside[item] && first != Problem.NONE) {
                    return new int[] {first, item};
                }
                first = inside[item] ? item : first;
            }
        }
        return deviation == Bounds.OPEN ? null : deviating(inside, items);
    }

    private int @Nullable [] deviating(boolean[] inside, int[] items) {
        Target target = problem.makeUp(0);
        Arrays.fill(counts, 0);
        for (int item : items) {
            counts[problem.type(item)] += inside[item] ? 1 : 0;
        }
        long sum = 0;
        for (int type = 0; type < counts.length; type++) {
            sum += target.deviation(type, counts[type]);
        }
        return sum <= deviation
                ? null
                : Arrays.stream(items)
                        .filter(item -> {
                            int type = problem.type(item);
                            return inside[item] ? counts[type] > target.most(type) : counts[type] < target.fewest(type);
                        })
                        .toArray();
    }

    private Resource countOf(int type) {
        Target target = problem.makeUp(0);
        return new Resource(
                problem.items(),
                item -> problem.type(item) == type ? 1 : 0,
                new Interval(target.fewest(type) - deviation, target.most(type) + deviation));
    }
}
