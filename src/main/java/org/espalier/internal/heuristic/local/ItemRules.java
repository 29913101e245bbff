package org.espalier.internal.heuristic.local;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.espalier.internal.model.Problem;

/** The rules that name items: pins, {@code together}, {@code apart}, and a cluster of its own for each root. */
final class ItemRules {
    // Joining two items moves many others, so it has to outweigh a few faults of size on the way.
    private static final double PARTED = 3;
    private static final double PER_HOP = 2;

    private final Clustering clustering;
    private final Problem problem;
    private final boolean any;
    private final int[][] apartGroups;
    // Per item, the items that must share its cluster: the first of each of its groups, and for the first, the second.
    private final int[][] partners;
    private final Map<Integer, int[]> hopsFrom = new HashMap<>();
    private final IndexSet groupsSeen;

    ItemRules(Clustering clustering) {
        this.clustering = clustering;
        problem = clustering.problem;
        List<int[]> separated = problem.separated();
        any = !problem.together().isEmpty()
                || !separated.isEmpty()
                || IntStream.range(0, problem.items()).anyMatch(item -> problem.pin(item) != Problem.NONE);
        apartGroups = new int[any ? problem.items() : 0][0];
        partners = new int[apartGroups.length][0];
        groupsSeen = new IndexSet(separated.size());
        for (int group = 0; group < separated.size(); group++) {
            for (int item : separated.get(group)) {
                append(apartGroups, item, group);
            }
        }
        for (int[] group : problem.together()) {
            for (int i = 0; i < group.length; i++) {
                append(partners, group[i], group[i == 0 ? Math.min(1, group.length - 1) : 0]);
            }
        }
    }

    /** How far the cluster is from keeping these rules. A missing partner counts by its distance, to draw it near. */
    double flaws(int cluster) {
        if (!any) {
            return 0;
        }
        double flaws = 0;
        groupsSeen.clear();
        for (int i = 0; i < clustering.size[cluster]; i++) {
            int item = clustering.members[cluster][i];
            if (problem.pin(item) != Problem.NONE && problem.pin(item) != clustering.layer[cluster]) {
                flaws++;
            }
            for (int group : apartGroups[item]) {
                flaws += groupsSeen.contains(group) ? 1 : 0;
                groupsSeen.add(group);
            }
            for (int partner : partners[item]) {
                flaws += clustering.clusterOf[partner] == cluster ? 0 : PARTED + PER_HOP * hops(partner, cluster);
            }
        }
        return flaws;
    }

    private int hops(int item, int cluster) {
        int[] hops = hopsFrom.computeIfAbsent(item, this::allHops);
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; i < clustering.size[cluster]; i++) {
            fewest = Math.min(fewest, hops[clustering.members[cluster][i]]);
        }
        return fewest;
    }

    private int[] allHops(int start) {
        int[] hops = new int[problem.items()];
        IndexSet reached = new IndexSet(hops.length);
        reached.add(start);
        for (int i = 0; i < reached.size(); i++) {
            for (int other : clustering.graph.neighbours(reached.get(i))) {
                if (!reached.contains(other)) {
                    hops[other] = hops[reached.get(i)] + 1;
                    reached.add(other);
                }
            }
        }
        return hops;
    }

    private static void append(int[][] lists, int item, int value) {
        lists[item] = Arrays.copyOf(lists[item], lists[item].length + 1);
        lists[item][lists[item].length - 1] = value;
    }
}
