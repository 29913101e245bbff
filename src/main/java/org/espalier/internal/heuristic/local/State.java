package org.espalier.internal.heuristic.local;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ClusterCost.Part;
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
    /** Whether the search has to choose a root. */
    final boolean rooted;
    /** Whether the search has to choose the cluster that stands at the top of the required shape. */
    final boolean anchored;

    /** They mean nothing unless {@link #linked}. */
    final Roots roots;

    // The anchor is held by an item, which outlives merges and splits.
    int anchorItem;
    private int keptAnchorItem;

    State(Problem problem, Candidate start, List<Criterion> criteria) {
        this.problem = problem;
        graph = problem.graph();
        boolean tracksCut = false;
        boolean needsRoot = problem.ranksLayers();
        boolean needsTree = false;
        for (Criterion criterion : criteria) {
            Traits traits = Traits.of(criterion);
            tracksCut |= traits.charges(Part.CUT_WEIGHT) || traits.charges(Part.CUT_EDGES);
            needsRoot |= traits.readsRoot();
            needsTree |= traits.readsTree();
        }
        linked = needsTree || needsRoot;
        rooted = needsRoot && problem.rootItems().length < problem.trees();
        anchored = criteria.contains(Criterion.of(Kind.SHAPE));
        clustering = new Clustering(problem, start, tracksCut);
        forest = new Forest(clustering, linked ? start.links() : new int[0]);
        roots = new Roots(clustering, forest, start.roots());
        anchorItem = roots.item(0);
        keep();
    }

    void keep() {
        clustering.keep();
        forest.keep();
        roots.keep();
        keptAnchorItem = anchorItem;
    }

    void undo() {
        forest.undo();
        clustering.undo();
        roots.undo();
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
        int[] rootClusters = IntStream.range(0, roots.count())
                .map(root -> clusterOf[roots.item(root)])
                .distinct()
                .toArray();
        return new Candidate(clusterOf, layerOf, links, rootClusters);
    }

    /** The snapshot with a forest: its own, or else the lightest. */
    Candidate completed(Candidate snapshot) {
        if (linked) {
            return snapshot;
        }
        Candidate lightest = Candidate.withLightestTree(problem, snapshot.clusterOf());
        // The search's own roots are sure to suit the links only where there is one tree.
        int[] suited = problem.trees() == 1 ? snapshot.roots() : lightest.roots();
        return new Candidate(snapshot.clusterOf(), snapshot.layerOf(), lightest.links(), suited);
    }
}
