package org.espalier.internal.evaluation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Evaluation;
import org.espalier.problem.Requirement;
import org.espalier.problem.Solution;

/**
 * Decides whether a solution is feasible, and what it scores. It has no state, so threads may share it. Where the model
 * uses {@code shape}, any method may throw {@link ScoringLimitException}.
 */
public final class Evaluator {
    private final Problem problem;
    private final Budget budget;

    public Evaluator(Problem problem) {
        this(problem, Budget.unlimited());
    }

    /** Once the budget is spent, a {@code shape} that is slow to score is given up. */
    public Evaluator(Problem problem, Budget budget) {
        this.budget = budget;
        this.problem = problem;
    }

    /** The candidate with its values, or nothing if it breaks a rule or a requirement. */
    public Optional<Scored> score(Candidate candidate, String origin) {
        if (!new Rules(problem, candidate, true).broken().isEmpty()) {
            return Optional.empty();
        }
        Scores scores = new Scores(problem, candidate, budget);
        Scored scored = new Scored(
                problem,
                candidate,
                problem.criteria().stream().mapToLong(scores::of).toArray(),
                origin);
        return scored.keeps(problem.required()) ? Optional.of(scored) : Optional.empty();
    }

    /** The same, but also nothing if its {@code shape} is too hard to score. Such a solution is of no use, but no fault. */
    public Optional<Scored> scoreIfAble(Candidate candidate, String origin) {
        try {
            return score(candidate, origin);
        } catch (ScoringLimitException e) {
            return Optional.empty();
        }
    }

    /** One scaled value of a candidate whose clusters are connected and whose links are a tree, feasible or not. */
    public long value(Candidate candidate, Criterion criterion) {
        return new Scores(problem, candidate, budget).of(criterion);
    }

    /** The rules on clusters that the candidate breaks, whatever its links, root and layers. */
    public List<String> partitionViolations(Candidate candidate) {
        return new Rules(problem, candidate, false).broken();
    }

    /** The whole verdict on a solution, taken as it is: nothing is chosen for it. */
    public Evaluation check(Solution solution) {
        Numbering numbering = Numbering.of(problem, solution);
        List<String> violations = new ArrayList<>(numbering.faults());
        Map<Criterion, BigDecimal> values = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        if (numbering.candidate().isPresent()) {
            Rules rules = new Rules(problem, numbering.candidate().get(), true);
            Scores scores = new Scores(problem, numbering.candidate().get(), budget);
            violations.addAll(rules.broken());
            for (Criterion criterion : shownCriteria()) {
                try {
                    if (rules.defines(criterion)) {
                        values.put(criterion, problem.decimal(criterion, scores.of(criterion)));
                    }
                } catch (ScoringLimitException e) {
                    if (problem.criteria().contains(criterion)) {
                        throw e;
                    }
                    notes.add(String.valueOf(e.getMessage()));
                }
            }
        }
        for (Requirement requirement : problem.model().require()) {
            BigDecimal value = values.get(requirement.criterion());
            if (value != null && value.compareTo(requirement.bound()) > 0) {
                violations.add("require: " + requirement + " is broken; the value is " + value.toPlainString());
            }
        }
        return new Evaluation(violations, values, solution, notes);
    }

    /** The model's criteria, then every other one that needs no parameter. */
    private List<Criterion> shownCriteria() {
        Stream<Criterion> others = Arrays.stream(Criterion.Kind.values())
                .filter(kind -> !kind.hasParameter())
                .map(Criterion::of);
        return Stream.concat(problem.criteria().stream(), others).distinct().toList();
    }
}
