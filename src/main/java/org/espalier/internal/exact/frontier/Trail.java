package org.espalier.internal.exact.frontier;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/** For each entry of one stage, the entry before it and the decision that led from there. */
@SuppressWarnings("ArrayRecordComponent")
record Trail(int[] parents, byte[] decisions, @Nullable Trail before) {
    static final int BYTES_PER_ENTRY = Integer.BYTES + Byte.BYTES;

    /** The solution behind an entry of the route's last stage. Unless the model names it, the root is any top cluster. */
    Candidate solution(Problem problem, Route route, int last) {
        ItemGraph graph = problem.graph();
        DisjointSets wired = new DisjointSets(graph.items());
        IntStream.Builder links = IntStream.builder();
        int[] layerOfItem = new int[graph.items()];
        int entry = last;
        int done = route.steps.size();
        for (Trail at = this; at != null && done > 0; at = at.before) {
            Route.Step step = route.steps.get(--done);
            byte packed = at.decisions[entry];
            if (Decision.of(packed) == Decision.WIRE) {
                wired.union(graph.source(step.edge()), graph.target(step.edge()));
            } else if (Decision.of(packed) == Decision.LINK) {
                links.add(step.edge());
            }
            if (step.entering() != Problem.NONE) {
                layerOfItem[step.entering()] = Decision.layerOf(packed);
            }
            entry = at.parents[entry];
        }
        int[] clusterOf = wired.numbered();
        int[] layerOf = new int[Arrays.stream(clusterOf).max().orElseThrow() + 1];
        for (int item = 0; item < clusterOf.length; item++) {
            layerOf[clusterOf[item]] = layerOfItem[item];
        }
        return Candidate.withFirstRoots(
                problem, clusterOf, layerOf, links.build().toArray());
    }
}
