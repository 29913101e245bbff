package org.espalier.benchmark;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.espalier.problem.InputException;

/**
 * The model that a careful user would write for CP-SAT: a Boolean per item and cluster, clusters in the order of their
 * first items, and flows for connectivity. Wires and links are modelled only where a criterion needs them. It shares
 * no encoding with Espalier. Edge e has the arcs 2e, from its source, and 2e + 1, from its target.
 */
final class TextbookModel {
    private static final Set<Kind> NEED_WIRES = EnumSet.of(Kind.WIRING, Kind.COST);
    private static final Set<Kind> NEED_LINKS = EnumSet.of(Kind.DEGREE, Kind.HEIGHT, Kind.LINKS, Kind.COST);

    final CpModel cp = new CpModel();
    private final Problem problem;
    private final ItemGraph graph;
    private final int n;
    private final int k;
    private final int arcs;
    private final BoolVar[][] in;
    private final BoolVar[] inside;
    private final BoolVar[] wire;
    private final BoolVar[] link;
    private final BoolVar[] isRoot;
    private final LinearExpr[] children;

    TextbookModel(Problem problem, Bounds bounds) {
        if (problem.layered()
                || !problem.clusters().isFixed()
                || !problem.together().isEmpty()
                || !problem.apart().isEmpty()) {
            throw new InputException("the textbook model needs a fixed k, and has no layers, together or apart");
        }
        this.problem = problem;
        graph = problem.graph();
        n = problem.items();
        k = (int) problem.clusters().min();
        arcs = 2 * graph.edges();
        in = IntStream.range(0, n).mapToObj(item -> booleans(k)).toArray(BoolVar[][]::new);
        inside = booleans(graph.edges());
        wire = booleans(uses(NEED_WIRES) ? arcs : 0);
        link = booleans(uses(NEED_LINKS) ? arcs : 0);
        isRoot = booleans(k);
        children = new LinearExpr[k];
        long largest = largestCluster(bounds);
        partition(largest);
        connectClusters(firstItems(), largest);
        if (uses(NEED_LINKS)) {
            joinClusters();
        }
    }

    LinearArgument encode(Criterion criterion) {
        return switch (criterion.kind()) {
            case BALANCE -> max(k, this::deviation);
            case DEGREE -> sum(k, cluster -> degreePenalty(cluster, criterion.parameter()));
            case HEIGHT -> height(criterion.parameter());
            case LINKS -> weightOf(link);
            case WIRING -> weightOf(wire);
            case COST ->
                LinearExpr.newBuilder().add(weightOf(link)).add(weightOf(wire)).build();
            case CUT_EDGES -> sum(graph.edges(), edge -> inside[edge].not());
            default -> throw new InputException("the textbook model lacks the criterion '" + criterion + "'");
        };
    }

    /** The flows' capacity, as small as the bounds allow. */
    private long largestCluster(Bounds bounds) {
        long byBalance = problem.makeUp(0).size().min() + Math.min(n, bounds.of(Kind.BALANCE));
        return Math.max(1, Math.min(Math.min(n - k + 1, problem.size().max()), byBalance));
    }

    private void partition(long largest) {
        Arrays.stream(in).forEach(cp::addExactlyOne);
        for (int cluster = 0; cluster < k; cluster++) {
            keepWithin(total(cluster, item -> 1), problem.size().within(1, largest));
            keepWithin(total(cluster, problem::itemWeight), problem.weight());
            for (int edge = 0; edge < graph.edges(); edge++) {
                Literal a = in[graph.source(edge)][cluster];
                Literal b = in[graph.target(edge)][cluster];
                clause(a.not(), b.not(), inside[edge]);
                clause(a.not(), b, inside[edge].not());
                clause(a, b.not(), inside[edge].not());
            }
        }
    }

