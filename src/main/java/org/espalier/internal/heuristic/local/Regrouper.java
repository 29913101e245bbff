package org.espalier.internal.heuristic.local;

import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** The moves that change the partition. Each leaves every cluster connected. */
final class Regrouper {
    private static final double SHIFTS = 0.35;
    private static final double RECOMBINATIONS = 0.35;
    private static final double RELOCATIONS = 0.15;
    private static final double CHAIN = 0.8;
    private static final double CHAIN_NOISE = 0.3;
    private static final int LONGEST_CHAIN = 4;
    private static final int SMALL_PAIR = 64;

    private final Clustering clustering;
    private final ItemGraph graph;
    private final int[] clusterOf;
    private final Violations faults;
    private final RandomSource dice;
    private final Splitter splitter;
    private final IndexSet staying;

    Regrouper(Clustering clustering, Violations faults, RandomSource dice) {
        this.clustering = clustering;
        this.faults = faults;
        this.dice = dice;
        graph = clustering.graph;
        clusterOf = clustering.clusterOf;
        splitter = new Splitter(clustering, faults, dice);
        staying = new IndexSet(graph.items());
    }

    /** Makes a random move across an edge between two clusters, and returns whether it came about. */
    boolean changeAt(int edge) {
        int item = dice.chance(0.5) ? graph.source(edge) : graph.target(edge);
        int home = clusterOf[item];
        int other = clusterOf[graph.other(edge, item)];
        // Every move but a lone shift takes time in proportion to the clusters, so large ones get them more rarely.
        if (dice.below(clustering.size[home] + clustering.size[other]) >= SMALL_PAIR) {
            shift(item, other);
            return true;
        }
        double draw = dice.fraction();
        if (draw < SHIFTS) {
            shift(item, other);
            relieve(home, other);
            return true;
        }
        if (draw < SHIFTS + RECOMBINATIONS) {
            int layers = clustering.layer[home] + clustering.layer[other];
            int merged = merge(home, other);
            return splitter.split(merged, layers - clustering.layer[merged]);
        }
        if (draw < SHIFTS + RECOMBINATIONS + RELOCATIONS) {
            merge(home, other);
            return split(clusterOf[dice.below(clusterOf.length)]);
        }
        if (faults.miscount(1) > 0 || (faults.miscount(-1) == 0 && dice.chance(0.5))) {
            merge(home, other);
            return true;
        }
        return split(home);
    }

    boolean split(int cluster) {
        return splitter.split(cluster, dice.below(clustering.problem.layers()));
    }

    private int merge(int a, int b) {
        int from = clustering.size[a] <= clustering.size[b] ? a : b;
        int to = a + b - from;
        while (clustering.size[from] > 0) {
            clustering.move(clustering.members[from][0], to);
        }
        return to;
    }

    /** Moves the item, and with it whatever it alone holds to the rest of its cluster. */
    private void shift(int item, int to) {
        int from = clusterOf[item];
        clustering.move(item, to);
        int contacts = 0;
        int start = Problem.NONE;
        for (int other : graph.neighbours(item)) {
            if (clusterOf[other] == from && dice.below(++contacts) == 0) {
                start = other;
            }
        }
        if (contacts > 1 && !reachesContacts(start, item, contacts)) {
            for (int i = clustering.size[from] - 1; i >= 0; i--) {
                if (!staying.contains(clustering.members[from][i])) {
                    clustering.move(clustering.members[from][i], to);
                }
            }
        }
    }

    /** Explores the start's cluster until it has met all neighbours of the item that left, if it can. */
    private boolean reachesContacts(int start, int left, int contacts) {
        int missing = contacts;
        staying.clear();
        staying.add(start);
        for (int i = 0; i < staying.size(); i++) {
            for (int other : graph.neighbours(staying.get(i))) {
                if (other == left && --missing == 0) {
                    return true;
                }
                if (clusterOf[other] == clusterOf[start]) {
                    staying.add(other);
                }
            }
        }
        return false;
    }

    /** An ejection chain: passes the strain of a shift on from cluster to cluster. A swap is its shortest form. */
    private void relieve(int giver, int taker) {
        int cluster = faults.strain(giver) > faults.strain(taker) ? giver : taker;
        for (int length = 1; length < LONGEST_CHAIN && cluster != Problem.NONE; length++) {
            if (faults.strain(cluster) == 0 || !dice.chance(CHAIN)) {
                return;
            }
            cluster = bestShift(cluster);
        }
    }

    /** Makes the shift into or out of the cluster that lowers the strain most, and returns the other cluster. */
    private int bestShift(int cluster) {
        double own = faults.strain(cluster);
        double least = Double.POSITIVE_INFINITY;
        int bestItem = Problem.NONE;
        int bestTo = Problem.NONE;
        for (int i = 0; i < clustering.size[cluster]; i++) {
            int item = clustering.members[cluster][i];
            double without = clustering.moved.contains(item) ? own : faults.strainAfter(cluster, item, -1);
            for (int near : graph.neighbours(item)) {
                int other = clusterOf[near];
                if (other == cluster) {
                    continue;
                }
                double with = clustering.moved.contains(near) ? own : faults.strainAfter(cluster, near, 1);
                boolean gives = without < with || (without == with && with < own && dice.chance(0.5));
                double after = gives ? without : with;
                if (after < own) {
                    after += faults.strainAfter(other, gives ? item : near, gives ? 1 : -1)
                            - faults.strain(other)
                            - CHAIN_NOISE * dice.exponential();
                    if (after < least) {
                        least = after;
                        bestItem = gives ? item : near;
                        bestTo = gives ? other : cluster;
                    }
                }
            }
        }
        if (bestItem == Problem.NONE) {
            return Problem.NONE;
        }
        int other = clusterOf[bestItem] + bestTo - cluster;
        shift(bestItem, bestTo);
        return other;
    }
}
