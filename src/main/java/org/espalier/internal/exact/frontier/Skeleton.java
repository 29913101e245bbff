package org.espalier.internal.exact.frontier;

import java.util.Arrays;
import org.espalier.internal.model.Problem;

/**
 * All that the future needs to know of a partial solution, but for the loads of its clusters. A cluster is <i>open</i>
 * while it has an item in the frontier, and the links so far join the open clusters into <i>trees</i>. This is a working
 * copy: it is read from a slice, changed by one step, and written to another. A method returns false if no solution is left.
 */
final class Skeleton {
    static final int MOST_OPEN = Route.WIDEST + 1;
    /** A step closes at most two clusters, whose loads go to this slot and the next. */
    static final int CLOSING = MOST_OPEN + 1;

    static final int BITS_PER_SLOT = 4;

    int places;
    int links;
    /** What the clusters that the step has closed add to the minimised sum. */
    long charge;
    /** The layers of those clusters. */
    final int[] closingLayers = new int[2];

    private final TreeQuestion question;
    private final Problem problem;
    private final int[] clusterAt = new int[MOST_OPEN];
    // For each cluster as it was read: the one that it has joined, or its slot if it has closed, or itself.
    private final int[] fate = new int[MOST_OPEN];
    private final int[] tree = new int[MOST_OPEN];
    private final int[] degree = new int[MOST_OPEN];
    private final int[] layer = new int[MOST_OPEN];
    private final int[] linksUp = new int[MOST_OPEN];
    // The most links from the cluster to any in its tree, open or closed; and the links between two open ones.
    private final int[] eccentricity = new int[MOST_OPEN];
    private final int[][] distance = new int[MOST_OPEN][MOST_OPEN];
    private final int[] closedIn;
    private final long[] degreeSums;
    private final int[] renamed = new int[MOST_OPEN];
    private final int[] renamedTree = new int[MOST_OPEN];
    private final int[] inOrder = new int[MOST_OPEN];
    private final long[] ofTree = new long[MOST_OPEN];
    private final boolean measures;
    private final boolean layered;
    private int clusters;
    private int closings;
    private int open;

    Skeleton(TreeQuestion question) {
        this.question = question;
        problem = question.problem;
        closedIn = new int[problem.layers()];
        degreeSums = new long[question.degreeSums.size()];
        measures = question.diameter != TreeQuestion.FREE;
        layered = problem.layers() > 1;
    }

    /** The length of a slice with so many places. */
    int length(int width) {
        int each = 2 + (question.degreeCap > 0 ? 1 : 0) + (layered ? 1 : 0) + (measures ? 1 : 0);
        return 1 + closedIn.length + degreeSums.length + each * width + (measures ? width * (width - 1) / 2 : 0);
    }

    static int linksOf(char[] slices, int start) {
        return slices[start];
    }

    void read(char[] slices, int start, int width) {
        int at = start;
        places = width;
        links = slices[at++];
        for (int i = 0; i < closedIn.length; i++) {
            closedIn[i] = slices[at++];
        }
        for (int i = 0; i < degreeSums.length; i++) {
            degreeSums[i] = slices[at++];
        }
        clusters = 0;
        for (int place = 0; place < width; place++) {
            clusterAt[place] = slices[at++];
            clusters = Math.max(clusters, clusterAt[place] + 1);
        }
        for (int cluster = 0; cluster < clusters; cluster++) {
            fate[cluster] = cluster;
            tree[cluster] = slices[at++];
            degree[cluster] = question.degreeCap > 0 ? slices[at++] : 0;
            if (layered) {
                layer[cluster] = slices[at] / 2;
                linksUp[cluster] = slices[at++] % 2;
            }
            if (measures) {
                eccentricity[cluster] = slices[at++];
                for (int other = 0; other < cluster; other++) {
                    distance[cluster][other] = slices[at];
                    distance[other][cluster] = slices[at++];
                }
            }
        }
        open = clusters;
        closings = 0;
        charge = 0;
    }

