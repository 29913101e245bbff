package org.espalier.internal.heuristic.local;

import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** The moves that change the links, and their repair after the partition has changed. */
final class Relinker {
    private static final double LINK_NOISE = 0.3;
    private static final int SAMPLED_LINKS = 12;

    private final Clustering clustering;
    private final ItemGraph graph;
    private final Forest forest;
    private final Roots roots;
    private final boolean ranksLayers;
    private final RandomSource dice;
    private final LinkPreference taste;
    private final IntStack path = new IntStack();
    private final IntStack offers = new IntStack();
    // The trees that hold a root of the model. No link may join two of them.
    private final IndexSet namedTrees;
    // For each edge on offer, the trees that its ends lie in.
    private final int[] nearTree;
    private final int[] farTree;

    Relinker(State state, LinkPreference taste, RandomSource dice) {
        this.taste = taste;
        this.dice = dice;
        clustering = state.clustering;
        graph = state.graph;
        forest = state.forest;
        roots = state.roots;
        ranksLayers = state.problem.ranksLayers();
        namedTrees = new IndexSet(clustering.capacity);
        nearTree = new int[graph.edges()];
        farTree = new int[graph.edges()];
    }

    /** Makes a link of an edge between clusters, and cuts one of its rivals. Returns false if it is one already, or has none. */
    boolean exchange(int edge) {
        if (forest.isLink(edge)) {
            return false;
        }
        findRivals(edge);
        if (path.size() == 0) {
            return false;
        }
        cutWorst(edge);
        forest.link(edge);
        return true;
    }

    /** Cuts the listed link that is missed least once the edge is a link. The edge may be NONE. */
    private void cutWorst(int added) {
        int worst = path.get(0);
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < path.size(); i++) {
            double gain = taste.gainOfCutting(path.get(i), added) + noise();
            if (gain > most) {
                most = gain;
                worst = path.get(i);
            }
        }
        forest.cut(worst);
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

    /** Makes the links the model's number of trees again, each with one root. */
    void mend() {
        // A new layer changes what each link means at its far end too, so those links are chosen anew.
        for (int i = 0; ranksLayers && i < clustering.relayered.size(); i++) {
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
        // Named roots that share a cluster break a rule, and share a tree too until they part.
        int trees = roots.count() - (roots.named > 1 ? separateNamedRoots() : 0);
        int wanted = Math.max(0, clustering.count() - trees);
        while (forest.count() > wanted) {
            sampleLinks();
            cutWorst(Problem.NONE);
        }
        // In one tree, the edges that leave the changed clusters suffice: every link that was cut, and every edge that
        // held a
        // former cluster together, is one of them or lies inside a cluster. A forest may need a link elsewhere.
        linkUpTo(wanted, clustering.changed);
        linkUpTo(wanted, clustering.active);
        for (int i = 0; taste.onlyWeightCounts() && i < moved.size(); i++) {
            for (int edge : graph.incident(moved.get(i))) {
                if (clustering.isCut(edge) && !forest.isLink(edge)) {
                    exchangeIfLighter(edge);
                }
            }
        }
        if (roots.count() > 1) {
            roots.spread();
        }
    }

    /** Returns how many cannot be separated, since they are in an earlier one's cluster. */
    private int separateNamedRoots() {
        int sharing = 0;
        for (int root = 1; root < roots.named; root++) {
            int cluster = roots.cluster(root);
            // The earlier roots have been separated, so those in this tree share one cluster.
            int first = roots.namedIn(forest.top(cluster));
            if (roots.cluster(first) != cluster) {
                path.clear();
                forest.addPath(roots.cluster(first), cluster, path);
                cutWorst(Problem.NONE);
            } else if (first != root) {
                sharing++;
            }
        }
        return sharing;
    }

    private void linkUpTo(int links, IndexSet around) {
        if (forest.count() < links) {
            collectOffers(around);
            while (forest.count() < links && offers.size() > 0) {
                linkBestOffer();
            }
        }
    }

    private void collectOffers(IndexSet around) {
        offers.clear();
        namedTrees.clear();
        for (int root = 0; roots.named > 1 && root < roots.named; root++) {
            namedTrees.add(forest.top(roots.cluster(root)));
        }
        for (int c = 0; c < around.size(); c++) {
            int cluster = around.get(c);
            int tree = forest.top(cluster);
            for (int i = 0; i < clustering.size[cluster]; i++) {
                int item = clustering.members[cluster][i];
                int[] near = graph.neighbours(item);
                for (int j = 0; j < near.length; j++) {
                    int other = clustering.clusterOf[near[j]];
                    int edge = graph.incident(item)[j];
                    if (around.indexOf(other) > c && !forest.isLink(edge)) {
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
            if (nearTree[edge] == farTree[edge]
                    || (roots.named > 1 && namedTrees.contains(nearTree[edge]) && namedTrees.contains(farTree[edge]))) {
                offers.take(i);
                continue;
            }
            double cost = taste.costOfLinking(edge) - noise();
            if (cost < least) {
                least = cost;
                best = edge;
            }
        }
        if (best == Problem.NONE) {
            return;
        }
        forest.link(best);
        int absorbed = nearTree[best];
        int into = farTree[best];
        if (namedTrees.contains(absorbed)) {
            namedTrees.add(into);
        }
        for (int i = 0; i < offers.size(); i++) {
            int edge = offers.get(i);
            nearTree[edge] = nearTree[edge] == absorbed ? into : nearTree[edge];
            farTree[edge] = farTree[edge] == absorbed ? into : farTree[edge];
        }
    }

    private void exchangeIfLighter(int edge) {
        findRivals(edge);
        int heaviest = edge;
        for (int i = 0; i < path.size(); i++) {
            heaviest = graph.weight(path.get(i)) > graph.weight(heaviest) ? path.get(i) : heaviest;
        }
        if (heaviest != edge) {
            forest.cut(heaviest);
            forest.link(edge);
        }
    }

    /** Lists links that the edge may replace: those on its cycle, or on the way between two named roots, or else any few. */
    private void findRivals(int edge) {
        int a = clustering.clusterOf[graph.source(edge)];
        int b = clustering.clusterOf[graph.target(edge)];
        path.clear();
        if (roots.count() == 1 || forest.top(a) == forest.top(b)) {
            forest.addPath(a, b, path);
            return;
        }
        int rootOfA = roots.namedIn(forest.top(a));
        int rootOfB = roots.namedIn(forest.top(b));
        if (rootOfA == Problem.NONE || rootOfB == Problem.NONE) {
            sampleLinks();
        } else {
            forest.addPath(a, roots.cluster(rootOfA), path);
            forest.addPath(b, roots.cluster(rootOfB), path);
        }
    }

    private void sampleLinks() {
        path.clear();
        for (int i = 0; i < Math.min(SAMPLED_LINKS, forest.count()); i++) {
            path.push(forest.get(forest.count() <= SAMPLED_LINKS ? i : dice.below(forest.count())));
        }
    }

    private double noise() {
        return taste.onlyWeightCounts() ? 0 : LINK_NOISE * dice.exponential();
    }
}
