package org.espalier.internal.certificate.check;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Target;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** What the model and one box ask of every solution, as far as duals can use it. Whatever it leaves out only adds solutions. */
public final class BoxRules {
    /** The criteria that are a sum over the clusters and the spanning forest, or are at least such a sum. */
    private static final Set<Kind> SUMS = EnumSet.of(
            Kind.BALANCE_SUM,
            Kind.CLUSTERS,
            Kind.DEGREE,
            Kind.HUBS,
            Kind.LINKS,
            Kind.WIRING,
            Kind.COST,
            Kind.CUT,
            Kind.CUT_EDGES,
            Kind.MOVES);

    public final Problem problem;
    public final Bounds box;
    /** The sums that the box bounds, in the model's order. */
    public final List<Criterion> sums;
    /** The edges that pricing looks at. No other edge is a wire of a solution in the box. */
    public final BitSet edges = new BitSet();
    /** The edges on no cycle, if the box bounds a degree and each of them is a link once it is cut. */
    public final BitSet bridges = new BitSet();

    public BoxRules(Problem problem, Bounds box, Budget budget) {
        this.problem = problem;
        this.box = box;
        sums = box.among(problem.criteria()).stream()
                .filter(criterion -> SUMS.contains(criterion.kind()))
                .toList();
        ItemGraph graph = problem.graph();
        long wires = problem.items() - clusters(problem, box).max();
        int spanning = problem.items() - problem.trees();
        boolean degrees = bounds(Kind.DEGREE, Kind.HUBS, Kind.MAX_DEGREE);
        boolean needsAll = degrees || bounds(Kind.CUT, Kind.CUT_EDGES);
        boolean byWiring = !needsAll && bounds(Kind.WIRING);
        boolean byCost = !needsAll && bounds(Kind.COST);
        boolean bridgesCount = degrees && problem.trees() == problem.parts();
        for (int edge = 0; edge < graph.edges(); edge++) {
            GaveUpException.ifSpent(budget, "the edges were checked");
            // An edge is no wire if even the lightest forest that holds it is too heavy.
            boolean tooHeavy = (byWiring && Kruskal.lightest(graph, wires, edge) > box.of(Kind.WIRING))
                    || (byCost && Kruskal.lightest(graph, spanning, edge) > box.of(Kind.COST));
            edges.set(edge, !tooHeavy);
            bridges.set(edge, bridgesCount && isNeeded(graph, edge, spanning));
        }
    }

    /** Whether no forest of so many edges does without this one. */
    private static boolean isNeeded(ItemGraph graph, int edge, int spanning) {
        IntStream others = IntStream.range(0, graph.edges()).filter(other -> other != edge);
        return Kruskal.forest(graph, others, spanning).length < spanning;
    }

    /** Whether the box bounds a criterion of one of these kinds. */
    public boolean bounds(Kind... kinds) {
        return box.limits().keySet().stream()
                .anyMatch(criterion -> List.of(kinds).contains(criterion.kind()));
    }

    /** The box's bound on a sum, less 1 if parity forbids that value; and doubled for a cut, which two clusters count. */
    public long most(Criterion sum) {
        Interval k = clusters(problem, box);
        Target target = problem.makeUp(0);
        long bound = box.of(sum);
        if (sum.kind() == Kind.DEGREE
                && sum.parameter() % 2 == 1
                && problem.trees() == 1
                && k.isFixed()
                && k.min() > 1) {
            return bound - ((bound - k.min()) & 1);
        }
        if (sum.kind() == Kind.BALANCE_SUM && problem.layers() == 1 && target.isFixed() && k.isFixed()) {
            return bound - ((bound - problem.items() + (k.min() & target.size().min())) & 1);
        }
        return sum.kind() == Kind.CUT || sum.kind() == Kind.CUT_EDGES ? Math.multiplyExact(2, bound) : bound;
    }

    public Interval clustersIn(int layer) {
        return problem.layers() == 1 ? clusters(problem, box) : problem.clustersIn(layer);
    }

    /** The number of earlier clusters that have a multiplier. */
    public int earlierClusters() {
        return bounds(Kind.MOVES) ? problem.earlierClusters() : 0;
    }

    /** The number of edges that have a multiplier. */
    public int tiedEdges() {
        return bounds(Kind.LINKS, Kind.COST) ? problem.graph().edges() : 0;
    }

    /** The whole box, before any branching. */
    public Subcase root() {
        Interval k = clusters(problem, box);
        Interval weights = problem.weight().within(0, box.of(Kind.HEAVIEST));
        return new Subcase(
                sizes(problem, box, k),
                nearMean(problem.totalItemWeight(), k, weights, box.of(Kind.WEIGHT_SPREAD)),
                new BitSet(),
                new BitSet());
    }

    static Interval clusters(Problem problem, Bounds box) {
        return problem.clusters().within(1, box.of(Kind.CLUSTERS));
    }

    /** The largest deviation of one cluster. The cap is far above any deviation, and leaves room to add. */
    static long deviation(Bounds box) {
        return Math.min(Long.MAX_VALUE / 4, Math.min(box.of(Kind.BALANCE), box.of(Kind.BALANCE_SUM)));
    }

    /** A size is within the deviation of a target's, near the mean, and leaves the other clusters an allowed size. */
    static Interval sizes(Problem problem, Bounds box, Interval k) {
        long fewest = Long.MAX_VALUE;
        long most = 0;
        for (int layer = 0; layer < problem.layers(); layer++) {
            fewest = Math.min(fewest, problem.makeUp(layer).size().min() - deviation(box));
            most = Math.max(most, problem.makeUp(layer).size().max() + deviation(box));
        }
        long n = problem.items();
        Interval each = nearMean(n, k, problem.size().within(fewest, most), box.of(Kind.SIZE_SPREAD));
        return each.isEmpty() || k.isEmpty()
                ? each
                : each.within(n - (k.max() - 1) * each.max(), n - (k.min() - 1) * each.min());
    }

    private static Interval nearMean(long total, Interval k, Interval each, long spread) {
        long gap = Math.min(total, spread);
        return k.isEmpty() ? each : each.within(ceilDiv(total, k.max()) - gap, total / k.min() + gap);
    }

    static long ceilDiv(long dividend, long divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }
}