    /** Numbers the open clusters and the trees by their first places, so that equal skeletons get equal slices. */
    void write(char[] slice) {
        int at = 0;
        slice[at++] = (char) links;
        for (int closed : closedIn) {
            slice[at++] = (char) closed;
        }
        for (long sum : degreeSums) {
            slice[at++] = (char) sum;
        }
        Arrays.fill(renamed, -1);
        Arrays.fill(renamedTree, -1);
        int named = 0;
        for (int place = 0; place < places; place++) {
            if (renamed[clusterAt[place]] < 0) {
                inOrder[named] = clusterAt[place];
                renamed[clusterAt[place]] = named++;
            }
            slice[at++] = (char) renamed[clusterAt[place]];
        }
        for (int i = 0; i < named; i++) {
            int cluster = inOrder[i];
            renamedTree[tree[cluster]] = renamedTree[tree[cluster]] < 0 ? i : renamedTree[tree[cluster]];
            slice[at++] = (char) renamedTree[tree[cluster]];
            if (question.degreeCap > 0) {
                slice[at++] = (char) degree[cluster];
            }
            if (layered) {
                slice[at++] = (char) (2 * layer[cluster] + linksUp[cluster]);
            }
            if (measures) {
                slice[at++] = (char) eccentricity[cluster];
                for (int j = 0; j < i; j++) {
                    slice[at++] = (char) (tree[inOrder[j]] == tree[cluster] ? distance[cluster][inOrder[j]] : 0);
                }
            }
        }
        Arrays.fill(slice, at, slice.length, (char) 0);
    }

    /** After {@link #write}: for each cluster as it was read, and then the entering one, the slot that its load goes to. */
    long slots() {
        long slots = 0;
        for (int cluster = 0; cluster < clusters; cluster++) {
            int joined = fate[cluster] < CLOSING ? fate[cluster] : cluster;
            slots |= (long) (fate[joined] < CLOSING ? renamed[joined] : fate[joined]) << (BITS_PER_SLOT * cluster);
        }
        return slots;
    }

    int openClusters() {
        return open;
    }

    int closedIn(int itsLayer) {
        return closedIn[itsLayer];
    }

    int treeAt(int place) {
        return tree[clusterAt[place]];
    }

    /** Adds a place, with a cluster and a tree of its own. */
    void enter(int itsLayer) {
        int cluster = clusters++;
        open++;
        clusterAt[places++] = cluster;
        fate[cluster] = cluster;
        tree[cluster] = cluster;
        degree[cluster] = 0;
        layer[cluster] = itsLayer;
        linksUp[cluster] = 0;
        eccentricity[cluster] = 0;
    }

    /** Wires and links together are a spanning tree of the items, so each joins two trees. */
    boolean wire(int placeA, int placeB) {
        int a = clusterAt[placeA];
        int b = clusterAt[placeB];
        if (tree[a] == tree[b] || layer[a] != layer[b] || linksUp[a] + linksUp[b] > 1 || !joinTrees(a, b, 0)) {
            return false;
        }
        linksUp[a] += linksUp[b];
        fate[b] = a;
        open--;
        for (int place = 0; place < places; place++) {
            clusterAt[place] = clusterAt[place] == b ? a : clusterAt[place];
        }
        return addLinks(a, degree[b]);
    }

    boolean link(int placeA, int placeB) {
        int a = clusterAt[placeA];
        int b = clusterAt[placeB];
        int lower = layer[a] > layer[b] ? a : b;
        boolean keepsLayers = layer[lower] == 0 || (Math.abs(layer[a] - layer[b]) == 1 && linksUp[lower]++ == 0);
        return tree[a] != tree[b]
                && keepsLayers
                && ++links < question.limits.clusters().max()
                && addLinks(a, 1)
                && addLinks(b, 1)
                && joinTrees(a, b, 1);
    }

