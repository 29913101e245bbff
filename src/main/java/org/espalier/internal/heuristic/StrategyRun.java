package org.espalier.internal.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.espalier.Strategy;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Archive;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.evaluation.ScoringLimitException;
import org.espalier.internal.heuristic.local.LocalSearch;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Words;
import org.espalier.problem.Criterion;
import org.espalier.problem.Method;
import org.espalier.problem.Solution;
import org.jspecify.annotations.Nullable;

/** One strategy's way from its clusters to feasible solutions, or to the reason why it has none. */
final class StrategyRun {
    private static final long TREE_WORK = 2_000_000;
    private static final long REPAIR_STEPS_PER_ITEM = 2_000;
    private static final long MOST_REPAIR_STEPS = 300_000;
    private static final long ABOVE_ALL_VALUES = Long.MAX_VALUE / 8;

    private final Problem problem;
    private final Strategy strategy;
    private final Evaluator evaluator;
    private final Consumer<String> explain;
    private final Archive archive = new Archive();
    private final @Nullable TreeSearch tree;
    private String failure;

    /** Makes the strategy's clusters. */
    StrategyRun(
            Problem problem, Strategy strategy, Construction construction, Consumer<String> explain, Budget budget) {
        this.problem = problem;
        this.strategy = strategy;
        this.explain = step -> explain.accept(strategy + ": " + step);
        evaluator = new Evaluator(problem, budget);
        tree = construction
                .build(strategy, step -> this.explain.accept(step.get()))
                .orElse(null);
        failure = tree == null ? construction.obstacle().orElse("the run stopped before its clusters were made") : "";
    }

    /** Scores the clusters and their tree, repairs them if they break a rule, and improves them if asked to. */
    void finish(boolean improve, long seed, Budget budget) {
        if (tree == null) {

            return;
        }
        try {
            // The nearer a tree is to a shape, the easier it is to score.
            if ((!tree.keepsRules() || problem.criteria().contains(Criterion.of(Criterion.Kind.SHAPE)))
                    && evaluator.partitionViolations(tree.best()).isEmpty()) {
                tree.refine(TREE_WORK);
            }
            Candidate own = tree.best();
            explain.accept(describeTree(own));
            keep(own);
            if (archive.solutions().isEmpty()) {
                repair(own, seed, budget);
            }
            solutions().forEach(solution -> explain.accept("that scores " + values(solution)));
            if (improve) {
                Candidate start =
                        solutions().isEmpty() ? own : solutions().get(0).candidate();
                LocalSearch.improve(problem, List.of(start), LocalSearch.defaultSteps(problem), seed, budget)
                        .forEach(solution -> keep(solution.candidate()));
                solutions().forEach(solution -> explain.accept("local search ends with " + values(solution)));
            }
        } catch (ScoringLimitException e) {
            failure = String.valueOf(e.getMessage());
        }
    }

    List<Scored> solutions() {
        return archive.solutions().stream()
                .limit(problem.model().method() == Method.LEX ? 1 : Long.MAX_VALUE)
                .toList();
    }

    /** Why there is no solution, if there is none. */
    Optional<String> note() {
        return solutions().isEmpty() ? Optional.of(strategy + " found no solution: " + failure) : Optional.empty();
    }

    private void keep(Candidate candidate) {
        evaluator.score(candidate, strategy.toString()).ifPresent(archive::add);
    }

    /** A lower bound that every feasible solution reaches ends the local search at the first. It gets a new tree. */
    private void repair(Candidate own, long seed, Budget budget) {
        List<String> broken = evaluator.check(own.toSolution(problem)).violations();
        failure = "its attempt breaks " + Words.count(broken.size(), "rule") + ", and small changes did not mend that ("
                + broken.get(0) + ")";
        explain.accept("repair by small changes, since a rule is broken (" + broken.get(0) + ")");
        Criterion objective = problem.objectives().get(0);
        List<Scored> mended = new ArrayList<>();
        LocalSearch.towards(
                problem,
                own,
                objective,
                problem.required(),
                Math.min(ABOVE_ALL_VALUES, problem.required().of(objective)),
                Math.min(MOST_REPAIR_STEPS, REPAIR_STEPS_PER_ITEM * problem.items()),
                seed,
                budget,
                mended::add);
        if (!mended.isEmpty()) {
            Scored first = mended.get(0);
            TreeSearch relinked =
                    new TreeSearch(Partition.of(problem, first.candidate().clusterOf()), budget);
            keep(first.candidate());
            evaluator
                    .score(relinked.best(), strategy.toString())
                    .filter(other -> other.covers(first))
                    .ifPresent(archive::add);
        }
    }

    private String describeTree(Candidate candidate) {
        Solution solution = candidate.toSolution(problem);
        String root = (solution.roots().size() == 1 ? "the root is " : "the roots are ")
                + Words.list(solution.roots().stream()
                        .map(place ->
                                "{" + Words.list(solution.clusters().get(place).items()) + "}")
                        .toList());
        return solution.links().isEmpty()
                ? root
                : "link " + Words.count(candidate.clusters(), "cluster") + " by "
                        + Words.list(solution.links().stream()
                                .map(link -> link.source() + "-" + link.target())
                                .toList())
                        + "; " + root;
    }

    private String values(Scored solution) {
        return problem.ranked().stream()
                .map(criterion -> criterion + " "
                        + problem.decimal(criterion, solution.value(criterion)).toPlainString())
                .collect(Collectors.joining(", "));
    }
}
