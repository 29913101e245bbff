package org.espalier.internal.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Chooses the links, root and layers of a partition. Its work is counted, so that every run chooses alike. */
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
    private int root;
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
        int[] roots = partition.root != Problem.NONE
                ? new int[] {partition.root}
                : IntStream.of(
                                Graphs.centre(graph),
                                Graphs.busiest(graph),
                                Graphs.across(graph).farthest())
                        .map(cluster -> chosen[cluster] == 0 ? cluster : LayerChoice.highest(chosen))
                        .distinct()
                        .toArray();
        for (int start : roots) {
            if (layerOf.length == 0 || !budget.spent()) {
                growFrom(start, chosen);
            }
        }
    }

    Candidate best() {
        return partition.candidate(links, root, layerOf);
    }

    boolean keepsRules() {
        return TreeJudge.keepsRules(grade);
    }

    /** Tries other roots, then exchanges of links, then every tree, each for about so many steps of work. */
    Proof refine(long work) {
        long[] lowerBound = judge.lowerBound();
        long steps = Math.max(2, work / judge.effort());
        if (partition.problem.layered() && !Arrays.equals(grade, lowerBound)) {
            int[] chosen = chooseLayers(work);
            growFrom(partition.root == Problem.NONE ? LayerChoice.highest(chosen) : partition.root, chosen);
        }
        stepsLeft = steps / (2L * TreeStyle.suiting(partition.problem).size());
        for (int start = 0; partition.root == Problem.NONE && start < partition.clusters; start++) {
            if (layerOf[start] == 0 && !Arrays.equals(grade, lowerBound) && step()) {
                growFrom(start, layerOf);
            }
        }
        stepsLeft = Math.min(steps, (long) EXCHANGES_PER_EDGE * graph.edges());
        while (graph.edges() > links.length && !Arrays.equals(grade, lowerBound) && step()) {
            exchange();
        }
        stepsLeft = 2 * steps;
        if (Arrays.equals(grade, lowerBound)) {
            return judge.isExact() ? Proof.MEETS_FLOOR : Proof.NONE;
        }
        boolean all = new TreeEnumeration(partition, layers, judge.rootMatters(), this::offer, this::step).run();
        return all && judge.isExact() ? Proof.ALL_TRIED : Proof.NONE;
    }

    private boolean step() {
        return stepsLeft-- > 0 && !budget.spent();
    }

    private int[] chooseLayers(long work) {
        long size = (long) partition.clusters + graph.edges();
        return layers.choose(Math.min(work / size, LAYER_STEPS_PER_CLUSTER * size), random, budget);
    }

    private void growFrom(int start, int[] chosen) {
        for (TreeStyle style : TreeStyle.suiting(partition.problem)) {
            int[] grown = TreeGrowth.grow(graph, chosen, start, style);
            offer(grown, start, chosen);
            if (partition.root == Problem.NONE && judge.rootMatters()) {
                offer(grown, Graphs.centre(Graphs.subgraph(graph, grown)), chosen);
            }
        }
    }

    /** Replaces one link, or moves the root. An equal grade is accepted too, to cross the plateaus of a maximum. */
    private void exchange() {
        int[] changed = links.clone();
        int newRoot = root;
        if (partition.root == Problem.NONE && judge.rootMatters() && random.nextInt(ROOT_CHANGE_ODDS) == 0) {
            int[] near = graph.neighbours(root);
            newRoot = near[random.nextInt(near.length)];
        } else {
            int out = random.nextInt(links.length);
            DisjointSets sides = new DisjointSets(partition.clusters);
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
        keepIf(changed, newRoot, layerOf, true);
    }

    private void offer(int[] otherLinks, int otherRoot, int[] otherLayers) {
        keepIf(otherLinks, otherRoot, otherLayers, false);
    }

    private void keepIf(int[] otherLinks, int otherRoot, int[] otherLayers, boolean evenIfEqual) {
        long[] other = judge.grade(otherLinks, otherRoot, otherLayers);
        int order = Arrays.compare(other, grade);
        if (order < 0 || (order == 0 && evenIfEqual)) {
            links = otherLinks;
            root = otherRoot;
            layerOf = otherLayers.clone();
            grade = other;
        }
    }
}
