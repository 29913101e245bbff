package org.espalier.internal.exact.pricing;

import org.espalier.internal.model.ClusterCost;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;

/**
 * Duals rounded to whole numbers, with the reduced costs that they give. By weak duality, a solution's scaled sum is at
 * least {@link #base} plus the reduced costs of its clusters. That holds for any duals of the right signs, so rounding
 * and clipping can weaken a bound, but never make it wrong.
 */
final class WholeDuals {
    /** Above every reduced cost, with room to add one more. */
    static final long INFINITE = 1L << 61;

    // The duals together stay below this, and so do the bounds on other sums times theirs.
    private static final long ROOM = 1L << 55;

    final Question question;
    /** The duals times their rows' right-hand sides. */
    final long base;

    private final long[] ofRow;
    private final long[] rates = new long[Part.values().length];

    WholeDuals(Question question, double[] duals) {
        this.question = question;
        ofRow = new long[question.rows()];
        long largest = ROOM / (2L * question.rows());
        long sum = 0;
        for (int row = 0; row < question.sideRow(0); row++) {
            long dual = Math.round(duals[row] * question.unit * (double) question.scale);
            // An earlier cluster is matched at most once, so its dual is never positive.
            ofRow[row] = Math.max(-largest, Math.min(row > question.countRow() ? 0 : largest, dual));
            Interval clusters = question.limits.clusters();
            sum += ofRow[row] * (row != question.countRow() ? 1 : ofRow[row] > 0 ? clusters.min() : clusters.max());
        }
        charge(question.cost, question.scale);
        for (int i = 0; i < question.sides.size(); i++) {
            Question.Side side = question.sides.get(i);
            long rate = Math.round(
                    -duals[question.sideRow(i)] * question.unit * (double) question.scale / question.sideUnit(i));
            rate = Math.max(0, Math.min(ROOM / question.sides.size() / (side.largest() + 1), rate));
            charge(side.cost(), rate);
            sum -= rate * side.most();
        }
        base = sum;
    }

    long reducedCost(Pattern pattern) {
        long cost = pattern.cost(rates) - ofCluster(pattern.match);
        for (int item : pattern.items) {
            cost -= ofRow[item];
        }
        return cost;
    }

    /** What one unit of the part costs. It is never negative. */
    long rate(Part part) {
        return rates[Pattern.place(part)];
    }

    long ofItem(int item) {
        return ofRow[item];
    }

    /** The duals of the rows that a cluster is in whatever its items. */
    long ofCluster(int match) {
        return ofRow[question.countRow()] + (match == Problem.NONE ? 0 : ofRow[question.matchRow(match)]);
    }

    private void charge(ClusterCost cost, long rate) {
        cost.parts().forEach(part -> rates[Pattern.place(part)] += rate);
    }
}
