package org.espalier.internal.bound;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/**
 * What holds for every tree on k nodes, and what the graph allows of it. Up to {@link #MOST_LISTED} nodes it tries all rooted trees, and
 * beyond that it counts. Threads may share it.
 */
public final class TreeForms {
    /** There are 12,486 rooted trees on so many nodes, and nearly three times as many on one more. */
    static final int MOST_LISTED = 13;

    /** The values of {@link #criteria} on one tree, and its diameter. */
    private record Form(List<Long> values, long diameter) {}

    private final Problem problem;
    private final GraphReach reach;
    private final List<Criterion> criteria;
    private final Map<Integer, Set<Form>> listed = new ConcurrentHashMap<>();

    TreeForms(Problem problem) {
        this.problem = problem;
        reach = new GraphReach(problem.graph());
        criteria = problem.criteria().stream()
                .filter(criterion -> Traits.of(criterion).judgesForm())
                .toList();
    }

    /** No tree on k nodes that keeps the bounds has a larger diameter. It is -1 if there is no such tree. Of a forest it claims nothing. */
    public long widestDiameter(Bounds bounds, int k) {
        if (claimsNothing(bounds)) {
            return k - 1L;
        }
        // For one criterion on degrees, the list would add little to counting.
        if (k > MOST_LISTED
                || (criteria.size() == 1 && Traits.of(criteria.get(0)).fold() == Traits.Fold.DEGREES)) {
            return counted(bounds, k);
        }
        long[] limits = criteria.stream().mapToLong(bounds::of).toArray();
        return listed.computeIfAbsent(k, this::list).stream()
                .filter(form -> IntStream.range(0, limits.length)
                        .allMatch(i -> form.values().get(i) <= limits[i]))
                .mapToLong(Form::diameter)
                .max()
                .orElse(-1);
    }

    /** Whether some tree on k nodes that keeps the bounds might join clusters of at most this size in the graph. */
    boolean fitsGraph(Bounds bounds, int k, long size) {
        if (claimsNothing(bounds)) {
            return true;
        }
        long widest = widestDiameter(bounds, k);
        return counted(
                        bounds.and(Criterion.of(Kind.DIAMETER), widest)
                                .and(Criterion.of(Kind.MAX_DEGREE), reach.mostDegree(size)),
                        k)
                >= reach.leastDiameter(size);
    }

    private boolean claimsNothing(Bounds bounds) {
        return problem.trees() > 1 || criteria.stream().allMatch(criterion -> bounds.of(criterion) == Bounds.OPEN);
    }

    private Set<Form> list(int k) {
        Set<Form> forms = new HashSet<>();
        RootedForm.forEach(k, tree -> {
            if (fitsLayers(tree)) {
                forms.add(new Form(
                        criteria.stream()
                                .map(criterion -> tree.atLeast(criterion, problem))
                                .toList(),
                        tree.diameter()));
            }
        });
        return forms;
    }

    /** Each link down from the top layer leads one layer lower, so a tree is at least as deep as its lowest needed layer. */
    private boolean fitsLayers(RootedForm tree) {
        return !problem.ranksLayers()
                || IntStream.range(0, problem.layers())
                        .allMatch(layer -> (problem.clustersIn(layer).min() == 0 || tree.depth() >= layer)
                                && tree.depth() < problem.clustersIn(0).max() + problem.layers() - 1);
    }

    /** Package-private, so that a test can hold it against the list. */
    long counted(Bounds bounds, int k) {
        // The inner nodes of a longest path are hubs, and its two halves lead down from one node.
        long hubs = Math.min(k, bounds.of(Kind.HUBS));
        long depth = Math.min(k, bounds.of(Kind.DEPTH));
        for (Criterion criterion : criteria) {
            depth = criterion.kind() == Kind.HEIGHT
                    ? Math.min(depth, criterion.parameter() + Math.min(k, bounds.of(criterion)))
                    : depth;
        }
        depth = bounds.of(Kind.SUBTREE_SPREAD) == 0 ? Math.min(depth, deepestEven(k)) : depth;
        long diameter = Math.min(Math.min(k - 1L, bounds.of(Kind.DIAMETER)), Math.min(hubs + 1, 2 * depth));
        long degree = Math.min(k - 1L, bounds.of(Kind.MAX_DEGREE));
        // Over the hubs, the degrees less 1 add up to k - 2. Moore's bound counts the nodes level by level.
        boolean fits = diameter >= 0
                && hubs * Math.max(0, degree - 1) >= k - 2L
                && 1 + degree * branch(degree, depth, k) >= k
                && (diameter % 2 == 0
                                ? 1 + degree * branch(degree, diameter / 2, k)
                                : 2 * branch(degree, diameter / 2 + 1, k))
                        >= k;
        return fits ? diameter : -1;
    }

    /** With no spread, the children of a node are at least two, and share its descendants equally. */
    private static long deepestEven(int k) {
        long deepest = k == 1 ? 0 : 1;
        for (int each = 3; each <= (k - 1) / 2; each++) {
            deepest = (k - 1) % each == 0 ? Math.max(deepest, 1 + deepestEven(each)) : deepest;
        }
        return deepest;
    }

    /** The most nodes in so many levels below one link, or at least k. */
    private static long branch(long degree, long levels, int k) {
        long nodes = 0;
        for (long level = 0; level < levels && nodes < k; level++) {
            nodes = 1 + Math.max(0, degree - 1) * nodes;
        }
        return nodes;
    }
}
