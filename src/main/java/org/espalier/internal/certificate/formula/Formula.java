package org.espalier.internal.certificate.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.cnf.Quantity;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Method;
import org.jspecify.annotations.Nullable;

/**
 * The formula "there is a solution that no point of this front matches or beats". Refuting it proves the front complete.
 *
 * <p>A saved refutation fits only the very same clauses. So whatever changes them, even their order, must come as a new
 * {@link FormulaVersion} beside these.
 */
public final class Formula {

    /** The variables that spell a solution. */
    record Unknowns(PartitionClauses partition, Tree tree) {}

    private final Cnf cnf;
    private final Problem problem;
    private final Map<Criterion, Quantity> values = new LinkedHashMap<>();
    private final @Nullable Unknowns unknowns;

    private Formula(Problem problem, Budget budget) {
        this.problem = problem;
        cnf = new Cnf(budget);
        if (problem.clusters().isEmpty()) {
            cnf.require(Cnf.FALSE);
            problem.criteria().forEach(criterion -> values.put(criterion, bound -> Cnf.FALSE));
            unknowns = null;
            return;
        }
        PartitionClauses partition = new PartitionClauses(cnf, problem);
        Tree tree = new Tree(cnf, problem, partition);
        unknowns = new Unknowns(partition, tree);
        Criteria criteria = new Criteria(cnf, problem, partition, tree);
        problem.criteria().forEach(criterion -> values.put(criterion, criteria.of(criterion)));
    }

    /** Each point of the front is the scaled values of {@link Problem#ranked()}. An empty front claims infeasibility. */
    public static Formula of(Problem problem, List<long[]> front, Budget budget) {
        Formula formula = new Formula(problem, budget);
        problem.required()
                .limits()
                .forEach((criterion, bound) -> formula.cnf.require(formula.atMost(criterion, bound)));
        front.stream().sorted(Arrays::compare).forEach(formula::requireNotCoveredBy);
        return formula;
    }

    /** The formula "there is a solution in this box". The box has the model's requirements. */
    public static Formula of(Problem problem, Bounds box, Budget budget) {
        Formula formula = new Formula(problem, budget);
        box.among(problem.criteria())
                .forEach(criterion -> formula.cnf.require(formula.atMost(criterion, box.of(criterion))));
        return formula;
    }

    public Cnf cnf() {
        return cnf;
    }

    /** The solution that a satisfying assignment spells, given its true variables. */
    public Candidate decode(BitSet assignment) {
        Tree tree = unknowns().tree();
        int[] clusterOf = Arrays.stream(unknowns().partition().in)
                .mapToInt(options -> chosen(options, assignment))
                .toArray();
        int clusters = Arrays.stream(clusterOf).max().orElseThrow() + 1;
        IntPredicate isRoot = cluster -> Cnf.holds(tree.root[cluster], assignment);
        return new Candidate(
                clusterOf,
                Cnf.each(clusters, cluster -> chosen(tree.layer[cluster], assignment)),
                IntStream.range(0, clusters)
                        .filter(isRoot.negate())
                        .map(cluster -> chosen(tree.uplink[cluster], assignment))
                        .toArray(),
                IntStream.range(0, clusters).filter(isRoot).toArray());
    }

    Unknowns unknowns() {
        if (unknowns == null) {
            throw new IllegalStateException("no number of clusters is allowed, so the formula spells no solution");
        }
        return unknowns;
    }

    int atMost(Criterion criterion, long bound) {
        return Objects.requireNonNull(values.get(criterion)).atMost(bound);
    }

    /**
     * A solution escapes a point by being better in one criterion. In a Pareto objective that is enough. In a tie-break,
     * or under lex, it must also be no worse in all the criteria before it.
     */
    private void requireNotCoveredBy(long[] point) {
        List<Criterion> ranked = problem.ranked();
        int unordered = problem.model().method() == Method.LEX
                ? 0
                : problem.objectives().size();
        int[] escapes = new int[ranked.size()];
        int noWorseSoFar = Cnf.TRUE;
        for (int i = 0; i < escapes.length; i++) {
            int better = atMost(ranked.get(i), point[i] - 1);
            escapes[i] = i < unordered ? better : cnf.and(noWorseSoFar, better);
            if (i + 1 < escapes.length && unordered < escapes.length) {
                noWorseSoFar = cnf.and(noWorseSoFar, atMost(ranked.get(i), point[i]));
            }
        }
        cnf.require(escapes);
    }

    private static int chosen(int[] options, BitSet assignment) {
        return IntStream.range(0, options.length)
                .filter(i -> Cnf.holds(options[i], assignment))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the assignment does not satisfy the formula"));
    }
}
