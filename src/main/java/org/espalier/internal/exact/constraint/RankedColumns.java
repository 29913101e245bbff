package org.espalier.internal.exact.constraint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.espalier.internal.bound.EdgeFixing;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.cluster.Column;
import org.espalier.internal.exact.constraint.formulation.Encoding;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.Duals;
import org.espalier.internal.exact.engine.Relaxation;

/** A catalogue ranked by reduced cost, with the least objective of a solution that uses each column. */
final class RankedColumns {
    /**
     * The best of the columns.
     *
     * @param lowerOfRest no useful solution with another column is below this
     */
    record Core(List<Column> columns, long lowerOfRest) {}

    private record Entry(Column column, long reducedCost, long lowerBound) {}

    private final List<Entry> ranked;
    private final long lowerBound;

    private RankedColumns(List<Entry> ranked, long lowerBound) {
        this.ranked = ranked;
        this.lowerBound = lowerBound;
    }

    /** Where the relaxation fails, every lower bound is 0, which is true of all criteria. */
    static RankedColumns of(Encoding encoding, List<Column> columns, long penalty, Budget budget) {
        Duals duals = Relaxation.price(encoding.model(), encoding.columns(), penalty, budget)
                .orElse(null);
        List<Entry> ranked = new ArrayList<>(columns.size());
        for (int c = 0; c < columns.size(); c++) {
            Bool chosen = encoding.columns().get(c);
            ranked.add(
                    duals == null
                            ? new Entry(columns.get(c), 0, 0)
                            : new Entry(columns.get(c), duals.reducedCost(chosen), duals.lowerWith(chosen)));
        }
        ranked.sort(Comparator.comparingLong(Entry::reducedCost));
        return new RankedColumns(ranked, duals == null ? 0 : duals.lowerBound());
    }

    long lowerBound() {
        return lowerBound;
    }

    /** About so many columns, of those that a solution with an objective up to the limit can use. */
    Core core(long size, long limit, EdgeFixing edges) {
        List<Entry> useful = ranked.stream()
                .takeWhile(entry -> entry.lowerBound() <= limit)
                .filter(entry -> edges.allowsWires(entry.column().wires()))
                .limit(2 * size)
                .toList();
        // A core that is nearly all would only be solved twice.
        boolean all = useful.size() < 2 * size;
        return new Core(
                useful.stream()
                        .limit(all ? useful.size() : size)
                        .map(Entry::column)
                        .toList(),
                all ? Goal.NO_SOLUTION : useful.get((int) size).lowerBound());
    }
}
