package org.espalier.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;

/** Solves {@link TextbookModel} on CP-SAT. The solution of each solve is the hint of the next. */
final class Textbook implements PlainSolver {
    private final Problem problem;
    private final int workers;
    private List<Long> lastSolution = List.of();

    Textbook(Problem problem, int workers) {
        Loader.loadNativeLibraries();
        this.problem = problem;
        this.workers = workers;
    }

    @Override
    public Optional<Long> minimum(Criterion objective, Bounds bounds) {
        TextbookModel model = new TextbookModel(problem, bounds);
        List<LinearArgument> values =
                problem.criteria().stream().map(model::encode).toList();
        for (int i = 0; i < values.size(); i++) {
            long limit = bounds.of(problem.criteria().get(i));
            if (limit != Bounds.OPEN) {
                model.cp.addLessOrEqual(values.get(i), limit);
            }
        }
        LinearArgument goal = values.get(problem.criteria().indexOf(objective));
        model.cp.minimize(goal);
        // Bounds change domains but never the list of variables, so a solution fits the next model by position.
        model.cp
                .getBuilder()
                .getSolutionHintBuilder()
                .addAllVars(IntStream.range(0, lastSolution.size()).boxed().toList())
                .addAllValues(lastSolution);
        CpSolver solver = new CpSolver();
        // Presolve has certified wrong optima with its inclusion rules on (google/or-tools issue 5293).
        solver.getParameters().setNumWorkers(workers).setAbsoluteGapLimit(0).setPresolveInclusionWorkLimit(0);
        CpSolverStatus status = solver.solve(model.cp);
        if (status == CpSolverStatus.INFEASIBLE) {
            return Optional.empty();
        }
        if (status != CpSolverStatus.OPTIMAL) {
            throw new IllegalStateException("CP-SAT ended with " + status + ": " + solver.getSolutionInfo());
        }
        lastSolution = solver.response().getSolutionList();
        return Optional.of(solver.value(goal));
    }
}
