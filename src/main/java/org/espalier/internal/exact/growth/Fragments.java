package org.espalier.internal.exact.growth;

import java.util.stream.Stream;
import org.espalier.internal.exact.cluster.Piece;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.Problem;

/**
 * Counts the wires that a partition in the making lacks, as edges are admitted one by one. The admitted edges inside
 * the unfinished clusters leave them in fragments, and each fragment beyond a cluster's first needs one more wire. The
 * clusters are not known yet, but every fragment lies in one patch: a connected piece of the admitted edges that can
 * still be wires.
 */
final class Fragments {
    private final Problem problem;
    private final PartialPartition partial;
    private final DisjointSets patches;
    // The patches as they would be without the growing cluster, which no other cluster can pass through.
    private final DisjointSets pockets;

    // By patch.
    private final Piece[] totals;
    private final int[] fewestFragments;
    private final int[] refusedPockets;
    private final boolean[] scant;

    // By pocket.
    private final boolean[] hasRefusedItem;

    private int growing;
    private int fragments;
    private int scantPatches;

    Fragments(Problem problem, PartialPartition partial) {
        this.problem = problem;
        this.partial = partial;
        int n = problem.items();
        patches = new DisjointSets(n);
        pockets = new DisjointSets(n);
        totals = Stream.generate(() -> new Piece(problem.types().size()))
                .limit(n)
                .toArray(Piece[]::new);
        fewestFragments = new int[n];
        refusedPockets = new int[n];
        scant = new boolean[n];
        hasRefusedItem = new boolean[n];
    }

    /** Starts with no edge admitted: the growing cluster is one patch, and so is each free item. */
    void reset() {
        patches.reset();
        pockets.reset();
        fragments = 0;
        scantPatches = 0;
        growing = partial.firstItemOf(partial.finished());
        totals[growing].set(partial.growing());
        startPatch(growing);
        for (int item = 0; item < totals.length; item++) {
            if (partial.isFree(item)) {
                totals[item].clear();
                totals[item].add(problem, item);
                startPatch(item);
            }
        }
    }

    /**
     * At least so many wires are edges that have not been admitted. A patch with too little for a cluster holds a
     * fragment of a broken cluster, and one wire mends at most two such fragments.
     */
    int missingWires() {
        return Math.max(fragments - 1 - partial.unstarted(), (scantPatches + 1) / 2);
    }

    void admit(int a, int b) {
        if (partial.isFree(a) && partial.isFree(b)) {
            int patch = joinPatches(a, b);
            joinPockets(a, b, patch);
            mend(patch);
        } else if (partial.isGrowing(a) && partial.isOnOffer(b)) {
            mend(joinPatches(growing, b));
        } else if (partial.isGrowing(b) && partial.isOnOffer(a)) {
            mend(joinPatches(growing, a));
        }
    }

    /**
     * One edge joins at most two fragments. It joins none if fewer clusters have no room for the patch, or if the patch
     * is down to one fragment for the growing cluster and one for each pocket with a refused item.
     */
    private void mend(int patch) {
        int fewer = fewestFragments[patch] - 1;
        int lowerBound = patch == patches.find(growing) ? 1 + refusedPockets[patch] : 1;
        if (fewer >= lowerBound && partial.capacity().holds(totals[patch], fewer)) {
            fewestFragments[patch] = fewer;
            fragments--;
        }
    }

    private void startPatch(int item) {
        fewestFragments[item] = 1;
        fragments++;
        hasRefusedItem[item] = partial.isRefused(item);
        refusedPockets[item] = hasRefusedItem[item] ? 1 : 0;
        weigh(item);
    }

    private int joinPatches(int a, int b) {
        int first = patches.find(a);
        int second = patches.find(b);
        if (!patches.union(first, second)) {
            return first;
        }
        int kept = patches.find(first);
        int merged = first + second - kept;
        totals[kept].add(totals[merged]);
        fewestFragments[kept] += fewestFragments[merged];
        refusedPockets[kept] += refusedPockets[merged];
        scantPatches -= (scant[kept] ? 1 : 0) + (scant[merged] ? 1 : 0);
        weigh(kept);
        return kept;
    }

    private void joinPockets(int a, int b, int patch) {
        int first = pockets.find(a);
        int second = pockets.find(b);
        if (pockets.union(first, second)) {
            refusedPockets[patch] -= hasRefusedItem[first] && hasRefusedItem[second] ? 1 : 0;
            hasRefusedItem[pockets.find(first)] = hasRefusedItem[first] || hasRefusedItem[second];
        }
    }

    private void weigh(int patch) {
        scant[patch] = !partial.capacity().isFilledBy(totals[patch], 1);
        scantPatches += scant[patch] ? 1 : 0;
    }
}
