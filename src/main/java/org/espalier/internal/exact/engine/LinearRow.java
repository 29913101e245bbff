package org.espalier.internal.exact.engine;

import java.util.List;
import org.espalier.internal.model.Interval;

/** The one kind of constraint: if all conditions hold, a weighted sum of distinct variables lies from min to max. */
final class LinearRow {
    final List<Bool> conditions;
    final int[] variables;
    final long[] weights;
    final long min;
    final long max;
    /** The smallest and largest sums that the variables' ranges allow. */
    final Interval reach;

    LinearRow(List<Bool> conditions, int[] variables, long[] weights, Interval allowed, Interval reach) {
        this.conditions = conditions;
        this.variables = variables;
        this.weights = weights;
        this.min = allowed.min();
        this.max = allowed.max();
        this.reach = reach;
    }

    boolean boundsBelow() {
        return min > reach.min();
    }

    boolean boundsAbove() {
        return max < reach.max();
    }
}
