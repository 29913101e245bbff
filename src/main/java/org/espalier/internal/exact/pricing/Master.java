package org.espalier.internal.exact.pricing;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Effort;
import org.espalier.internal.exact.engine.LinearProgram;
import org.espalier.internal.model.Problem;

/**
 * The linear relaxation over the clusters found so far. Its duals are held in a box around the best ones known (the
 * boxstep method of Marsten, Hogan and Blankenship, 1975): a slack variable may break a row at the price of the box's
 * edge. That also keeps it feasible from the start.
 */
final class Master implements AutoCloseable {
    static final double TOLERANCE = 1e-6;

    private static final int TICKS_PER_SOLVE = 200_000;
    private static final int TICKS_PER_ENTRY = 60;

    private final Question question;
    private final LinearProgram program;
    private final int slacks;
    private final Set<Pattern> patterns = new LinkedHashSet<>();
    private long entries;

    Master(Question question, Budget budget) {
        this.question = question;
        program = new LinearProgram(budget);
        for (int item = 0; item < question.countRow(); item++) {
            program.addRow(1, 1);
        }
        program.addRow((double) question.limits.clusters().min(), (double)
                question.limits.clusters().max());
        for (int match = 0; match < question.matches; match++) {
            program.addRow(Double.NEGATIVE_INFINITY, 1);
        }
        for (int side = 0; side < question.sides.size(); side++) {
            program.addRow(
                    Double.NEGATIVE_INFINITY, (double) question.sides.get(side).most() / question.sideUnit(side));
        }
        // The count has no slack for more clusters. That keeps the program bounded, wherever the box lies.
        slacks = 2 * question.countRow() + 1;
        for (int slack = 0; slack < slacks; slack++) {
            program.set(slack / 2, program.addColumn(0), slack % 2 == 0 ? 1 : -1);
        }
    }

    /** Returns whether the pattern is new. */
    boolean add(Pattern pattern) {
        if (!patterns.add(pattern)) {
            return false;
        }
        int column = program.addColumn((double) pattern.cost(question.cost) / question.unit);
        for (int item : pattern.items) {
            program.set(item, column, 1);
        }
        program.set(question.countRow(), column, 1);
        if (pattern.match != Problem.NONE) {
            program.set(question.matchRow(pattern.match), column, 1);
        }
        for (int side = 0; side < question.sides.size(); side++) {
            program.set(
                    question.sideRow(side),
                    column,
                    (double) pattern.cost(question.sides.get(side).cost()) / question.sideUnit(side));
        }
        entries += pattern.items.length + 1L;
        return true;
    }

    Collection<Pattern> patterns() {
        return patterns;
    }

    void setBox(double[] centre, double radius) {
        for (int row = 0; row < question.countRow(); row++) {
            program.setCost(2 * row, centre[row] + radius);
            program.setCost(2 * row + 1, radius - centre[row]);
        }
        // One cluster is worth as much as all its items.
        program.setCost(slacks - 1, centre[question.countRow()] + radius * question.problem.items());
    }

    /** Returns whether it found the optimum. Only then may the rest be asked. */
    boolean solve(Effort effort) {
        boolean solved = program.solve();
        effort.spend(TICKS_PER_SOLVE + (entries + slacks) * (TICKS_PER_ENTRY + (solved ? program.iterations() : 0)));
        return solved;
    }

    /** In the units of the criterion. */
    double optimum() {
        return program.optimum() * question.unit;
    }

    double[] duals() {
        return IntStream.range(0, question.rows()).mapToDouble(program::dual).toArray();
    }

    /** Whether the box holds the duals back, so that the solution is no cover. */
    boolean breaksRows() {
        return IntStream.range(0, slacks).anyMatch(slack -> program.value(slack) > TOLERANCE);
    }

    /** The patterns in the solution, with their shares. */
    Map<Pattern, Double> support() {
        Map<Pattern, Double> support = new LinkedHashMap<>();
        int column = slacks;
        for (Pattern pattern : patterns) {
            double share = program.value(column++);
            if (share > TOLERANCE) {
                support.put(pattern, share);
            }
        }
        return support;
    }

    @Override
    public void close() {
        program.close();
    }
}
