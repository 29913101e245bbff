package org.espalier.internal.exact.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import org.espalier.internal.budget.Budget;

/**
 * A linear program on GLOP that gains columns between solves, each of which starts from the last basis. Its numbers are
 * floating point, so they may guide a search but prove nothing. It needs an engine with a linear solver to be loaded.
 */
public final class LinearProgram implements AutoCloseable {
    private static final String PARAMETERS = "use_scaling:false";

    private final MPSolver solver = MPSolver.createSolver("GLOP");
    private final MPObjective objective = solver.objective();
    private final MPSolverParameters parameters = new MPSolverParameters();
    private final List<MPConstraint> rows = new ArrayList<>();
    private final List<MPVariable> columns = new ArrayList<>();
    private final Watchdog watchdog;

    public LinearProgram(Budget budget) {
        // Presolve would throw the basis away, and the callers' numbers are already near 1.
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.SCALING, MPSolverParameters.ScalingValues.SCALING_OFF.swigValue());
        solver.setSolverSpecificParametersAsString(PARAMETERS);
        watchdog = new Watchdog(budget, solver::interruptSolve);
    }

    /** Rows are numbered from 0. A side may be infinite. */
    public void addRow(double min, double max) {
        rows.add(solver.makeConstraint(min, max, "r" + rows.size()));
    }

    /** Adds a variable that is never negative, and returns its number. */
    public int addColumn(double cost) {
        columns.add(solver.makeNumVar(0, Double.POSITIVE_INFINITY, "c" + columns.size()));
        setCost(columns.size() - 1, cost);
        return columns.size() - 1;
    }

    public void setCost(int column, double cost) {
        objective.setCoefficient(columns.get(column), cost);
    }

    /** Gives the variable an upper bound, which may be infinite. */
    public void setMost(int column, double most) {
        columns.get(column).setUb(most);
    }

    public void set(int row, int column, double coefficient) {
        rows.get(row).setCoefficient(columns.get(column), coefficient);
    }

    /** Minimises, and returns whether it reached an optimum. Only then may the values be read. */
    public boolean solve() {
        return solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL;
    }

    /** The same by the dual simplex method, which suits a program whose bounds alone have changed. */
    public boolean solveDual() {
        solver.setSolverSpecificParametersAsString(PARAMETERS + " use_dual_simplex:true");
        boolean solved = solve();
        solver.setSolverSpecificParametersAsString(PARAMETERS);
        return solved;
    }

    public double optimum() {
        return objective.value();
    }

    public double value(int column) {
        return columns.get(column).solutionValue();
    }

    public double dual(int row) {
        return rows.get(row).dualValue();
    }

    /** The simplex steps of the last solve. */
    public long iterations() {
        return solver.iterations();
    }

    @Override
    public void close() {
        watchdog.close();
        solver.delete();
        parameters.delete();
    }
}
