package org.espalier.internal.exact.engine;

import java.util.List;

/**
 * What a set of row multipliers proves about a model. By weak duality any multipliers give valid bounds, and these are
 * worked out in exact whole numbers, so an inexact linear solver can weaken a bound but never make it wrong.
 */
public final class Duals {
    private final long scale;
    private final long offset;
    private final long total;
    private final long[] reduced;

    /** The multipliers are scaled by the given factor, and belong to the unconditional rows in order. */
    Duals(ConstraintModel model, List<LinearRow> rows, long[] multipliers, long scale) {
        this.scale = scale;
        offset = model.objectiveOffset;
        reduced = new long[model.variables];
        subtract(model.objective, -scale);
        long sum = 0;
        for (int i = 0; i < rows.size(); i++) {
            LinearRow row = rows.get(i);
            if (multipliers[i] != 0) {
                subtract(row, multipliers[i]);
                sum = Math.addExact(sum, Math.multiplyExact(multipliers[i], multipliers[i] > 0 ? row.min : row.max));
            }
        }
        for (int v = 0; v < reduced.length; v++) {
            sum = Math.addExact(sum, Math.multiplyExact(reduced[v], reduced[v] > 0 ? model.lower[v] : model.upper[v]));
        }
        total = sum;
    }

    /** No solution's objective is lower. */
    public long lowerBound() {
        return roundedUp(total);
    }

    /** No solution in which this positive literal holds has a lower objective. */
    public long lowerWith(Bool literal) {
        return roundedUp(Math.addExact(total, Math.max(0, reduced[literal.index()])));
    }

    /** The scaled reduced cost, which ranks variables more finely than their lower bounds do. */
    public long reducedCost(Bool literal) {
        return reduced[literal.index()];
    }

    private long roundedUp(long scaled) {
        return offset - Math.floorDiv(-scaled, scale);
    }

    private void subtract(LinearRow row, long multiplier) {
        for (int i = 0; i < row.variables.length; i++) {
            reduced[row.variables[i]] =
                    Math.subtractExact(reduced[row.variables[i]], Math.multiplyExact(multiplier, row.weights[i]));
        }
    }
}
