package org.espalier.internal.exact.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/** A lower bound on what the undecided edges add to the minimised sum, at one point of a route. */
final class RestBound {
    static final long NEVER = Long.MAX_VALUE / 4;

    /** An edge at which Kruskal's algorithm joins two parts that both hold a place of the frontier. */
    private record Bridge(int placeA, int placeB, long weight) {}

    private final TreeQuestion question;
    private final @Nullable FarSide far;
    private final int[] placesByItem;
    private final int itemsAhead;
    private final List<Bridge> bridges = new ArrayList<>();
    // The weight of its other edges. They are in the lightest completion, however the frontier is joined so far.
    private long certain;
    private final long[] lightest;
    private int longest;
    private final int[] part = new int[Skeleton.MOST_OPEN];

    /** So many steps are done. The far side, if there is one, has decided exactly the other edges. */
    RestBound(TreeQuestion question, Route route, int done, @Nullable FarSide far) {
        this.far = far;
        placesByItem = route.placesByItem(done);
        this.question = question;
        itemsAhead = route.itemsAhead(done);
        ItemGraph graph = question.problem.graph();
        BitSet undecided = new BitSet();
        route.steps.subList(done, route.steps.size()).stream()
                .mapToInt(Route.Step::edge)
                .filter(edge -> edge != Problem.NONE)
                .forEach(undecided::set);
        int[] placeIn = new int[graph.items()];
        Arrays.fill(placeIn, Problem.NONE);
        int[] frontier = route.frontiers.get(done);
        for (int place = 0; place < frontier.length; place++) {
            placeIn[frontier[place]] = place;
        }
        lightest = new long[graph.items()];
        DisjointSets joined = new DisjointSets(graph.items());
        for (int edge : graph.byWeight()) {
            int placeA = placeIn[joined.find(graph.source(edge))];
            int placeB = placeIn[joined.find(graph.target(edge))];
            if (undecided.get(edge) && joined.union(graph.source(edge), graph.target(edge))) {
                lightest[longest + 1] = lightest[longest++] + graph.weight(edge);
                placeIn[joined.find(graph.source(edge))] = Math.max(placeA, placeB);
                if (placeA == Problem.NONE || placeB == Problem.NONE) {
                    certain += graph.weight(edge);
                } else {
                    bridges.add(new Bridge(placeA, placeB, graph.weight(edge)));
                }
            }
        }
    }

    /** {@link #NEVER} if no solution completes the skeleton. */
    long of(Skeleton skeleton) {
        int trees = 0;
        for (int place = 0; place < skeleton.places; place++) {
            part[place] = skeleton.treeAt(place);
            trees |= 1 << part[place];
        }
        int joins = Math.max(0, Integer.bitCount(trees) - 1);
        int edges = joins + itemsAhead;
        long spanning = certain;
        for (int i = 0; i < bridges.size() && joins > 0; i++) {
            Bridge bridge = bridges.get(i);
            int kept = part[bridge.placeA()];
            int absorbed = part[bridge.placeB()];
            if (kept != absorbed) {
                joins--;
                spanning += bridge.weight();
                for (int place = 0; place < skeleton.places; place++) {
                    part[place] = part[place] == absorbed ? kept : part[place];
                }
            }
        }
        Interval clusters = question.limits.clusters();
        int fewestLinks = (int) Math.max(0, clusters.min() - 1 - skeleton.links);
        if (joins > 0 || fewestLinks > edges || !skeleton.canBeCompleted(itemsAhead)) {
            return NEVER;
        }
        if (far != null) {
            // A cluster that is open here is closed on neither side, so its degree is still to be charged.
            return Math.min(NEVER, far.least(skeleton, placesByItem) + ofOpenClusters(skeleton));
        }
        // The links to come are a forest of the undecided edges, and so are the wires.
        if (question.chargesLinks) {
            return question.chargesWires ? spanning : lightest[fewestLinks];
        }
        if (question.chargesWires) {
            return lightest[(int) Math.max(0, edges - (clusters.max() - 1 - skeleton.links))];
        }
        return ofOpenClusters(skeleton);
    }

    private long ofOpenClusters(Skeleton skeleton) {
        return question.chargedDegrees == null ? 0 : skeleton.ofOpenClusters(question.chargedDegrees);
    }
}
