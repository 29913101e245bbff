package org.espalier.internal.heuristic.local;

import java.util.Arrays;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/**
 * The links, as a forest over the clusters whose changes can be undone. Between steps it has the model's number of trees, or else no links. Its parent
 * pointers only serve to find paths: their top has nothing to do with the solution's roots.
 */
final class Forest {
    final int[] degree;
    /** The clusters that gained or lost a link in this step. */
    final IndexSet touched;

    private final Clustering clustering;
    private final ItemGraph graph;
    private final IndexSet links;
    // The clusters that held a link's source and target when it was made.
    private final int[] sourceCluster;
    private final int[] targetCluster;
    private final int[] parent;
    private final int[] upLink;
    private final long[] visited;
    // Triples of two clusters and a link, which is complemented if it was cut.
    private final IntStack journal = new IntStack();
    private long visit;
    private long weight;

    Forest(Clustering clustering, int[] startLinks) {
        this.clustering = clustering;
        graph = clustering.graph;
        degree = new int[clustering.capacity];
        touched = new IndexSet(clustering.capacity);
        links = new IndexSet(graph.edges());
        sourceCluster = new int[graph.edges()];
        targetCluster = new int[graph.edges()];
        parent = new int[clustering.capacity];
        upLink = new int[clustering.capacity];
        visited = new long[clustering.capacity];
        Arrays.fill(parent, Problem.NONE);
        for (int edge : startLinks) {
            link(edge);
        }
        keep();
    }

    int count() {
        return links.size();
    }

    int get(int index) {
        return links.get(index);
    }

    long weight() {
        return weight;
    }

    boolean isLink(int edge) {
        return links.contains(edge);
    }

    int sourceCluster(int link) {
        return sourceCluster[link];
    }

    int targetCluster(int link) {
        return targetCluster[link];
    }

    /** Whether an end of the link has changed cluster since the link was made. */
    boolean isStale(int link) {
        return sourceCluster[link] != clustering.clusterOf[graph.source(link)]
                || targetCluster[link] != clustering.clusterOf[graph.target(link)];
    }

    /** One cluster that stands for all those in the same tree. */
    int top(int cluster) {
        int at = cluster;
        while (parent[at] != Problem.NONE) {
            at = parent[at];
        }
        return at;
    }

    /** Adds the links between two clusters of one tree to the list. */
    void addPath(int from, int to, IntStack path) {
        // Both ends climb in turn, so that the time depends on the length of the path and not on its depth.
        visit++;
        int meeting = from;
        int other = to;
        while (meeting == Problem.NONE || visited[meeting] != visit) {
            int next = Problem.NONE;
            if (meeting != Problem.NONE) {
                visited[meeting] = visit;
                next = parent[meeting];
            }
            meeting = other;
            other = next;
        }

        for (int at = from; at != meeting; at = parent[at]) {
            path.push(upLink[at]);
        }
        for (int at = to; at != meeting; at = parent[at]) {
            path.push(upLink[at]);
        }
    }

    /** Makes a link of an edge between two trees. */
    void link(int edge) {
        attach(edge, clustering.clusterOf[graph.source(edge)], clustering.clusterOf[graph.target(edge)]);
        note(edge, edge);
    }

    void cut(int link) {
        detach(link);
        note(link, ~link);
    }

    void keep() {
        journal.clear();
        touched.clear();
    }

    void undo() {
        while (journal.size() > 0) {
            int entry = journal.pop();
            int target = journal.pop();
            int source = journal.pop();
            if (entry >= 0) {
                detach(entry);
            } else {
                attach(~entry, source, target);
            }
        }
        keep();
    }

    private void note(int link, int entry) {
        journal.push(sourceCluster[link]);
        journal.push(targetCluster[link]);
        journal.push(entry);
        touched.add(sourceCluster[link]);
        touched.add(targetCluster[link]);
    }

    private void attach(int edge, int source, int target) {
        sourceCluster[edge] = source;
        targetCluster[edge] = target;
        tally(edge, 1);
        // The end that is nearer to its top is hung below the other, and the pointers above it are turned round.
        int a = source;
        int b = target;
        while (parent[a] != Problem.NONE && parent[b] != Problem.NONE) {
            a = parent[a];
            b = parent[b];
        }
        int at = parent[a] == Problem.NONE ? source : target;
        int above = source + target - at;
        int link = edge;
        while (at != Problem.NONE) {
            int next = parent[at];
            int nextLink = upLink[at];
            parent[at] = above;
            upLink[at] = link;
            above = at;
            link = nextLink;
            at = next;
        }
    }

    private void detach(int link) {
        int source = sourceCluster[link];
        int target = targetCluster[link];
        parent[parent[source] == target ? source : target] = Problem.NONE;
        tally(link, -1);
    }

    private void tally(int link, int change) {
        links.set(link, change > 0);
        degree[sourceCluster[link]] += change;
        degree[targetCluster[link]] += change;
        weight += change * graph.weight(link);
    }
}
