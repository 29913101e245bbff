package org.espalier.internal.heuristic.local;

import org.espalier.internal.model.Problem;

/** Trees hung from their roots, in breadth-first order, so that the children of each node stand side by side. */
final class BreadthFirstTree {
    // These are indexed by the place in that order. The children of p are firstChild[p] until firstChild[p + 1].
    private final int[] node;
    final int[] depth;
    final int[] subtree;
    final int[] firstChild;
    int size;

    private final int[] above;
    // Where each root was last put.
    private final int[] place;
    private final int[] head;
    private final int[] next;
    private final int[] far;
    private int arcs;

    BreadthFirstTree(int capacity) {
        node = new int[capacity];
        depth = new int[capacity];
        subtree = new int[capacity];
        firstChild = new int[capacity + 1];
        above = new int[capacity];
        place = new int[capacity];
        head = new int[capacity];
        next = new int[2 * capacity + 1];
        far = new int[2 * capacity + 1];
    }

    void join(int a, int b) {
        addArc(a, b);
        addArc(b, a);
    }

    void join(Forest forest) {
        for (int i = 0; i < forest.count(); i++) {
            join(forest.sourceCluster(forest.get(i)), forest.targetCluster(forest.get(i)));
        }
    }

    /** Lays out the edges that were joined since the last call, as one tree. */
    void hang(int root) {
        size = 0;
        addRoot(root);
        layOut();
    }

    /** The same, with a tree for each root. Roots that share a cluster count once. */
    void hang(Roots roots) {
        size = 0;
        for (int root = 0; root < roots.count(); root++) {
            int cluster = roots.cluster(root);
            if (place[cluster] >= size || node[place[cluster]] != cluster) {
                place[cluster] = size;
                addRoot(cluster);
            }
        }
        layOut();
    }

    private void addRoot(int root) {
        above[size] = Problem.NONE;
        depth[size] = 0;
        node[size++] = root;
    }

    private void layOut() {
        for (int at = 0; at < size; at++) {
            firstChild[at] = size;
            for (int arc = head[node[at]]; arc != 0; arc = next[arc]) {
                if (far[arc] != above[at]) {
                    above[size] = node[at];
                    depth[size] = depth[at] + 1;
                    node[size++] = far[arc];
                }
            }
            head[node[at]] = 0;
        }
        firstChild[size] = size;
        arcs = 0;
        for (int at = size - 1; at >= 0; at--) {
            subtree[at] = 1;
            for (int child = firstChild[at]; child < firstChild[at + 1]; child++) {
                subtree[at] += subtree[child];
            }
        }
    }

    int children(int at) {
        return firstChild[at + 1] - firstChild[at];
    }

    private void addArc(int from, int to) {
        far[++arcs] = to;
        next[arcs] = head[from];
        head[from] = arcs;
    }
}
