package org.espalier.internal.exact.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;

/**
 * The linear relaxation of a model with far more variables than rows, solved by sifting: the linear solver sees only
 * those optional variables that have had a negative reduced cost. Conditional rows are left out.
 */
public final class Relaxation {
    private static final int MULTIPLIER_BITS = 40;
    private static final int MOST_ROUNDS = 300;
    private static final int FEWEST_ENTERING = 200;

    private final ConstraintModel model;
    private final List<LinearRow> rows;
    private final List<Bool> optional;
    private final MPSolver solver = MPSolver.createSolver("GLOP");
    private final List<MPConstraint> constraints = new ArrayList<>();
    private final boolean[] present;
    private final long penalty;
    private final long scale;

    private Relaxation(ConstraintModel model, List<Bool> optional, long largestCost) {
        this.model = model;
        this.optional = optional;
        rows = model.rows.stream().filter(row -> row.conditions.isEmpty()).toList();
        present = new boolean[model.variables];
        penalty = Math.max(1, largestCost);
        scale = Math.max(1, (1L << MULTIPLIER_BITS) / penalty);
    }

    /**
     * Prices the model. Needs an engine with a linear solver to be loaded.
     *
     * @param optional positive literals, most of which are 0 in any solution
     * @param largestCost the price of breaking a row, which keeps the first rounds feasible
     * @return nothing if the linear solver failed or the numbers are too large
     */
    public static Optional<Duals> price(ConstraintModel model, List<Bool> optional, long largestCost, Budget budget) {
        if (model.contradictory) {
            return Optional.empty();
        }
        Relaxation relaxation = new Relaxation(model, optional, largestCost);
        try (Watchdog watchdog = new Watchdog(budget, relaxation.solver::interruptSolve)) {
            Optional<Duals> duals = relaxation.sift(budget);
            watchdog.throwIfOutOfMemory();
            return duals;
        } catch (ArithmeticException e) {
            return Optional.empty();
        } finally {
            relaxation.solver.delete();
        }
    }

    private Optional<Duals> sift(Budget budget) {
        for (LinearRow row : rows) {
            MPConstraint constraint = solver.makeConstraint(
                    row.boundsBelow() || row.min == row.max ? (double) row.min : -MPSolver.infinity(),
                    row.boundsAbove() || row.min == row.max ? (double) row.max : MPSolver.infinity());
            constraints.add(constraint);
            for (int sign : new int[] {1, -1}) {
                if (sign > 0 ? row.boundsBelow() : row.boundsAbove()) {
                    MPVariable breach = solver.makeNumVar(0, MPSolver.infinity(), "");
                    constraint.setCoefficient(breach, sign);
                    solver.objective().setCoefficient(breach, (double) penalty);
                }
            }
        }
        BitSet entering = new BitSet();
        entering.set(0, model.variables);
        optional.stream()
                .filter(literal -> !model.hints.getOrDefault(literal.index(), false))
                .forEach(literal -> entering.clear(literal.index()));
        MPSolverParameters parameters = new MPSolverParameters();
        // Without presolve, each round starts from the last basis.
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        Duals best = null;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            enter(entering);
            Stopped.ifSpent(budget);
            if (solver.solve(parameters) != MPSolver.ResultStatus.OPTIMAL) {
                break;
            }
            Duals duals = new Duals(
                    model,
                    rows,
                    constraints.stream()
                            .mapToLong(row -> Math.round(row.dualValue() * (double) scale))
                            .toArray(),
                    scale);
            if (best == null || duals.lowerBound() >= best.lowerBound()) {
                best = duals;
            }
            chooseEntering(duals, entering);
            if (entering.isEmpty() || best.lowerBound() - model.objectiveOffset > model.objective.max) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Takes the best variable of each stretch of the list, since neighbours in it tend to be much alike. */
    private void chooseEntering(Duals duals, BitSet entering) {
        entering.clear();
        long noise = Math.max(1, (scale * penalty) >> (MULTIPLIER_BITS - 12));
        List<Bool> attractive = optional.stream()
                .filter(literal -> !present[literal.index()] && duals.reducedCost(literal) < -noise)
                .toList();
        int stretch = 1 + attractive.size() / Math.max(FEWEST_ENTERING, rows.size());
        for (int from = 0; from < attractive.size(); from += stretch) {
            entering.set(Collections.min(
                            attractive.subList(from, Math.min(attractive.size(), from + stretch)),
                            Comparator.comparingLong(duals::reducedCost))
                    .index());
        }
    }

    private void enter(BitSet entering) {
        MPVariable[] added = new MPVariable[model.variables];
        entering.stream().forEach(v -> {
            added[v] = solver.makeNumVar((double) model.lower[v], (double) model.upper[v], "");
            present[v] = true;
        });
        for (int r = 0; r <= rows.size(); r++) {
            LinearRow row = r < rows.size() ? rows.get(r) : model.objective;
            for (int i = 0; i < row.variables.length; i++) {
                if (!entering.get(row.variables[i])) {
                    continue;
                }
                if (r < rows.size()) {
                    constraints.get(r).setCoefficient(added[row.variables[i]], (double) row.weights[i]);
                } else {
                    solver.objective().setCoefficient(added[row.variables[i]], (double) row.weights[i]);
                }
            }
        }
    }
}
