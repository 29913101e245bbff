package org.espalier.internal.heuristic.local;

import java.util.Arrays;
import org.espalier.internal.model.Problem;

/**
 * The roots of the trees, whose changes can be undone. Each is held by an item, which outlives merges and splits. The model's
 * own come first and never move. While there are fewer clusters than trees, some roots share a cluster.
 */
final class Roots {
    /** How many of them the model names. */
    final int named;

    private final Clustering clustering;
    private final Forest forest;
    private final int[] items;
    // Pairs of a root and its former item.
    private final IntStack journal = new IntStack();
    private final IndexSet rootedTops;
    private final IntStack displaced = new IntStack();

    Roots(Clustering clustering, Forest forest, int[] start) {
        this.clustering = clustering;
        this.forest = forest;
        int[] fixed = clustering.problem.rootItems();
        named = fixed.length;
        int[] free = Arrays.stream(start)
                .filter(root -> Arrays.stream(fixed).noneMatch(item -> clustering.clusterOf[item] == root))
                .map(root -> clustering.members[root][0])
                .toArray();
        items = Arrays.copyOf(fixed, clustering.problem.trees());
        System.arraycopy(free, 0, items, named, Math.min(free.length, items.length - named));
        rootedTops = new IndexSet(clustering.capacity);
    }

    int count() {
        return items.length;
    }

    int item(int root) {
        return items[root];
    }

    int cluster(int root) {
        return clustering.clusterOf[items[root]];
    }

    /** The first root in the cluster's tree. Only between steps does each tree have one. */
    int of(int cluster) {
        return items.length == 1 ? 0 : firstIn(forest.top(cluster), items.length);
    }

    /** The first named root in the tree with this {@link Forest#top}, or NONE. */
    int namedIn(int top) {
        return firstIn(top, named);
    }

    /** The sum of their layers. */
    long layers() {
        long sum = 0;
        for (int root = 0; root < items.length; root++) {
            sum += clustering.layer[cluster(root)];
        }
        return sum;
    }

    void move(int root, int item) {
        journal.push(root);
        journal.push(items[root]);
        items[root] = item;
    }

    /** Moves each free root that shares its tree to a tree without a root, into its highest layer. */
    void spread() {
        rootedTops.clear();
        displaced.clear();
        for (int root = 0; root < items.length; root++) {
            int top = forest.top(cluster(root));
            if (root >= named && rootedTops.contains(top)) {
                displaced.push(root);
            }
            rootedTops.add(top);
        }
        for (int layer = 0; layer < clustering.problem.layers(); layer++) {
            for (int i = 0; i < clustering.count() && displaced.size() > 0; i++) {
                int cluster = clustering.active.get(i);
                if (clustering.layer[cluster] == layer && !rootedTops.contains(forest.top(cluster))) {
                    rootedTops.add(forest.top(cluster));
                    move(displaced.pop(), clustering.members[cluster][0]);
                }
            }
        }
    }

    void keep() {
        journal.clear();
    }

    void undo() {
        while (journal.size() > 0) {
            int former = journal.pop();
            items[journal.pop()] = former;
        }
    }

    private int firstIn(int top, int among) {
        for (int root = 0; root < among; root++) {
            if (forest.top(cluster(root)) == top) {
                return root;
            }
        }
        return Problem.NONE;
    }
}
