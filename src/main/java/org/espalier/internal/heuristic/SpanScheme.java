package org.espalier.internal.heuristic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.espalier.Strategy;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Words;

/** The paper's schemes 2.1 to 2.4: one procedure that cuts clusters from a spanning tree, with four kinds of start. */
final class SpanScheme {
    private final Grouping grouping;
    private final Problem problem;
    private final ItemGraph tree;
    private final RegionGrowing growth;
    // A start's subject is twice its edge, plus 1 if the seed is the edge's target.
    private final Queue<Ranked> starts = new PriorityQueue<>();

    SpanScheme(Grouping grouping, ItemGraph tree) {
        this.grouping = grouping;
        this.problem = grouping.problem;
        this.tree = tree;
        growth = new RegionGrowing(grouping, tree, false);
    }

    /** The type of some item that the target asks for least of, but does ask for; among equals, the rarest. */
    static int defaultCentreType(Problem problem) {
        int[] counts = new int[problem.types().size()];
        IntStream.range(0, problem.items()).forEach(item -> counts[problem.type(item)]++);
        int[] target =
                IntStream.range(0, counts.length).map(problem.makeUp(0)::fewest).toArray();
        return IntStream.range(0, counts.length)
                .filter(type -> counts[type] > 0)
                .mapToObj(type -> new Ranked(target[type] == 0 ? Long.MAX_VALUE : target[type], counts[type], type))
                .min(Comparator.naturalOrder())
                .orElseThrow()
                .subject();
    }

    void run(Strategy scheme, int centreType) {
        grouping.explain(() -> "take a minimum spanning " + (tree.edges() == tree.items() - 1 ? "tree" : "forest")
                + ", of " + Words.count(tree.edges(), "edge"));
        switch (scheme) {
            case SPAN_LEAF -> IntStream.range(0, tree.items()).forEach(this::offerIfLeaf);
            case SPAN_ROOT -> {
                int[] roots = Graphs.inEveryPart(
                        Graphs.parts(tree), problem.rootItems(), Arrays.stream(Graphs.centres(tree)));
                grouping.explain(() -> (roots.length == 1 ? "the first root is " : "the first roots are ")
                        + Words.list(Arrays.stream(roots).mapToObj(problem::id).toList()));
                Arrays.stream(roots).forEach(this::offerLightestEdge);
            }
            case SPAN_CENTRE -> {
                grouping.explain(() ->
                        "the centres are the items of type " + problem.types().get(centreType));
                offerAllEdges(centreType);
            }
            default -> offerAllEdges(Problem.NONE);
        }
        while (!starts.isEmpty()) {
            int start = starts.remove().subject();
            int seed = start % 2 == 0 ? tree.source(start / 2) : tree.target(start / 2);
            int partner = tree.other(start / 2, seed);
            if (growth.isFree(seed) && growth.isFree(partner)) {
                growth.grow(seed, partner, Problem.NONE, item -> {
                    if (scheme == Strategy.SPAN_LEAF) {
                        offerIfLeaf(item);
                    } else if (scheme == Strategy.SPAN_ROOT) {
                        offerLightestEdge(item);
                    }
                });
            }
        }
        joinLoneItems();
    }

    /** Edges at a centre go first, and of those with or without one, edges between different types. */
    private void offerAllEdges(int centreType) {
        for (int edge = 0; edge < tree.edges(); edge++) {
            int seed = problem.type(tree.target(edge)) == centreType ? tree.target(edge) : tree.source(edge);
            boolean alike = problem.type(tree.source(edge)) == problem.type(tree.target(edge));
            offer((problem.type(seed) == centreType ? 0 : 2) + (alike ? 1 : 0), edge, seed);
        }
    }

    private void offerIfLeaf(int item) {
        if (growth.freeNeighbours(item) == 1) {
            offerLightestEdge(item);
        }
    }

    private void offerLightestEdge(int item) {
        for (int edge : tree.incident(item)) {
            if (growth.isFree(tree.other(edge, item))) {
                offer(0, edge, item);
                return;
            }
        }
    }

    private void offer(int rank, int edge, int seed) {
        starts.add(new Ranked(rank, tree.weight(edge), 2 * edge + (seed == tree.source(edge) ? 0 : 1)));
    }

    /** An item that meets the goal by itself stays alone. */
    private void joinLoneItems() {
        for (int item = 0; item < problem.items(); item++) {
            Group lone = grouping.of(item);
            if (lone.isCluster() || grouping.goal.deviation(lone, Problem.NONE) == 0) {
                continue;
            }
            for (int next : problem.graph().neighbours(item)) {
                Group cluster = grouping.of(next);
                if (cluster.isCluster() && cluster.mayJoin(lone)) {
                    grouping.explain(() -> "join " + grouping.name(lone.items) + ", left alone, to cluster "
                            + cluster.number + ", the nearest");
                    grouping.merge(cluster, lone);
                    break;
                }
            }
        }
    }
}
