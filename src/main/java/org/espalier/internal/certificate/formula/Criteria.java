package org.espalier.internal.certificate.formula;

import static org.espalier.internal.certificate.cnf.Cnf.FALSE;
import static org.espalier.internal.certificate.cnf.Cnf.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.cnf.Quantity;
import org.espalier.internal.certificate.cnf.Unary;
import org.espalier.internal.certificate.cnf.WeightSums;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Target;
import org.espalier.problem.Criterion;

/**
 * Each criterion as a number in the formula. Wiring, cost, distance, inertia, shape and moves are minima over a choice:
 * of spanning trees, heads, a placing or a matching. The formula leaves that choice free, so their numbers can equal the
 * true value, and never fall below it. That is enough, since the formula only ever bounds a criterion from above.
 */
final class Criteria {
    private final Cnf cnf;
    private final Problem problem;
    private final ItemGraph graph;
    private final PartitionClauses partition;
    private final Tree tree;
    private final int slots;
    private final int[] used;
    private final int[][] linked;
    private final List<Unary> degrees;

    Criteria(Cnf cnf, Problem problem, PartitionClauses partition, Tree tree) {
        this.cnf = cnf;
        this.problem = problem;
        this.partition = partition;
        this.tree = tree;
        graph = problem.graph();
        slots = partition.slots;
        used = partition.used;
        linked = new int[slots][slots];
        for (int a = 0; a < slots; a++) {
            for (int b = 0; b <= a; b++) {
                linked[a][b] = cnf.or(tree.parent[a][b], tree.parent[b][a]);
                linked[b][a] = linked[a][b];
            }
        }
        degrees = partition.perCluster(cluster -> Unary.count(cnf, linked[cluster]));
    }

    /** Unknowns that a formula has only where a criterion reads them. */
    enum Extra {
        NONE,
        WIRES,
        ROOT
    }

    static boolean need(Problem problem, Extra extra) {
        return problem.criteria().stream().anyMatch(criterion -> extraOf(criterion) == extra);
    }

    private static Extra extraOf(Criterion criterion) {
        return switch (criterion.kind()) {
            case WIRING, COST -> Extra.WIRES;
            case HEAVIEST, DISTANCE, INERTIA -> Extra.NONE;
            case HEIGHT, DEPTH, SUBTREE_SPREAD -> Extra.ROOT;
            case BALANCE, BALANCE_SUM, SIZE_SPREAD, WEIGHT_SPREAD, CLUSTERS, CUT, CUT_EDGES, MOVES -> Extra.NONE;
            case DEGREE, MAX_DEGREE, HUBS, DIAMETER, SHAPE, LINKS -> Extra.NONE;
        };
    }

    Quantity of(Criterion criterion) {
        int wanted = criterion.parameter();
        return switch (criterion.kind()) {
            case BALANCE -> Unary.largest(cnf, partition.perCluster(this::deviation));
            case BALANCE_SUM -> Unary.sum(cnf, partition.perCluster(this::deviation));
            case SIZE_SPREAD -> Unary.spread(cnf, partition.sizes(), used);
            case WEIGHT_SPREAD -> WeightSums.spread(cnf, partition.perCluster(partition::weights), used);
            case HEAVIEST -> heaviest();
            case DISTANCE -> new HeadClauses(cnf, problem, partition).total(distance -> distance);
            case INERTIA -> new HeadClauses(cnf, problem, partition).total(distance -> distance * distance);
            case CLUSTERS -> Unary.count(cnf, used);
            case DEGREE ->
                Unary.sum(
                        cnf,
                        partition.perCluster(
                                c -> degrees.get(c).distanceTo(wanted).onlyIf(isHub(c))));
            case MAX_DEGREE -> Unary.largest(cnf, degrees);
            case HUBS -> Unary.count(cnf, Cnf.each(slots, this::isHub));
            case HEIGHT ->
                Unary.largest(
                        cnf,
                        partition.perCluster(c -> tree.upward.distance(c).distanceTo(wanted)),
                        Cnf.each(slots, c -> cnf.and(used[c], -cnf.or(children(c)))));
            case DEPTH -> Unary.largest(cnf, partition.perCluster(tree.upward::distance), used);
            case DIAMETER -> Unary.largest(cnf, partition.perCluster(this::farthestFrom), used);
            case SUBTREE_SPREAD -> subtreeSpread();
            case SHAPE -> linksOffShape(problem.shape().orElseThrow());
            case LINKS -> links();
            case WIRING -> wiring();
            case COST -> problem.trees() == 1 ? costOfTree() : costOfForest();
            case CUT -> WeightSums.total(cnf, weightsOf(partition.cut));
            case CUT_EDGES -> Unary.count(cnf, partition.cut);
            case MOVES -> moves();
        };
    }

