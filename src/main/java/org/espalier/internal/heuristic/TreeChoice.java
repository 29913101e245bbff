package org.espalier.internal.heuristic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Numbering;
import org.espalier.internal.heuristic.TreeSearch.Proof;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Cluster;
import org.espalier.problem.Criterion;
import org.espalier.problem.Evaluation;
import org.espalier.problem.Layer;
import org.espalier.problem.Solution;
import org.jspecify.annotations.Nullable;

/** Completes a user's solution with the links, roots and layers that it lacks, and evaluates it. It loads no solver. */
public final class TreeChoice {
    private static final long WORK = 20_000_000;

    private TreeChoice() {}

    /**
     * Evaluates the solution. What it gives is never changed. What it lacks is chosen to keep the rules and the
     * requirements, and then by the objectives and tie-breaks in order; the notes say how far that is proven.
     */
    public static Evaluation check(Problem problem, Solution solution, Budget budget) {
        Evaluator evaluator = new Evaluator(problem);
        List<Cluster> clusters = solution.clusters();
        boolean lacksLinks = solution.links().isEmpty() && clusters.size() > problem.trees();
        boolean lacksRoot = solution.roots().isEmpty();
        boolean lacksLayers = problem.layered() && clusters.stream().anyMatch(cluster -> cluster.layer() == null);
        if (!lacksLinks && !lacksRoot && !lacksLayers) {
            return evaluator.check(solution);
        }
        Candidate given = Numbering.of(problem, solution).candidate().orElse(null);
        if (given == null
                || clusters.stream().anyMatch(cluster -> cluster.items().isEmpty())
                || !(lacksRoot || hasOneRootPerTree(problem, solution))) {
            return withNothingChosen(problem, solution, given);
        }
        List<String> names = problem.kinds().stream().map(Layer::name).toList();
        Partition partition = new Partition(
                problem,
                given.clusterOf(),
                lacksLinks ? problem.graph().byWeight() : given.links(),
                given.roots(),
                clusters.stream()
                        .mapToInt(cluster -> cluster.layer() == null ? Problem.NONE : names.indexOf(cluster.layer()))
                        .toArray());
        // So many links are a forest exactly where they leave that many parts.
        if (!lacksLinks
                && !(solution.links().size() == clusters.size() - problem.trees()
                        && partition.trees == problem.trees()
                        && partition.oneTreePerPart)) {
            return withNothingChosen(problem, solution, given);
        }
        TreeSearch search = new TreeSearch(partition, budget);
        Proof proof = search.refine(WORK);
        Evaluation verdict = evaluator.check(completed(solution, search.best().toSolution(problem)));
        List<String> lacking = Stream.of(
                        lacksLinks ? "links" : "",
                        lacksRoot ? (problem.trees() == 1 ? "root" : "roots") : "",
                        lacksLayers ? (problem.ranksLayers() ? "layers" : "groups") : "")
                .filter(part -> !part.isEmpty())
                .toList();
        // The search may have only estimated the shape.
        Criterion shape = Criterion.of(Criterion.Kind.SHAPE);
        boolean keepsShape =
                verdict.scores().getOrDefault(shape, BigDecimal.ZERO).longValue()
                        <= problem.required().of(shape);
        return withNote(verdict, note(lacking, proof, search.keepsRules() && keepsShape));
    }

    private static boolean hasOneRootPerTree(Problem problem, Solution solution) {
        List<Integer> roots = solution.roots();
        return roots.size() == problem.trees()
                && roots.stream()
                                .distinct()
                                .filter(root ->
                                        root >= 0 && root < solution.clusters().size())
                                .count()
                        == roots.size();
    }

    private static Solution completed(Solution given, Solution chosen) {
        List<Cluster> clusters = IntStream.range(0, given.clusters().size())
                .mapToObj(place -> {
                    Cluster cluster = given.clusters().get(place);
                    return cluster.layer() != null
                            ? cluster
                            : new Cluster(
                                    cluster.items(),
                                    chosen.clusters().get(place).layer());
                })
                .toList();
        return new Solution(clusters, given.links().isEmpty() ? chosen.links() : given.links(), chosen.roots());
    }

    private static String note(List<String> lacking, Proof proof, boolean keepsRules) {
        String chosen = "the solution gives no " + String.join(" or ", lacking)
                + ", so the choice was made by the objectives in order; ";
        if (!keepsRules) {
            return chosen
                    + (proof == Proof.ALL_TRIED
                            ? "all trees were tried, and none keeps every rule and requirement"
                            : "not all trees were tried, so another may keep a rule or requirement on the tree that this one breaks");
        }
        return chosen
                + switch (proof) {
                    case ALL_TRIED -> "this tree is proven best, since all trees were tried";
                    case MEETS_FLOOR -> "this tree is proven best, since it meets a lower bound";
                    case NONE -> "this tree is not proven best, since not all trees were tried";
                };
    }

    /** A root that was left open is no fault of the user's, so it is not reported as one. */
    private static Evaluation withNothingChosen(Problem problem, Solution solution, @Nullable Candidate given) {
        List<Integer> roots = given == null || !solution.roots().isEmpty()
                ? solution.roots()
                : Arrays.stream(Candidate.withFirstRoots(problem, given.clusterOf(), given.layerOf(), given.links())
                                .roots())
                        .boxed()
                        .toList();
        Evaluation verdict = new Evaluator(problem).check(new Solution(solution.clusters(), solution.links(), roots));
        return withNote(
                new Evaluation(verdict.violations(), verdict.scores(), solution, verdict.notes()),
                "no tree was tried, since what the solution gives is already broken");
    }

    private static Evaluation withNote(Evaluation verdict, String note) {
        List<String> notes = new ArrayList<>(List.of(note));
        notes.addAll(verdict.notes());
        return new Evaluation(verdict.violations(), verdict.scores(), verdict.solution(), notes);
    }
}
