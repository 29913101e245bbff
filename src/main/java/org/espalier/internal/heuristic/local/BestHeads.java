package org.espalier.internal.heuristic.local;

import java.util.Arrays;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.HeadCosts;
import org.espalier.internal.model.Problem;

/**
 * A cluster's cost with its best head. It keeps what each item would cost as its cluster's head, so that a step takes time in
 * proportion to the cluster's size times the items that moved, and not to the size squared.
 */
final class BestHeads implements ClusterShare {
    private final Clustering clustering;
    private final Problem problem;
    private final HeadCosts costs;
    private final boolean squared;
    // Per item, as of the last step that was kept.
    private final int[] home;
    private final long[] asHead;
    private final long[] proposed;

    BestHeads(Clustering clustering, Part part) {
        this.clustering = clustering;
        problem = clustering.problem;
        costs = problem.headCosts(part);
        squared = part == Part.HEAD_INERTIA;
        home = clustering.clusterOf.clone();
        asHead = new long[home.length];
        Arrays.setAll(asHead, head -> costs.around(head, clustering.members[home[head]], clustering.size[home[head]]));
        proposed = new long[home.length];
    }

    @Override
    public long of(int cluster) {
        int[] members = clustering.members[cluster];
        int size = clustering.size[cluster];
        for (int i = 0; i < size; i++) {
            proposed[members[i]] = asHead[members[i]];
        }
        for (int i = 0; i < clustering.moved.size(); i++) {
            int item = clustering.moved.get(i);
            int change = (clustering.clusterOf[item] == cluster ? 1 : 0) - (home[item] == cluster ? 1 : 0);
            if (change != 0) {
                charge(item, change * problem.itemWeight(item), members, size);
            }
        }
        long least = Long.MAX_VALUE;
        for (int i = 0; i < size; i++) {
            int head = members[i];
            if (home[head] != cluster) {
                proposed[head] = costs.around(head, members, size);
            }
            least = Math.min(least, proposed[head]);
        }
        return least;
    }

    @Override
    public void accept() {
        for (int c = 0; c < clustering.changed.size(); c++) {
            int cluster = clustering.changed.get(c);
            for (int i = 0; i < clustering.size[cluster]; i++) {
                int item = clustering.members[cluster][i];
                asHead[item] = proposed[item];
                home[item] = cluster;
            }
        }
    }

    /** Distances are the same both ways, so the item's one row serves every head. */
    private void charge(int item, long weight, int[] heads, int size) {
        long[] row = problem.distances().from(item);
        for (int i = 0; i < size; i++) {
            long distance = row[heads[i]];
            proposed[heads[i]] += weight * distance * (squared ? distance : 1);
        }
    }
}
