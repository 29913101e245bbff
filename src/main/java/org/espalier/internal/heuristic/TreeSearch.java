package org.espalier.internal.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;

/** Chooses the links, roots and layers of a partition. Its work is counted, so that every run chooses alike. */
final class TreeSearch {
    private static final long LAYER_WORK = 200_000;
    private static final int LAYER_STEPS_PER_CLUSTER = 40;
    private static final int EXCHANGES_PER_EDGE = 60;
    private static final int ROOT_CHANGE_ODDS = 8;

    /** What is known of the chosen tree. */
    enum Proof {
        /** Every tree was tried. */
        ALL_TRIED,
        /** It keeps the rules, and meets a lower bound in every criterion that a tree can change. */
        MEETS_FLOOR,
        NONE
    }

    private final Partition partition;
    private final ItemGraph graph;
    private final Budget budget;
    private final LayerChoice layers;
    private final TreeJudge judge;
    private final SplittableRandom random = new SplittableRandom(1);
    private int[] links = {};
    private int[] roots = {};
    private int[] layerOf = {};
    private long[] grade = {Long.MAX_VALUE, Long.MAX_VALUE};
    private long stepsLeft;

    /** Grows a few trees that suit the criteria, and keeps the best. There is one even if the budget is spent. */
    TreeSearch(Partition partition, Budget budget) {
        this.partition = partition;
        this.graph = partition.graph;
        this.budget = budget;
        layers = new LayerChoice(partition);
        judge = new TreeJudge(partition, layers);
        int[] chosen = chooseLayers(LAYER_WORK);
        int[] levels = partition.levels(chosen);
        ItemGraph regions = regions(levels);
        DisjointSets sets = Graphs.parts(regions);
        List<int[]> starts = new ArrayList<>();
        for (int[] wished : partition.hasFreeRoot()
                ? List.of(Graphs.centres(regions), Graphs.busiest(regions), Graphs.ends(regions))
                : List.of(partition.fixedRoots)) {
            int[] start = partition.roots(sets, levels, Arrays.stream(wished).filter(cluster -> levels[cluster] == 0));
            if (starts.stream().noneMatch(other -> Arrays.equals(start, other))) {
                starts.add(start);
            }
        }
        for (int[] start : starts) {
            if (layerOf.length == 0 || !budget.spent()) {
                growFrom(start, chosen);
            }
        }
    }

    Candidate best() {
        return partition.candidate(links, roots, layerOf);
    }

    boolean keepsRules() {
        return TreeJudge.keepsRules(grade);
    }

    /** Tries other roots, then exchanges of links, then every tree, each for about so many steps of work. */
    Proof refine(long work) {
        if (partition.trees != partition.problem.trees()) {
            // There is no forest to try.
            return Proof.ALL_TRIED;
        }
        long[] lowerBound = judge.lowerBound();
        long steps = Math.max(2, work / judge.effort());
        if (partition.problem.layered() && !Arrays.equals(grade, lowerBound)) {
            int[] chosen = chooseLayers(work);
            int[] levels = partition.levels(chosen);
            growFrom(partition.roots(Graphs.parts(regions(levels)), levels, IntStream.empty()), chosen);
        }
        stepsLeft = steps / (2L * TreeStyle.suiting(partition.problem).size());
        for (int start = 0; partition.hasFreeRoot() && start < partition.clusters; start++) {
            if ((layerOf[start] == 0 || !partition.problem.ranksLayers())
                    && !Arrays.equals(grade, lowerBound)
                    && step()) {
                growFrom(rootsOf(links, start), layerOf);
            }
        }
        stepsLeft = Math.min(steps, (long) EXCHANGES_PER_EDGE * graph.edges());
        while (links.length > 0 && graph.edges() > links.length && !Arrays.equals(grade, lowerBound) && step()) {
            exchange();
        }
        stepsLeft = 2 * steps;
        TreeEnumeration every = new TreeEnumeration(partition, layers, judge.rootMatters(), this::offer, this::step);
        // A grade is the sum of what the groups and the forest each add, so the best of each can be found alone.
        boolean grouped = partition.problem.layered() && !partition.problem.ranksLayers();
        boolean allGroups = !grouped || Arrays.equals(grade, lowerBound) || every.groups(links, roots);
        if (Arrays.equals(grade, lowerBound)) {
            return judge.isExact() ? Proof.MEETS_FLOOR : Proof.NONE;
        }
        return every.forests(layerOf) && allGroups && judge.isExact() ? Proof.ALL_TRIED : Proof.NONE;
    }

