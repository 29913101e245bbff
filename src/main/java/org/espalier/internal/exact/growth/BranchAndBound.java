package org.espalier.internal.exact.growth;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/**
 * Lists the partitions into k clusters whose wiring, or cost, is within an allowance. It grows one cluster after another
 * as Prim's algorithm would: the item behind the lightest edge is first taken, and then refused. So each partition is
 * met once, and the edges taken are its wires.
 */
public final class BranchAndBound {
    // Each step visits the whole graph. The limit also keeps a count of items times a total of weights within a long.
    private static final int MOST_ITEMS = 300;
    private static final int NO_EDGE = -1;

    private enum Move {
        START,
        TAKE,
        REFUSE
    }

    private record Choice(Move move, int item, long wire) {}

    private final ItemGraph graph;
    private final PartialPartition partial;
    private final FreeItems free;
    private final CompletionBound completion;
    private final Deque<Choice> choices = new ArrayDeque<>();
    private long wiring;

    /** The problem must suit it, and the bounds' limits must not be empty. With links, the allowance is on cost. */
    public BranchAndBound(Problem problem, Bounds bounds, ClusterLimits limits, int k, boolean withLinks) {
        graph = problem.graph();
        partial = new PartialPartition(problem, bounds, limits, k);
        free = new FreeItems(problem, partial);
        completion = new CompletionBound(problem, partial, withLinks);
        startCluster();
    }

    public static boolean suits(Problem problem) {
        return problem.isOneTree()
                && !problem.layered()
                && problem.makeUp(0).isFixed()
                && problem.items() <= MOST_ITEMS;
    }

    /** Once it is, every partition within the lowest allowance that a step was given has been returned. */
    public boolean isOver() {
        return choices.isEmpty();
    }

    /** Makes or undoes a choice. If that completes a partition, it returns each item's cluster. */
    public Optional<int[]> step(long allowance) {
        if (!partial.growing().canGrowIntoCluster()
                || !completion.canFitIn(allowance - wiring)
                || !free.canBeShared()) {
            backtrack();
            return Optional.empty();
        }
        int edge = lightestOffer();
        if (edge != NO_EDGE) {
            take(edge);
        } else if (!canFinishCluster()) {
            backtrack();
        } else if (partial.hasFreeItems()) {
            startCluster();
        } else {
            int[] clusterOf = partial.clusterOf.clone();
            backtrack();
            return Optional.of(clusterOf);
        }
        return Optional.empty();
    }

    private boolean canFinishCluster() {
        return partial.growing().isCluster() && partial.hasFreeItems() == (partial.unstarted() > 0);
    }

    private int lightestOffer() {
        for (int edge : graph.byWeight()) {
            int a = graph.source(edge);
            int b = graph.target(edge);
            if (partial.isGrowing(a) ? partial.isOnOffer(b) : (partial.isGrowing(b) && partial.isOnOffer(a))) {
                return edge;
            }
        }
        return NO_EDGE;
    }

    private void startCluster() {
        int item = free.outermost();
        partial.start(item);
        choices.push(new Choice(Move.START, item, 0));
    }

    private void take(int edge) {
        int item = partial.isFree(graph.source(edge)) ? graph.source(edge) : graph.target(edge);
        partial.take(item);
        wiring += graph.weight(edge);
        choices.push(new Choice(Move.TAKE, item, graph.weight(edge)));
    }

    /** Goes back to the last item that was taken, and refuses it. */
    private void backtrack() {
        while (!choices.isEmpty()) {
            Choice last = choices.pop();
            wiring -= last.wire();
            if (last.move() == Move.REFUSE) {
                partial.setRefused(last.item(), false);
            } else {
                partial.release(last.item());
            }
            if (last.move() == Move.TAKE) {
                partial.setRefused(last.item(), true);
                choices.push(new Choice(Move.REFUSE, last.item(), 0));
                return;
            }
        }
    }
}
