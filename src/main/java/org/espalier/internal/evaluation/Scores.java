package org.espalier.internal.evaluation;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Target;
import org.espalier.problem.Criterion;

/** The definition of every criterion, for one candidate. */
final class Scores {
    private final Problem problem;
    private final ItemGraph graph;
    private final Candidate candidate;
    private final int[][] members;
    private final ClusterTree tree;
    private final Budget budget;

    Scores(Problem problem, Candidate candidate, Budget budget) {
        this.budget = budget;
        this.problem = problem;
        this.graph = problem.graph();
        this.candidate = candidate;
        members = candidate.members();
        tree = new ClusterTree(graph, candidate);
    }

    long of(Criterion criterion) {
        int wanted = criterion.parameter();
        return switch (criterion.kind()) {
            case BALANCE -> deviations().max().orElseThrow();
            case BALANCE_SUM -> deviations().sum();
            case SIZE_SPREAD -> spread(items -> items.length);
            case WEIGHT_SPREAD -> spread(this::weight);
            case HEAVIEST ->
                Arrays.stream(members).mapToLong(this::weight).max().orElseThrow();
            case DISTANCE, INERTIA ->
                Arrays.stream(members)
                        .mapToLong(items -> Arrays.stream(items)
                                .mapToLong(head -> Interiors.moment(problem, criterion, items, head))
                                .min()
                                .orElse(0))
                        .sum();
            case CLUSTERS -> members.length;
            case DEGREE ->
                tree.degrees()
                        .filter(degree -> degree > 1)
                        .mapToLong(degree -> Math.abs(degree - wanted))
                        .sum();
            case MAX_DEGREE -> tree.degrees().max().orElseThrow();
            case HUBS -> tree.degrees().filter(degree -> degree > 1).count();
            case HEIGHT -> tree.height(wanted);
            case DEPTH -> tree.depth();
            case DIAMETER -> tree.diameter();
            case SUBTREE_SPREAD -> tree.subtreeSpread();
            case SHAPE -> ShapeDistance.of(tree, problem.shape().orElseThrow(), budget);
            case LINKS -> links();
            case WIRING -> wiring();
            case COST -> links() + wiring();
            case CUT -> cutEdges().mapToLong(graph::weight).sum();
            case CUT_EDGES -> cutEdges().count();
            case MOVES -> Moves.of(problem, candidate);
        };
    }

    private LongStream deviations() {
        return IntStream.range(0, members.length).mapToLong(cluster -> {
            Target target = problem.makeUp(candidate.layerOf()[cluster]);
            int[] counts = new int[target.types()];
            for (int item : members[cluster]) {
                counts[problem.type(item)]++;
            }
            return IntStream.range(0, counts.length)
                    .mapToLong(type -> Math.max(0, target.fewest(type) - counts[type])
                            + (long) Math.max(0, counts[type] - target.most(type)))
                    .sum();
        });
    }

    private long weight(int[] items) {
        return Arrays.stream(items).mapToLong(problem::itemWeight).sum();
    }

    private long spread(ToLongFunction<int[]> measure) {
        long[] sorted = Arrays.stream(members).mapToLong(measure).sorted().toArray();
        return sorted[sorted.length - 1] - sorted[0];
    }

    private long links() {
        return Arrays.stream(candidate.links()).mapToLong(graph::weight).sum();
    }

    private long wiring() {
        return Interiors.wires(graph, candidate).mapToLong(graph::weight).sum();
    }

    private IntStream cutEdges() {
        return IntStream.range(0, graph.edges()).filter(this::isCut);
    }

    private boolean isCut(int edge) {
        return candidate.clusterOf()[graph.source(edge)] != candidate.clusterOf()[graph.target(edge)];
    }
}