    private boolean step() {
        return stepsLeft-- > 0 && !budget.spent();
    }

    private int[] chooseLayers(long work) {
        long size = (long) partition.clusters + graph.edges();
        return layers.choose(Math.min(work / size, LAYER_STEPS_PER_CLUSTER * size), random, budget);
    }

    /** The graph without the edges between the trees of a light forest, so that each of its parts needs one root. */
    private ItemGraph regions(int[] levels) {
        if (partition.oneTreePerPart) {
            return graph;
        }
        DisjointSets trees = partition.joinedBy(partition.lightestForest(levels));
        return Graphs.subgraph(
                graph,
                IntStream.range(0, graph.edges())
                        .filter(edge -> trees.find(graph.source(edge)) == trees.find(graph.target(edge)))
                        .toArray());
    }

    /** A root for each of these links' trees: a wished cluster, or else a present root, if it has one. */
    private int[] rootsOf(int[] forest, int... wished) {
        return partition.roots(
                partition.joinedBy(forest),
                partition.levels(layerOf),
                IntStream.concat(Arrays.stream(wished), Arrays.stream(roots)));
    }

    private void growFrom(int[] start, int[] chosen) {
        for (TreeStyle style : TreeStyle.suiting(partition.problem)) {
            int[] grown = TreeGrowth.grow(graph, partition.levels(chosen), start, style);
            offer(grown, start, chosen);
            if (partition.hasFreeRoot() && judge.rootMatters()) {
                offer(grown, rootsOf(grown, Graphs.centres(Graphs.subgraph(graph, grown))), chosen);
            }
        }
    }

    /** Replaces one link, or moves a root. An equal grade is accepted too, to cross the plateaus of a maximum. */
    private void exchange() {
        int[] changed = links.clone();
        int[] wished = {};
        if (partition.hasFreeRoot() && judge.rootMatters() && random.nextInt(ROOT_CHANGE_ODDS) == 0) {
            int[] near = Arrays.stream(roots, partition.fixedRoots.length, roots.length)
                    .flatMap(root -> Arrays.stream(graph.neighbours(root)))
                    .toArray();
            wished = near.length == 0 ? near : new int[] {near[random.nextInt(near.length)]};
        } else {
            int out = random.nextInt(links.length);
            DisjointSets sides = partition.rootsJoined();
            for (int link : links) {
                if (link != links[out]) {
                    sides.union(graph.source(link), graph.target(link));
                }
            }
            int crossing = 0;
            for (int edge = 0; edge < graph.edges(); edge++) {
                if (edge != links[out]
                        && sides.find(graph.source(edge)) != sides.find(graph.target(edge))
                        && random.nextInt(++crossing) == 0) {
                    changed[out] = edge;
                }
            }
        }
        keepIf(changed, rootsOf(changed, wished), layerOf, true);
    }

    private void offer(int[] otherLinks, int[] otherRoots, int[] otherLayers) {
        keepIf(otherLinks, otherRoots, otherLayers, false);
    }

    private void keepIf(int[] otherLinks, int[] otherRoots, int[] otherLayers, boolean evenIfEqual) {
        long[] other = judge.grade(otherLinks, otherRoots, otherLayers);
        int order = Arrays.compare(other, grade);
        if (order < 0 || (order == 0 && evenIfEqual)) {
            links = otherLinks;
            roots = otherRoots.clone();
            layerOf = otherLayers.clone();
            grade = other;
        }
    }
}
