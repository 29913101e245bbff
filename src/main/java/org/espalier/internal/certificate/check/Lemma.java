package org.espalier.internal.certificate.check;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** The counting arguments. Each shows that no solution with exactly k clusters lies in a box. */
public enum Lemma {
    TYPE_TOTALS,
    EQUAL_SHARES,
    DEGREE_SUM,
    LIGHTEST_FOREST,
    TREE_SIZE;

    /** Whether these lemmas together rule out every allowed number of clusters. */
    public static boolean ruleOut(List<Lemma> lemmas, Problem problem, Bounds box, Budget budget) {
        Interval clusters = BoxRules.clusters(problem, box);
        return LongStream.rangeClosed(clusters.min(), clusters.max()).allMatch(k -> {
            GaveUpException.ifSpent(budget, "the lemmas were checked");
            return lemmas.stream().anyMatch(lemma -> lemma.rulesOut(problem, box, k));
        });
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The number of clusters is one that the model allows. */
    boolean rulesOut(Problem problem, Bounds box, long k) {
        return switch (this) {
            case TYPE_TOTALS -> typeTotals(problem, box, k);
            case EQUAL_SHARES -> equalShares(problem, box, k);
            case DEGREE_SUM -> degreeSum(problem, box, k);
            case LIGHTEST_FOREST -> lightestForest(problem, box, k);
            case TREE_SIZE -> treeSize(problem, box, k);
        };
    }

    /** The deviations in a type add up to at least the distance from its total to what k targets can hold. */
    private static boolean typeTotals(Problem problem, Bounds box, long k) {
        long[] totals = new long[problem.types().size()];
        IntStream.range(0, problem.items()).forEach(item -> totals[problem.type(item)]++);
        long deviations = 0;
        for (int type = 0; type < totals.length; type++) {
            long fewest = 0;
            long most = 0;
            for (int layer = 0; layer < problem.layers(); layer++) {
                Interval count = problem.layers() == 1 ? new Interval(k, k) : problem.clustersIn(layer);
                fewest += Math.min(k, count.min()) * problem.makeUp(layer).fewest(type);
                most += Math.min(k, count.max()) * problem.makeUp(layer).most(type);
            }
            deviations = Math.addExact(deviations, Math.max(0, Math.max(fewest - totals[type], totals[type] - most)));
        }
        return deviations > box.of(Kind.BALANCE_SUM) || BoxRules.ceilDiv(deviations, k) > box.of(Kind.BALANCE);
    }

    /** Some cluster has at least the mean of any amount, and some cluster at most the mean. */
    private static boolean equalShares(Problem problem, Bounds box, long k) {
        long weight = problem.totalItemWeight();
        long heaviest = IntStream.range(0, problem.items())
                .mapToLong(problem::itemWeight)
                .reduce(BoxRules.ceilDiv(weight, k), Math::max);
        return !canShare(problem.items(), k, BoxRules.sizes(problem, box, new Interval(k, k)))
                || !canShare(weight, k, problem.weight())
                || problem.quotas().stream()
                        .anyMatch(quota ->
                                quota.layer() == Quota.EVERY_LAYER && !canShare(quota.total(), k, quota.allowed()))
                || heaviest > Math.min(problem.weight().max(), box.of(Kind.HEAVIEST))
                || (k > 1 && heaviest - (weight - heaviest) / (k - 1) > box.of(Kind.WEIGHT_SPREAD));
    }

    private static boolean canShare(long total, long k, Interval each) {
        return each.min() <= total / k && BoxRules.ceilDiv(total, k) <= each.max();
    }

    /** Over the h hubs of one tree, the degrees less 1 add up to k - 2. So degree:D is at least |k - 2 - h(D - 1)|. */
    private static boolean degreeSum(Problem problem, Bounds box, long k) {
        return problem.trees() == 1
                && k >= 3
                && box.limits().keySet().stream()
                        .filter(criterion -> criterion.kind() == Kind.DEGREE)
                        .anyMatch(degree -> LongStream.rangeClosed(1, k - 2)
                                .allMatch(hubs -> Math.abs(k - 2 - hubs * (degree.parameter() - 1)) > box.of(degree)));
    }

    /** The wires, the links and both together are forests, and the cut holds one that joins the clusters of each part. */
    private static boolean lightestForest(Problem problem, Bounds box, long k) {
        ItemGraph graph = problem.graph();
        return problem.trees() < problem.parts()
                || k - problem.parts() > box.of(Kind.CUT_EDGES)
                || Kruskal.lightest(graph, k - problem.parts()) > box.of(Kind.CUT)
                || Kruskal.lightest(graph, problem.items() - k) > box.of(Kind.WIRING)
                || Kruskal.lightest(graph, k - problem.trees()) > box.of(Kind.LINKS)
                || Kruskal.lightest(graph, problem.items() - problem.trees()) > box.of(Kind.COST);
    }

    /** Bounds on a tree's form limit its number of clusters. Some tree has at least the mean number, and some at most. */
    private static boolean treeSize(Problem problem, Bounds box, long k) {
        long depth = Math.min(k, box.of(Kind.DEPTH));
        for (Criterion height : box.limits().keySet()) {
            if (height.kind() == Kind.HEIGHT) {
                if (height.parameter() - (k / problem.trees() - 1) > box.of(height)) {
                    return true;
                }
                depth = Math.min(depth, height.parameter() + Math.min(k, box.of(height)));
            }
        }
        long degree = Math.min(k, box.of(Kind.MAX_DEGREE));
        long diameter = Math.min(2 * depth, box.of(Kind.DIAMETER));
        long byHubs = degree == 0 ? 1 : 2 + Math.min(k, box.of(Kind.HUBS)) * (degree - 1);
        long byDiameter = diameter % 2 == 0
                ? 1 + degree * branch(degree, diameter / 2, k)
                : 2 * branch(degree, diameter / 2 + 1, k);
        return Math.min(byHubs, byDiameter) < BoxRules.ceilDiv(k, problem.trees())
                || (k == problem.trees() + 1L && box.of(Kind.SUBTREE_SPREAD) == 0);
    }

    /** The most clusters in so many levels behind one link, or k if that is less. */
    private static long branch(long degree, long levels, long k) {
        long clusters = 0;
        for (long level = 0; level < levels && clusters < k; level++) {
            clusters = Math.min(k, 1 + Math.max(0, degree - 1) * clusters);
        }
        return clusters;
    }
}
