package org.espalier.internal.exact.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.model.Interval;

/**
 * Whole-number variables, linear rows that may be conditional, and a sum to minimise. It knows no solver. Building
 * throws {@link Stopped} once the budget is spent, and {@link ArithmeticException} rather than overflow.
 */
public final class ConstraintModel {
    private static final long FAR = Long.MAX_VALUE / 2;
    private static final int STEPS_BETWEEN_CLOCK_READINGS = 4096;

    final List<LinearRow> rows = new ArrayList<>();
    final Map<Integer, Boolean> hints = new LinkedHashMap<>();
    final List<Bool> decisions = new ArrayList<>();
    long[] lower = new long[64];
    long[] upper = new long[64];
    int variables;
    LinearRow objective;
    long objectiveOffset;
    boolean contradictory;
    boolean tightRelaxation;

    private final Budget budget;
    private final Bool truth;
    private long[] merged = new long[64];
    private int steps;

    public ConstraintModel(Budget budget) {
        this.budget = budget;
        truth = new Bool(newVariable(1, 1), true);
        objective = row(List.of(), Linear.zero(), -FAR, FAR);
    }

    public Bool constant(boolean value) {
        return value ? truth : truth.not();
    }

    public Bool bool() {
        return new Bool(newVariable(0, 1), true);
    }

    public List<Bool> bools(int count) {
        return Stream.generate(this::bool).limit(count).toList();
    }

    /** An empty range makes the model contradictory. */
    public IntVar integer(long min, long max) {
        contradictory |= min > max;
        return new IntVar(newVariable(min, Math.max(min, max)));
    }

    public List<IntVar> integers(int count, long min, long max) {
        return Stream.generate(() -> integer(min, max)).limit(count).toList();
    }

    /** A literal equal to the term, which is thereby held to 0 or 1. */
    public Bool asBool(Term term) {
        if (term instanceof Bool bool) {
            return bool;
        }
        if (reach(term).isFixed()) {
            between(term, 0, 1);
            return constant(reach(term).min() == 1);
        }
        Bool bool = bool();
        equal(term, bool);
        return bool;
    }

    /** The values that the variables' own ranges allow the term. */
    public Interval reach(Term term) {
        Linear sum = Linear.of(term);
        Interval reach = row(List.of(), sum, -FAR, FAR).reach;
        return new Interval(reach.min() + sum.constant, reach.max() + sum.constant);
    }

    public void between(Term term, long min, long max, Bool... conditions) {
        tick(term instanceof Linear sum ? 1 + sum.size : 1);
        List<Bool> open = new ArrayList<>(conditions.length);
        for (Bool condition : conditions) {
            if (condition.equals(truth.not())) {
                return;
            }
            if (!condition.equals(truth)) {
                open.add(condition);
            }
        }
        LinearRow row = row(open, term instanceof Linear sum ? sum : Linear.of(term), min, max);
        if (row.min > row.max) {
            contradictory |= open.isEmpty();
            if (!open.isEmpty()) {
                atMost(Linear.sum(open), open.size() - 1L);
            }
        } else if (row.boundsBelow() || row.boundsAbove()) {
            rows.add(row);
        }
    }

    public void atMost(Term term, long max, Bool... conditions) {
        between(term, -FAR, max, conditions);
    }

    public void atMost(Term small, Term large, Bool... conditions) {
        atMost(Linear.of(small).minus(large), 0, conditions);
    }

    public void atLeast(Term term, long min, Bool... conditions) {
        between(term, min, FAR, conditions);
    }

    public void equal(Term term, long value, Bool... conditions) {
        between(term, value, value, conditions);
    }

    public void equal(Term left, Term right, Bool... conditions) {
        equal(Linear.of(left).minus(right), 0, conditions);
    }

    /** Asks for the least value of the term, among those that are at most the limit. */
    public void minimise(Term term, long limit) {
        Linear sum = Linear.of(term);
        objective = row(List.of(), sum, -FAR, limit);
        objectiveOffset = sum.constant;
        contradictory |= objective.min > objective.max;
    }

    /** Says that the linear relaxation is nearly exact, so that a solver should solve all of it before it searches. */
    public void trustRelaxation() {
        tightRelaxation = true;
    }

    /** Suggests a value to try first. */
    public void hint(Bool literal, boolean value) {
        if (literal.index() != truth.index()) {
            hints.put(literal.index(), value == literal.positive());
        }
    }

    /** Marks a choice that a solver without a search of its own should make before all unmarked ones. */
    public void decideEarly(Bool literal) {
        if (literal.index() != truth.index()) {
            decisions.add(literal);
        }
    }

    private int newVariable(long min, long max) {
        tick(1);
        if (variables == lower.length) {
            lower = Arrays.copyOf(lower, 2 * variables);
            upper = Arrays.copyOf(upper, 2 * variables);
            merged = new long[2 * variables];
        }
        lower[variables] = min;
        upper[variables] = max;
        return variables++;
    }

    private void tick(int work) {
        steps += work;
        if (steps >= STEPS_BETWEEN_CLOCK_READINGS) {
            steps = 0;
            Stopped.ifSpent(budget);
        }
    }

    /** Merges repeated variables, and moves the constant to the bounds, which are cut to what the sum can reach. */
    private LinearRow row(List<Bool> conditions, Linear sum, long min, long max) {
        for (int i = 0; i < sum.size; i++) {
            merged[sum.variables[i]] = Math.addExact(merged[sum.variables[i]], sum.weights[i]);
        }
        int[] used = new int[sum.size];
        long[] weights = new long[sum.size];
        int size = 0;
        long least = 0;
        long most = 0;
        for (int i = 0; i < sum.size; i++) {
            int variable = sum.variables[i];
            long weight = merged[variable];
            if (weight != 0) {
                merged[variable] = 0;
                used[size] = variable;
                weights[size++] = weight;
                least = Math.addExact(
                        least, Math.multiplyExact(weight, weight > 0 ? lower[variable] : upper[variable]));
                most = Math.addExact(most, Math.multiplyExact(weight, weight > 0 ? upper[variable] : lower[variable]));
            }
        }
        Interval reach = new Interval(least, most);
        Interval allowed = reach.within(
                min <= -FAR ? least : Math.subtractExact(min, sum.constant),
                max >= FAR ? most : Math.subtractExact(max, sum.constant));
        return new LinearRow(conditions, Arrays.copyOf(used, size), Arrays.copyOf(weights, size), allowed, reach);
    }
}
