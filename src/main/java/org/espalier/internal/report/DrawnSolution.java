package org.espalier.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Interiors;
import org.espalier.internal.evaluation.Numbering;
import org.espalier.internal.io.NewEdges;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.InputException;
import org.espalier.problem.Interior;
import org.espalier.problem.Solution;

/** What the drawings need to know about one solution. Clusters are numbered from 0 here, and from 1 for a reader. */
final class DrawnSolution {
    final Problem problem;
    final Candidate candidate;
    final int[][] members;
    /** Each cluster's children in the tree. */
    final List<List<Integer>> children;
    /** All clusters, each after its parent. */
    final List<Integer> topDown = new ArrayList<>();

    /** Each cluster's head, or nothing if the model has none. */
    final int[] heads;

    /** The edges to build; none unless the problem is one of augmentation. */
    final int[] newEdges;

    private final int[] tints;
    private final BitSet roots = new BitSet();

    /** Throws {@link InputException} for a solution that breaks a rule, as one in an edited file may. */
    DrawnSolution(Problem problem, Solution solution) {
        List<String> violations = new Evaluator(problem).check(solution).violations();
        if (!violations.isEmpty()) {
            throw new InputException("cannot draw the result, since one of its solutions breaks a rule: "
                    + violations.get(0) + ". Solve the instance again");
        }
        this.problem = problem;
        candidate = Numbering.of(problem, solution).candidate().orElseThrow();
        members = candidate.members();
        children = neighbours(Arrays.stream(candidate.links()));
        heads = Interiors.of(problem, solution).stream()
                .map(Interior::head)
                .filter(Objects::nonNull)
                .mapToInt(problem.instance()::indexOf)
                .toArray();
        newEdges = NewEdges.matter(problem) ? NewEdges.of(problem, solution) : new int[0];
        Arrays.stream(candidate.roots()).forEach(roots::set);
        roots.stream().forEach(topDown::add);
        for (int i = 0; i < topDown.size(); i++) {
            Integer parent = topDown.get(i);
            children.get(parent).sort(Comparator.naturalOrder());
            for (int child : children.get(parent)) {
                children.get(child).remove(parent);
                topDown.add(child);
            }
        }
        tints = tints(neighbours(IntStream.range(0, problem.graph().edges())));
    }

    int size() {
        return members.length;
    }

    static String name(int cluster) {
        return String.valueOf(cluster + 1);
    }

    Ink.Tint tint(int cluster) {
        return Ink.TINTS.get(tints[cluster]);
    }

    boolean isRoot(int cluster) {
        return roots.get(cluster);
    }

    int layer(int cluster) {
        return candidate.layerOf()[cluster];
    }

    MakeUp makeUp(int cluster) {
        int[] counts = new int[problem.types().size()];
        for (int item : members[cluster]) {
            counts[problem.type(item)]++;
        }
        return new MakeUp(problem, layer(cluster), Arrays.stream(counts).boxed().toList());
    }

    private List<List<Integer>> neighbours(IntStream edges) {
        ItemGraph graph = problem.graph();
        List<List<Integer>> near = new ArrayList<>();
        Arrays.stream(members).forEach(cluster -> near.add(new ArrayList<>()));
        edges.forEach(edge -> {
            int a = candidate.clusterOf()[graph.source(edge)];
            int b = candidate.clusterOf()[graph.target(edge)];
            if (a != b) {
                near.get(a).add(b);
                near.get(b).add(a);
            }
        });
        return near;
    }

    /** Takes the tints in turn, and skips those that an adjacent cluster has while there is another. */
    private static int[] tints(List<List<Integer>> near) {
        int count = Ink.TINTS.size();
        int[] tints = new int[near.size()];
        for (int cluster = 0; cluster < tints.length; cluster++) {
            boolean[] taken = new boolean[count];
            for (int other : near.get(cluster)) {
                taken[tints[other]] |= other < cluster;
            }
            tints[cluster] = IntStream.range(cluster, cluster + count)
                    .map(tint -> tint % count)
                    .filter(tint -> !taken[tint])
                    .findFirst()
                    .orElse(cluster % count);
        }
        return tints;
    }
}
