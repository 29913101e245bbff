package org.espalier.internal.certificate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.check.OpenBoxes;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.certificate.formula.Formula;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Numbering;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.evaluation.ScoringLimitException;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Evaluation;
import org.espalier.problem.Method;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Status;

/** A result whose solutions have been evaluated: each is valid, and scores what it says. */
final class Claim {
    private final Result result;
    private final Problem problem;
    private final List<Scored> solutions = new ArrayList<>();

    /** The name says in messages which result it is. */
    Claim(Result result, String name) {
        this.result = result;
        problem = Problem.of(result.instance(), result.model());
        List<String> faults = new ArrayList<>();
        boolean listsSolutions = result.status() == Status.OPTIMAL || result.status() == Status.FEASIBLE;
        if (listsSolutions == result.points().isEmpty()) {
            faults.add(name + ": the status '" + result.status() + "' does not fit the number of points, "
                    + result.points().size());
        }
        for (int i = 0; i < result.points().size(); i++) {
            String place = name + ", point " + (i + 1) + ": ";
            evaluate(result.points().get(i)).forEach(fault -> faults.add(place + fault));
        }
        if (!faults.isEmpty()) {
            throw new FalseClaimException(faults);
        }
    }

    /** With the resolved model, since that is what the evidence is about. */
    Result result() {
        return new Result(
                result.instance(),
                problem.model(),
                result.status(),
                result.points(),
                result.bounds(),
                result.reason(),
                result.notes(),
                result.solver(),
                result.elapsed());
    }

    Problem problem() {
        return problem;
    }

    /** The result must say something about all solutions, and none of its own may match or beat another. */
    void requireFront() {
        if (result.status() == Status.UNKNOWN) {
            throw new FalseClaimException("the result has the status 'unknown', so it has no front");
        }
        for (int a = 0; a < solutions.size(); a++) {
            for (int b = 0; b < solutions.size(); b++) {
                if (a != b && covers(solutions.get(a), solutions.get(b))) {
                    throw new FalseClaimException("point " + (a + 1) + " matches or beats point " + (b + 1));
                }
            }
        }
    }

    /** Throws if this valid solution shows that the front lacks a point. */
    void requireCovers(Scored other) {
        if (solutions.stream().noneMatch(own -> covers(own, other))) {
            String fault = solutions.isEmpty()
                    ? "the model is not infeasible: it has a solution"
                    : "the front lacks a point: there is a solution that no listed one matches or beats";
            throw new FalseClaimException(
                    List.of(fault), new FalseClaimException.Missed(problem.instance(), other.toPoint(false)));
        }
    }

    /** The same, for every solution of another result of the same problem. */
    void requireCovers(Claim other) {
        other.solutions.forEach(this::requireCovers);
    }

    /** Whether both list the same values, in any order. */
    boolean hasValuesOf(Claim other) {
        return Arrays.deepEquals(values().toArray(), other.values().toArray());
    }

    /** The solver that says that this is the whole front, if one does. */
    Optional<Solver> vouchedBy() {
        return Arrays.stream(Solver.values())
                .filter(solver -> isFinished(result) && result.solver().startsWith(solver.toString()))
                .findFirst();
    }

    List<Scored> solutions() {
        return List.copyOf(solutions);
    }

    /** The boxes that must be empty, if nothing is missing. */
    List<Bounds> boxes(Budget budget) {
        return OpenBoxes.of(problem, values(), budget);
    }

    /** The one formula of a certificate in format 1. */
    Formula formula(Budget budget) {
        return Formula.of(problem, values(), budget);
    }

    static boolean isFinished(Result result) {
        return result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
    }

    private List<long[]> values() {
        return solutions.stream().map(Scored::ranked).sorted(Arrays::compare).toList();
    }

    private boolean covers(Scored one, Scored other) {
        return problem.model().method() == Method.LEX ? one.compareRanked(other) <= 0 : one.covers(other);
    }

    /** Keeps the solution if it is valid, and returns the point's faults. */
    private List<String> evaluate(Point point) {
        Evaluator evaluator = new Evaluator(problem);
        try {
            Evaluation evaluation = evaluator.check(point.solution());
            if (!evaluation.feasible()) {
                return evaluation.violations();
            }
            solutions.add(Numbering.of(problem, point.solution())
                    .candidate()
                    .flatMap(candidate -> evaluator.score(candidate, point.origin()))
                    .orElseThrow());
            return falseValues(point, evaluation);
        } catch (ScoringLimitException e) {
            throw new GaveUpException(String.valueOf(e.getMessage()));
        }
    }

    private List<String> falseValues(Point point, Evaluation evaluation) {
        List<String> faults = new ArrayList<>();
        point.values().forEach((criterion, said) -> {
            BigDecimal score = evaluation.scores().get(criterion);
            if (score == null || !problem.ranked().contains(criterion)) {
                faults.add(criterion + " is no objective or tie-break of the model");
            } else if (score.compareTo(said) != 0) {
                faults.add(
                        "it says " + criterion + " " + said.toPlainString() + ", and scores " + score.toPlainString());
            }
        });
        return faults;
    }
}
