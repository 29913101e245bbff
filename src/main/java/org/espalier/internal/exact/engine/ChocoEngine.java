package org.espalier.internal.exact.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMiddle;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.search.strategy.strategy.IntStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;

/** The translation to Choco, with lazy clause generation. It uses one thread and no native code. */
public final class ChocoEngine implements Engine {
    /** The largest value that Choco's variables hold safely. */
    public static final long LARGEST_VALUE = IntVar.MAX_INT_BOUND;

    private static final long FAILS_PER_EFFORT = 5_000;

    @Override
    public String name() {
        return "choco 6.0.2";
    }

    @Override
    public boolean hasLinearSolver() {
        return false;
    }

    @Override
    public boolean solve(ConstraintModel model, Settings settings, Budget budget, Listener listener) {
        if (model.contradictory) {
            listener.bound(Long.MAX_VALUE);
            return true;
        }
        Translation translation = new Translation(model, budget);
        Solver solver = translation.choco.getSolver();
        IntVar[] early = model.decisions.stream()
                .map(literal -> translation.variables[literal.index()])
                .toArray(IntVar[]::new);
        IntVar[] all = translation.choco.retrieveIntVars(true);
        // Taking clusters and then links in their own order beat the learning orders and restarts when measured.
        solver.setSearch(
                Search.lastConflict(Search.inputOrderUBSearch(early.length == 0 ? all : early)),
                bisecting(translation.objective),
                Search.inputOrderLBSearch(all));
        model.hints.forEach((variable, value) -> {
            if (value) {
                solver.addHint(translation.variables[variable], 1);
            }
        });
        solver.addStopCriterion(
                () -> budget.spent() || (double) solver.getFailCount() > settings.effort() * FAILS_PER_EFFORT);
        long best = Long.MAX_VALUE;
        while (solver.solve()) {
            best = translation.objective.getValue() + model.objectiveOffset;
            listener.solution(variable -> translation.variables[variable].getValue());
        }
        boolean complete = solver.getSearchState() == SearchState.TERMINATED;
        if (complete) {
            listener.bound(best);
        }
        return complete;
    }

    /** Left to the last, an objective with a wide range would improve by one unit with each solution. */
    private static IntStrategy bisecting(IntVar objective) {
        return Search.intVarSearch(
                new InputOrder<>(objective.getModel()),
                new IntDomainMiddle(IntDomainMiddle.FLOOR),
                DecisionOperatorFactory.makeIntSplit(),
                objective);
    }

    private static final class Translation {
        final Model choco = new Model(SettingsBuilder.prod().setLCG(true).setWarnUser(false));
        final IntVar[] variables;
        final IntVar objective;

        Translation(ConstraintModel model, Budget budget) {
            variables = new IntVar[model.variables];
            for (int i = 0; i < variables.length; i++) {
                variables[i] = model.lower[i] >= 0 && model.upper[i] <= 1
                        ? model.lower[i] == model.upper[i] ? choco.boolVar(model.lower[i] == 1) : choco.boolVar()
                        : choco.intVar(fit(model.lower[i]), fit(model.upper[i]));
            }
            for (LinearRow row : model.rows) {
                Stopped.ifSpent(budget);
                if (row.conditions.isEmpty() && row.min == row.max) {
                    post(terms(row), weights(row, 1), "=", row.min);
                    continue;
                }
                if (row.boundsAbove()) {
                    postAtMost(row, 1, row.max, row.reach.max() - row.max);
                }
                if (row.boundsBelow()) {
                    postAtMost(row, -1, -row.min, row.min - row.reach.min());
                }
            }
            objective = choco.intVar(fit(model.objective.min), fit(model.objective.max), true);
            List<IntVar> terms = terms(model.objective);
            List<Long> weights = weights(model.objective, 1);
            terms.add(objective);
            weights.add(-1L);
            post(terms, weights, "=", 0);
            choco.setObjective(Model.MINIMIZE, objective);
        }

        /** Each condition that fails frees the sum by its whole slack, which propagates as reification would. */
        private void postAtMost(LinearRow row, int sign, long max, long slack) {
            List<IntVar> terms = terms(row);
            List<Long> weights = weights(row, sign);
            long limit = max;
            for (Bool condition : row.conditions) {
                terms.add(variables[condition.index()]);
                weights.add(condition.positive() ? slack : -slack);
                limit += condition.positive() ? slack : 0;
            }
            if (!postedAsClause(terms, weights, limit)) {
                post(terms, weights, "<=", limit);
            }
        }

        /** A sum of Booleans that fails only when every one of them is at its worst is a clause. */
        private boolean postedAsClause(List<IntVar> terms, List<Long> weights, long limit) {
            long excess =
                    weights.stream().mapToLong(weight -> Math.max(0, weight)).sum() - limit;
            if (excess <= 0
                    || !terms.stream().allMatch(term -> term instanceof BoolVar && !term.isInstantiated())
                    || weights.stream().anyMatch(weight -> Math.abs(weight) < excess)
                    || new HashSet<>(terms).size() < terms.size()) {
                return false;
            }
            List<BoolVar> positive = new ArrayList<>();
            List<BoolVar> negative = new ArrayList<>();
            for (int i = 0; i < terms.size(); i++) {
                (weights.get(i) < 0 ? positive : negative).add((BoolVar) terms.get(i));
            }
            if (terms.size() < 2) {
                return false;
            }
            choco.addClauses(positive.toArray(BoolVar[]::new), negative.toArray(BoolVar[]::new));
            return true;
        }

        private void post(List<IntVar> terms, List<Long> weights, String relation, long limit) {
            long magnitude = Math.abs(limit);
            for (int i = 0; i < terms.size(); i++) {
                magnitude += Math.abs((long) fit(weights.get(i)))
                        * Math.max(
                                Math.abs(terms.get(i).getLB()),
                                Math.abs(terms.get(i).getUB()));
            }
            if (magnitude > Integer.MAX_VALUE / 2) {
                throw new ArithmeticException("a sum does not fit Choco's integers");
            }
            choco.scalar(
                            terms.toArray(IntVar[]::new),
                            weights.stream().mapToInt(Long::intValue).toArray(),
                            relation,
                            (int) limit)
                    .post();
        }

        private List<IntVar> terms(LinearRow row) {
            return Arrays.stream(row.variables)
                    .mapToObj(variable -> variables[variable])
                    .collect(Collectors.toCollection(ArrayList::new));
        }

        private static List<Long> weights(LinearRow row, int sign) {
            return Arrays.stream(row.weights)
                    .mapToObj(weight -> sign * weight)
                    .collect(Collectors.toCollection(ArrayList::new));
        }

        private static int fit(long value) {
            if (Math.abs(value) > LARGEST_VALUE) {
                throw new ArithmeticException(value + " does not fit Choco's integers");
            }
            return (int) value;
        }
    }
}
