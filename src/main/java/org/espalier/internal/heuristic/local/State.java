package org.espalier.internal.heuristic.local;

import java.util.Arrays;
import java.util.List;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** The solution that a search changes step by step. Each step ends with {@link #keep} or {@link #undo}. */
final class State {
    final Problem problem;
    final ItemGraph graph;
    final Clustering clustering;
    /** It has no links unless {@link #linked}. */
    final Forest forest;
    /** Whether the tree matters to the search. If not, the lightest one is added to each solution that leaves. */
    final boolean linked;
    /** Whether the search has to choose the root. */
    final boolean rooted;
    /** Whether the search has to choose the cluster that stands at the top of the required shape. */
    final boolean anchored;

    // The root and the anchor are held by an item each, which outlives merges and splits.
    int rootItem;
    int anchorItem;
    private int keptRootItem;
    private int keptAnchorItem;

    State(Problem problem, Candidate start, List<Criterion> criteria) {
        this.problem = problem;
        graph = problem.graph();
        boolean tracksCut = false;
        boolean needsRoot = problem.layered();
        boolean needsTree = false;
        for (Criterion criterion : criteria) {
            Traits traits = Traits.of(criterion);
            tracksCut |= traits.charges(Part.CUT_WEIGHT) || traits.charges(Part.CUT_EDGES);
            needsRoot |= traits.readsRoot();
            needsTree |= traits.readsTree();
        }
        linked = needsTree || needsRoot;
        rooted = needsRoot && problem.rootItem() == Problem.NONE;
        anchored = criteria.contains(Criterion.of(Kind.SHAPE));
        clustering = new Clustering(problem, start, tracksCut);
        forest = new Forest(clustering, linked ? start.links() : new int[0]);
        rootItem = problem.rootItem() == Problem.NONE ? clustering.members[start.root()][0] : problem.rootItem();
        anchorItem = rootItem;
        keep();
    }

    int root() {
        return clustering.clusterOf[rootItem];
    }

    void keep() {
        clustering.keep();
        forest.keep();
        keptRootItem = rootItem;
        keptAnchorItem = anchorItem;
    }

    void undo() {
        forest.undo();
        clustering.undo();
        rootItem = keptRootItem;
        anchorItem = keptAnchorItem;
    }

    /** A copy with the clusters numbered from 0. It has no links unless {@link #linked}. */
    Candidate snapshot() {
        IndexSet active = clustering.active;
        int[] clusterOf = new int[problem.items()];
        int[] layerOf = new int[active.size()];
        int[] links = new int[forest.count()];
        for (int item = 0; item < clusterOf.length; item++) {
            clusterOf[item] = active.indexOf(clustering.clusterOf[item]);
            layerOf[clusterOf[item]] = clustering.layer[clustering.clusterOf[item]];
        }
        Arrays.setAll(links, forest::get);
        return new Candidate(clusterOf, layerOf, links, clusterOf[rootItem]);
    }

    /** The snapshot with a tree: its own, or else the lightest. */
    Candidate completed(Candidate snapshot) {
        if (linked) {
            return snapshot;
        }
        int[] clusterOf = snapshot.clusterOf();
        DisjointSets joined = new DisjointSets(snapshot.clusters());
        int[] links = new int[snapshot.clusters() - 1];
        int count = 0;
        for (int edge : graph.byWeight()) {
            if (joined.union(clusterOf[graph.source(edge)], clusterOf[graph.target(edge)])) {
                links[count++] = edge;
            }
        }
        return new Candidate(clusterOf, snapshot.layerOf(), links, snapshot.root());
    }
}
