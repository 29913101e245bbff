package org.espalier.internal.heuristic.local;

import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** The moves that change the links, and their repair after the partition has changed. */
final class Relinker {
    private static final double LINK_NOISE = 0.3;

    private final Clustering clustering;
    private final ItemGraph graph;
    private final Forest forest;
    private final RandomSource dice;
    private final LinkPreference taste;
    private final IntStack path = new IntStack();
    private final IntStack offers = new IntStack();
    // For each edge on offer, the trees that its ends lie in.
    private final int[] nearTree;
    private final int[] farTree;

    Relinker(State state, LinkPreference taste, RandomSource dice) {
        this.taste = taste;
        this.dice = dice;
        clustering = state.clustering;
        graph = state.graph;
        forest = state.forest;
        nearTree = new int[graph.edges()];
        farTree = new int[graph.edges()];
    }

    /** Makes a link of an edge between clusters, and cuts another on the cycle. Returns false if it is one already. */
    boolean exchange(int edge) {
        if (forest.isLink(edge)) {
            return false;
        }
        findCycle(edge);
        int worst = path.get(0);
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < path.size(); i++) {
            double gain = taste.gainOfCutting(path.get(i), edge) + noise();
            if (gain > most) {
                most = gain;
                worst = path.get(i);
            }
        }
        forest.cut(worst);
        forest.link(edge);
        return true;
    }

    private void isolate(int cluster) {
        for (int i = 0; i < clustering.size[cluster]; i++) {
            for (int edge : graph.incident(clustering.members[cluster][i])) {
                if (forest.isLink(edge)) {
                    forest.cut(edge);
                }
            }
        }
    }

    /** Makes the links a tree again. */
    void mend() {
        // A new layer changes what each link means at its far end too, so those links are chosen anew.
        for (int i = 0; i < clustering.relayered.size(); i++) {
            isolate(clustering.relayered.get(i));
        }
        IndexSet moved = clustering.moved;
        for (int i = 0; i < moved.size(); i++) {
            for (int edge : graph.incident(moved.get(i))) {
                if (forest.isLink(edge) && forest.isStale(edge)) {
                    forest.cut(edge);
                }
            }
        }
        if (forest.count() < clustering.count() - 1) {
            collectOffers();
            while (forest.count() < clustering.count() - 1) {
                linkBestOffer();
            }
        }
        for (int i = 0; taste.onlyWeightCounts() && i < moved.size(); i++) {
            for (int edge : graph.incident(moved.get(i))) {
                if (clustering.isCut(edge) && !forest.isLink(edge)) {
                    exchangeIfLighter(edge);
                }
            }
        }
    }

    /**
     * The edges that leave the changed clusters always suffice: every link that was cut, and every edge that held a
     * former cluster together, is one of them or lies inside a cluster.
     */
    private void collectOffers() {
        offers.clear();
        IndexSet changed = clustering.changed;
        for (int c = 0; c < changed.size(); c++) {
            int cluster = changed.get(c);
            int tree = forest.top(cluster);
            for (int i = 0; i < clustering.size[cluster]; i++) {
                int item = clustering.members[cluster][i];
                int[] near = graph.neighbours(item);
                for (int j = 0; j < near.length; j++) {
                    int other = clustering.clusterOf[near[j]];
                    int edge = graph.incident(item)[j];
                    if (changed.indexOf(other) > c && !forest.isLink(edge)) {
                        nearTree[edge] = tree;
                        farTree[edge] = forest.top(other);
                        offers.push(edge);
                    }
                }
            }
        }
    }

    private void linkBestOffer() {
        int best = Problem.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int i = offers.size() - 1; i >= 0; i--) {
            int edge = offers.get(i);
            if (nearTree[edge] == farTree[edge]) {
                offers.take(i);
                continue;
            }
            double cost = taste.costOfLinking(edge) - noise();
            if (cost < least) {
                least = cost;
                best = edge;
            }
        }
        forest.link(best);
        int absorbed = nearTree[best];
        int into = farTree[best];
        for (int i = 0; i < offers.size(); i++) {
            int edge = offers.get(i);
            nearTree[edge] = nearTree[edge] == absorbed ? into : nearTree[edge];
            farTree[edge] = farTree[edge] == absorbed ? into : farTree[edge];
        }
    }

    private void exchangeIfLighter(int edge) {
        findCycle(edge);
        int heaviest = edge;
        for (int i = 0; i < path.size(); i++) {
            heaviest = graph.weight(path.get(i)) > graph.weight(heaviest) ? path.get(i) : heaviest;
        }
        if (heaviest != edge) {
            forest.cut(heaviest);
            forest.link(edge);
        }
    }

    private void findCycle(int edge) {
        forest.path(clustering.clusterOf[graph.source(edge)], clustering.clusterOf[graph.target(edge)], path);
    }

    private double noise() {
        return taste.onlyWeightCounts() ? 0 : LINK_NOISE * dice.exponential();
    }
}