    /** Marks each cluster's first item, and lets a cluster start only after the one before it has. */
    private BoolVar[] firstItems() {
        BoolVar[] first = booleans(n);
        Literal[] started = new Literal[k];
        Arrays.fill(started, cp.falseLiteral());
        for (int item = 0; item < n; item++) {
            BoolVar[] now = booleans(k);
            for (int cluster = 0; cluster < k; cluster++) {
                Literal here = in[item][cluster];
                cp.addImplication(here, now[cluster]);
                cp.addImplication(started[cluster], now[cluster]);
                clause(now[cluster].not(), here, started[cluster]);
                clause(here.not(), started[cluster], first[item]);
                clause(here.not(), started[cluster].not(), first[item].not());
                if (cluster > 0) {
                    cp.addImplication(now[cluster], started[cluster - 1]);
                }
            }
            started = now;
        }
        cp.addEquality(LinearExpr.sum(first), k);
        return first;
    }

    /** The first item of a cluster sends a unit to each of the others. */
    private void connectClusters(BoolVar[] first, long largest) {
        boolean wired = uses(NEED_WIRES);
        flow(arc -> wired ? wire[arc] : inside[arc / 2], item -> first[item], largest - 1);
        if (wired) {
            for (int edge = 0; edge < graph.edges(); edge++) {
                cp.addAtMostOne(new Literal[] {wire[2 * edge], wire[2 * edge + 1], inside[edge].not()});
            }
            for (int item = 0; item < n; item++) {
                LinearExprBuilder parents = LinearExpr.newBuilder().add(first[item]);
                arcsInto(item).forEach(arc -> parents.add(wire[arc]));
                cp.addEquality(parents, 1);
            }
        }
    }

    /** Each cluster but the root has one link from a parent, and one item reaches all others through the links. */
    private void joinClusters() {
        cp.addExactlyOne(isRoot);
        cp.addEquality(LinearExpr.sum(link), k - 1L);
        if (problem.rootItems().length > 0 || !uses(EnumSet.of(Kind.HEIGHT))) {
            BoolVar[] anchor = in[Arrays.stream(problem.rootItems()).findFirst().orElse(0)];
            IntStream.range(0, k).forEach(cluster -> cp.addEquality(isRoot[cluster], anchor[cluster]));
        }
        IntStream.range(0, k).forEach(cluster -> {
            LinearExpr parents = sum(arcs, arc -> both(link[arc], in[head(arc)][cluster]));
            cp.addEquality(parents, isRoot[cluster].not());
            children[cluster] = sum(arcs, arc -> both(link[arc], in[tail(arc)][cluster]));
        });
        cp.addEquality(sum(k, cluster -> children[cluster]), k - 1L);
        BoolVar[] open = booleans(graph.edges());
        for (int edge = 0; edge < graph.edges(); edge++) {
            cp.addExactlyOne(new Literal[] {link[2 * edge], link[2 * edge + 1], inside[edge], open[edge].not()});
        }
        flow(arc -> open[arc / 2], item -> item == 0 ? cp.trueLiteral() : cp.falseLiteral(), n - 1L);
    }

    /** Every item but a source keeps one unit, and only open arcs carry any. */
    private void flow(IntFunction<Literal> open, IntFunction<Literal> source, long capacity) {
        IntVar[] flow = new IntVar[arcs];
        for (int arc = 0; arc < arcs; arc++) {
            flow[arc] = cp.newIntVar(0, capacity, "");
            cp.addLessOrEqual(flow[arc], LinearExpr.term(open.apply(arc), capacity));
            cp.addLessOrEqual(flow[arc], LinearExpr.term(source.apply(head(arc)).not(), capacity));
        }
        for (int item = 0; item < n; item++) {
            LinearExprBuilder kept = LinearExpr.newBuilder();
            arcsInto(item).forEach(arc -> kept.add(flow[arc]).addTerm(flow[arc ^ 1], -1));
            cp.addLessOrEqual(kept, 1);
            cp.addGreaterOrEqual(kept, LinearExpr.affine(source.apply(item), -capacity - 1, 1));
        }
    }

    private LinearExpr deviation(int cluster) {
        int[] target = IntStream.range(0, problem.types().size())
                .map(problem.makeUp(0)::fewest)
                .toArray();
        return sum(
                target.length,
                type -> distance(total(cluster, item -> problem.type(item) == type ? 1 : 0), target[type]));
    }