    /** An unused cluster is in no layer, and so deviates by 0. */
    private Unary deviation(int cluster) {
        List<Unary> counts = IntStream.range(0, problem.types().size())
                .mapToObj(type -> partition.count(cluster, item -> problem.type(item) == type))
                .toList();
        List<Unary> byLayer = new ArrayList<>();
        for (int layer = 0; layer < problem.layers(); layer++) {
            Target target = problem.makeUp(layer);
            List<Unary> byType = IntStream.range(0, target.types())
                    .mapToObj(type -> counts.get(type).distanceTo(target.fewest(type), target.most(type)))
                    .toList();
            byLayer.add(Unary.sum(cnf, byType).onlyIf(tree.layer[cluster][layer]));
        }
        return Unary.largest(cnf, byLayer);
    }

    /** An unused cluster weighs 0, and so is never the heaviest alone. */
    private Quantity heaviest() {
        List<Quantity> weights = partition.perCluster(cluster -> WeightSums.total(cnf, partition.weights(cluster)));
        return bound -> cnf.and(Cnf.each(slots, cluster -> weights.get(cluster).atMost(bound)));
    }

    private int isHub(int cluster) {
        return degrees.get(cluster).atLeast(2);
    }

    private int[] children(int cluster) {
        return Cnf.each(slots, child -> tree.parent[child][cluster]);
    }

    private Reach towards(int cluster, int[][] arcs) {
        return Reach.overMatrix(cnf, Cnf.each(slots, other -> other == cluster ? TRUE : FALSE), arcs);
    }

    /** Among the clusters of its own tree. */
    private Unary farthestFrom(int cluster) {
        Reach reach = towards(cluster, linked);
        int[] sameTree = problem.trees() == 1 ? used : Cnf.each(slots, reach::atAll);
        return Unary.largest(cnf, partition.perCluster(reach::distance), sameTree);
    }

    private Unary subtreeSpread() {
        List<Unary> subtrees =
                partition.perCluster(top -> Unary.count(cnf, Cnf.each(slots, towards(top, tree.parent)::atAll)));
        List<Unary> gaps = new ArrayList<>();
        for (int cluster = 0; cluster < slots; cluster++) {
            int[] children = children(cluster);
            gaps.add(Unary.spread(cnf, subtrees, children));
            int hasOnlyChild = Unary.count(cnf, children).within(cnf, 1, 1);
            gaps.add(Unary.largest(cnf, subtrees, children).onlyIf(hasOnlyChild));
        }
        return Unary.largest(cnf, gaps);
    }

    /** A model with a shape fixes the number of clusters, so there are as many places as slots. */
    private Unary linksOffShape(ItemGraph shape) {
        int[][] place = oneToOne(slots, shape.items(), TRUE);
        int[][] beside = new int[slots][];
        for (int cluster = 0; cluster < slots; cluster++) {
            int[] own = place[cluster];
            beside[cluster] = Cnf.each(
                    shape.items(),
                    spot -> cnf.or(Arrays.stream(shape.neighbours(spot))
                            .map(near -> own[near])
                            .toArray()));
        }
        return Unary.count(
                cnf,
                Cnf.each(
                        slots,
                        child -> cnf.or(Cnf.each(
                                slots, p -> cnf.and(tree.parent[child][p], -overlap(place[child], beside[p]))))));
    }

