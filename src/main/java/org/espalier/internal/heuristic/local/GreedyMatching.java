package org.espalier.internal.heuristic.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.espalier.internal.model.Problem;

/**
 * An upper bound on {@code moves}. Each cluster claims the earlier cluster that it shares most items with, and the
 * strongest claim wins.
 */
final class GreedyMatching {
    private final Clustering clustering;
    private final Problem problem;
    private final int known;
    private final int[] shared;
    private final int[] strongest;
    private final int[] claimed;
    private final int[] claim;
    // The claims of the last step's clusters are out of date if that step was undone.
    private final IndexSet outdated;

    GreedyMatching(Clustering clustering) {
        this.clustering = clustering;
        problem = clustering.problem;
        known = (int) IntStream.range(0, problem.items())
                .filter(item -> problem.earlier(item) != Problem.NONE)
                .count();
        shared = new int[problem.earlierClusters() + 1];
        strongest = new int[shared.length];
        claimed = new int[clustering.capacity];
        claim = new int[clustering.capacity];
        outdated = new IndexSet(clustering.capacity);
        IntStream.range(0, clustering.capacity).forEach(outdated::add);
    }

    long moves() {
        for (int i = 0; i < outdated.size(); i++) {
            renewClaim(outdated.get(i));
        }
        outdated.clear();
        for (int i = 0; i < clustering.changed.size(); i++) {
            renewClaim(clustering.changed.get(i));
            outdated.add(clustering.changed.get(i));
        }
        Arrays.fill(strongest, 0);
        long moves = known;
        for (int i = 0; i < clustering.count(); i++) {
            int cluster = clustering.active.get(i);
            int gain = Math.max(0, claim[cluster] - strongest[claimed[cluster]]);
            strongest[claimed[cluster]] += gain;
            moves -= gain;
        }
        return moves;
    }

    private void renewClaim(int cluster) {
        int[] members = clustering.members[cluster];
        claim[cluster] = 0;
        for (int i = 0; i < clustering.size[cluster]; i++) {
            int earlier = problem.earlier(members[i]);
            if (earlier == Problem.NONE) {
                continue;
            }
            // Ties go to the lowest number, since undoing a step changes the order of the members.
            if (++shared[earlier] > claim[cluster]
                    || (shared[earlier] == claim[cluster] && earlier < claimed[cluster])) {
                claim[cluster] = shared[earlier];
                claimed[cluster] = earlier;
            }
        }
        for (int i = 0; i < clustering.size[cluster]; i++) {
            shared[Math.max(0, problem.earlier(members[i]))] = 0;
        }
    }
}