    /** Takes the place out of the frontier, and closes its cluster if it has no other. */
    boolean leave(int place) {
        int cluster = clusterAt[place];
        System.arraycopy(clusterAt, place + 1, clusterAt, place, --places - place);
        boolean treeStays = false;
        for (int other = 0; other < places; other++) {
            if (clusterAt[other] == cluster) {
                return true;
            }
            treeStays |= treeAt(other) == tree[cluster];
        }
        open--;
        closingLayers[closings] = layer[cluster];
        fate[cluster] = CLOSING + closings++;
        charge += question.chargedDegrees == null ? 0 : question.chargedDegrees.ofFinished(degree[cluster]);
        for (int i = 0; i < degreeSums.length; i++) {
            degreeSums[i] += question.degreeSums.get(i).ofFinished(degree[cluster]);
        }
        // A tree that leaves the frontier can be joined to nothing else.
        return (treeStays || places == 0)
                && (layer[cluster] == 0 || linksUp[cluster] == 1)
                && ++closedIn[layer[cluster]]
                        <= problem.clustersIn(layer[cluster]).max();
    }

    /** Whether the open clusters, and so many items that are still to come, might complete it. */
    boolean canBeCompleted(int itemsAhead) {
        for (int i = 0; i < degreeSums.length; i++) {
            if (degreeSums[i] + ofOpenClusters(question.degreeSums.get(i))
                    > question.degreeSums.get(i).most()) {
                return false;
            }
        }
        for (int i = 0; i < closedIn.length; i++) {
            if (closedIn[i] + open + itemsAhead < problem.clustersIn(i).min() || (layered && !hasRoomIn(i))) {
                return false;
            }
        }
        return !measures || treesCanMeet();
    }

    /** At least what the open clusters add to the sum. Those of one tree stay apart, while others may still merge. */
    long ofOpenClusters(TreeQuestion.DegreeSum sum) {
        Arrays.fill(ofTree, 0);
        long most = 0;
        for (int cluster = 0; cluster < clusters; cluster++) {
            if (fate[cluster] == cluster) {
                ofTree[tree[cluster]] += sum.ofUnfinished(degree[cluster]);
                most = Math.max(most, ofTree[tree[cluster]]);
            }
        }
        return most;
    }

    private boolean hasRoomIn(int counted) {
        Arrays.fill(ofTree, 0);
        for (int cluster = 0; cluster < clusters; cluster++) {
            if (fate[cluster] == cluster
                    && layer[cluster] == counted
                    && closedIn[counted] + ++ofTree[tree[cluster]]
                            > problem.clustersIn(counted).max()) {
                return false;
            }
        }
        return true;
    }

    /** The path between two trees runs from an open cluster of one to an open cluster of the other. */
    private boolean treesCanMeet() {
        Arrays.fill(ofTree, TreeQuestion.FREE);
        for (int place = 0; place < places; place++) {
            ofTree[treeAt(place)] = Math.min(ofTree[treeAt(place)], eccentricity[clusterAt[place]]);
        }
        long highest = 0;
        for (long least : ofTree) {
            if (least != TreeQuestion.FREE) {
                if (highest + least > question.diameter) {
                    return false;
                }
                highest = Math.max(highest, least);
            }
        }
        return true;
    }

    private boolean addLinks(int cluster, int more) {
        boolean allowed = degree[cluster] + more <= question.mostDegree;
        degree[cluster] = Math.min(question.degreeCap, degree[cluster] + more);
        return allowed;
    }

    /** The length is the number of links that then lie between the two clusters. */
    private boolean joinTrees(int a, int b, int length) {
        int treeA = tree[a];
        int treeB = tree[b];
        int reachA = eccentricity[a] + length;
        int reachB = eccentricity[b] + length;
        if (measures && reachA + reachB - length > question.diameter) {
            return false;
        }
        for (int x = 0; x < clusters && measures; x++) {
            if (tree[x] == treeA) {
                eccentricity[x] = Math.max(eccentricity[x], distance[x][a] + reachB);
                for (int y = 0; y < clusters; y++) {
                    if (tree[y] == treeB) {
                        distance[x][y] = distance[x][a] + length + distance[b][y];
                        distance[y][x] = distance[x][y];
                    }
                }
            } else if (tree[x] == treeB) {
                eccentricity[x] = Math.max(eccentricity[x], distance[x][b] + reachA);
            }
        }
        for (int x = 0; x < clusters; x++) {
            tree[x] = tree[x] == treeB ? treeA : tree[x];
        }
        return true;
    }
}