    private Unary moves() {
        int[][] heir = oneToOne(problem.earlierClusters(), slots, FALSE);
        return Unary.count(
                cnf,
                Cnf.each(
                        problem.items(),
                        item -> problem.earlier(item) == Problem.NONE
                                ? FALSE
                                : -overlap(partition.in[item], heir[problem.earlier(item)])));
    }

    /** A free matching of rows with columns, in which every row is matched if the literal holds. */
    private int[][] oneToOne(int rows, int columns, int everyRow) {
        int[][] matched = new int[rows][];
        for (int row = 0; row < rows; row++) {
            matched[row] = cnf.requireChoice(cnf.or(everyRow, cnf.variable()), columns);
        }
        IntStream.range(0, columns)
                .forEach(column -> cnf.requireAtMostOne(Cnf.each(rows, row -> matched[row][column])));
        return matched;
    }

    private int overlap(int[] these, int[] those) {
        return cnf.or(Cnf.each(these.length, i -> cnf.and(these[i], those[i])));
    }

    /** A forest of t trees over k clusters has k - t links. */
    private Quantity links() {
        int trees = problem.trees();
        return WeightSums.byRank(
                cnf, Cnf.each(graph.edges(), this::isLink), weights(), fewestClusters() - trees, slots - trees);
    }

    /** The spanning trees of k clusters have k edges fewer than there are items. */
    private Quantity wiring() {
        int items = problem.items();
        return WeightSums.byRank(
                cnf, Cnf.each(graph.edges(), this::isWire), weights(), items - slots, items - fewestClusters());
    }

    private int fewestClusters() {
        return (int) problem.clusters().min();
    }

    /**
     * The wires span each cluster and the links join the clusters, so together they connect all items. Requiring that
     * loses nothing, and lets a refutation bound the cost without going through the partitions.
     */
    private Quantity costOfTree() {
        int[] network = Cnf.each(graph.edges(), this::isWireOrLink);
        int[][] arcs = IntStream.range(0, graph.items())
                .mapToObj(item -> Arrays.stream(graph.incident(item))
                        .map(edge -> network[edge])
                        .toArray())
                .toArray(int[][]::new);
        Reach reach = Reach.overGraph(cnf, Cnf.each(graph.items(), item -> item == 0 ? TRUE : FALSE), graph, arcs);
        IntStream.range(0, graph.items()).forEach(item -> cnf.require(reach.atAll(item)));
        return WeightSums.total(cnf, weightsOf(network));
    }

    /** Together, the wires and the links of t trees are t edges fewer than there are items. */
    private Quantity costOfForest() {
        int edges = problem.items() - problem.trees();
        return WeightSums.byRank(cnf, Cnf.each(graph.edges(), this::isWireOrLink), weights(), edges, edges);
    }

    /** No edge is both, since a link is cut and a wire is not. */
    private int isWireOrLink(int edge) {
        return cnf.or(isLink(edge), isWireOf(graph.source(edge), edge), isWireOf(graph.target(edge), edge));
    }

    private int isLink(int edge) {
        return cnf.or(Cnf.each(slots, cluster -> tree.uplink[cluster][edge]));
    }

    /** An edge that both its ends chose would be a cycle, so each wire counts once. */
    private int isWire(int edge) {
        return cnf.or(isWireOf(graph.source(edge), edge), isWireOf(graph.target(edge), edge));
    }

    private int isWireOf(int item, int edge) {
        int[] edges = graph.incident(item);
        return cnf.or(Cnf.each(edges.length, i -> edges[i] == edge ? partition.wires[item][i] : FALSE));
    }

    private List<Unary> weightsOf(int[] byEdge) {
        return IntStream.range(0, graph.edges())
                .mapToObj(edge -> Unary.weighted(cnf, byEdge[edge], graph.weight(edge)))
                .toList();
    }

    private long[] weights() {
        return IntStream.range(0, graph.edges()).mapToLong(graph::weight).toArray();
    }
}