    private IntVar degreePenalty(int cluster, int wanted) {
        IntVar degree = cp.newIntVar(0, k - 1L, "");
        cp.addEquality(degree, LinearExpr.newBuilder().add(children[cluster]).add(isRoot[cluster].not()));
        long[] penalties = IntStream.range(0, k)
                .mapToLong(d -> d < 2 ? 0 : Math.abs(d - wanted))
                .toArray();
        IntVar penalty = cp.newIntVar(0, (long) k + wanted, "");
        cp.addElement(degree, penalties, penalty);
        return penalty;
    }

    private IntVar height(int wanted) {
        IntVar[] depthOfItem = IntStream.range(0, n)
                .mapToObj(item -> cp.newIntVar(0, k - 1L, ""))
                .toArray(IntVar[]::new);
        for (int arc = 0; arc < arcs; arc++) {
            cp.addEquality(depthOfItem[head(arc)], LinearExpr.affine(depthOfItem[tail(arc)], 1, 1))
                    .onlyEnforceIf(link[arc]);
        }
        IntVar height = cp.newIntVar(0, (long) k + wanted, "");
        for (int cluster = 0; cluster < k; cluster++) {
            IntVar depth = cp.newIntVar(0, k - 1L, "");
            cp.addEquality(depth, 0).onlyEnforceIf(isRoot[cluster]);
            for (int item = 0; item < n; item++) {
                cp.addEquality(depthOfItem[item], depth).onlyEnforceIf(in[item][cluster]);
            }
            BoolVar hasChild = cp.newBoolVar("");
            cp.addGreaterOrEqual(children[cluster], hasChild);
            cp.addGreaterOrEqual(height, distance(depth, wanted)).onlyEnforceIf(hasChild.not());
        }
        return height;
    }

    private boolean uses(Set<Kind> kinds) {
        return problem.criteria().stream().anyMatch(criterion -> kinds.contains(criterion.kind()));
    }

    private int tail(int arc) {
        return arc % 2 == 0 ? graph.source(arc / 2) : graph.target(arc / 2);
    }

    private int head(int arc) {
        return tail(arc ^ 1);
    }

    private IntStream arcsInto(int item) {
        return Arrays.stream(graph.incident(item)).map(edge -> head(2 * edge) == item ? 2 * edge : 2 * edge + 1);
    }

    private LinearExpr weightOf(BoolVar[] chosen) {
        return sum(arcs, arc -> LinearExpr.term(chosen[arc], graph.weight(arc / 2)));
    }

    private LinearExpr total(int cluster, IntToLongFunction amount) {
        return sum(n, item -> LinearExpr.term(in[item][cluster], amount.applyAsLong(item)));
    }

    private static LinearExpr sum(int count, IntFunction<LinearArgument> term) {
        return LinearExpr.sum(IntStream.range(0, count).mapToObj(term).toArray(LinearArgument[]::new));
    }

    private IntVar max(int count, IntFunction<LinearArgument> term) {
        IntVar max = cp.newIntVar(0, (long) n + problem.makeUp(0).size().min(), "");
        IntStream.range(0, count).forEach(i -> cp.addGreaterOrEqual(max, term.apply(i)));
        return max;
    }

    /** At least |value - wanted|, which is all that minimising or bounding it needs. */
    private IntVar distance(LinearArgument value, int wanted) {
        IntVar distance = cp.newIntVar(0, Math.max(n, wanted), "");
        cp.addGreaterOrEqual(distance, LinearExpr.affine(value, 1, -wanted));
        cp.addGreaterOrEqual(distance, LinearExpr.affine(value, -1, wanted));
        return distance;
    }

    private BoolVar both(Literal a, Literal b) {
        BoolVar both = cp.newBoolVar("");
        cp.addImplication(both, a);
        cp.addImplication(both, b);
        clause(a.not(), b.not(), both);
        return both;
    }

    private void keepWithin(LinearExpr value, Interval allowed) {
        cp.addGreaterOrEqual(value, allowed.min());
        cp.addLessOrEqual(value, allowed.max());
    }

    private void clause(Literal... literals) {
        cp.addBoolOr(literals);
    }

    private BoolVar[] booleans(int count) {
        return IntStream.range(0, count).mapToObj(i -> cp.newBoolVar("")).toArray(BoolVar[]::new);
    }
}
