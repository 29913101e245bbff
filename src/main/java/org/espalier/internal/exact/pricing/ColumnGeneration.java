package org.espalier.internal.exact.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Solves the linear relaxation of one node. The master proposes duals, and the pricer answers with the cheapest clusters
 * and, in whole numbers, with the bound that those duals prove. It prices at a point between the master's duals and the
 * best ones so far (the smoothing of Wentges, 1997), which takes far fewer rounds.
 */
final class ColumnGeneration {
    static final double FIRST_RADIUS = 0.1;

    private static final double SMOOTHING = 0.5;
    private static final double WIDENING = 3;
    private static final double WIDEST = 1e9;
    private static final int KEPT_FOR_EACH_ROW = 3;
    private static final int MOST_FOR_EACH_ROW = 10;
    static final long FIRST_PATIENCE = 200_000;
    private static final int MORE_PATIENCE = 4;
    private static final double CLOSE_ENOUGH = 0.01;

    /** How the generation ended. */
    enum Ending {
        /** The bound is above the cutoff. */
        PRUNED,
        /** The relaxation is solved. */
        SOLVED,
        /** The turn is over. */
        PAUSED,
        /** The pricer or the linear solver could not finish. */
        FAILED
    }

    private final Question question;
    private final Node node;
    private final Pricer pricer;
    private final LongSupplier cutoff;
    private final Effort effort;
    private WholeDuals best;
    private long bound = Long.MIN_VALUE;
    private Map<Pattern, Double> support = Map.of();
    private boolean cutShort;

    /** The cutoff is the highest sum that is still of use. */
    ColumnGeneration(Question question, Node node, Pricer pricer, LongSupplier cutoff, Effort effort) {
        this.question = question;
        this.node = node;
        this.pricer = pricer;
        this.cutoff = cutoff;
        this.effort = effort;
        best = new WholeDuals(question, node.centre);
    }

    /** Raises the node's lower bound, and leaves its best duals and patterns in it. */
    Ending run() {
        List<Pattern> first = price(node.centre);
        node.patterns = mostPromising(
                Stream.concat(first.stream(), node.patterns.stream().filter(node.branch::allows)));
        Ending ending = isPruned() ? Ending.PRUNED : null;
        while (ending == null) {
            try (Master master = new Master(question, effort.budget)) {
                node.patterns.forEach(master::add);
                ending = iterate(master);
                node.patterns = mostPromising(master.patterns().stream());
            }
        }
        return ending;
    }

    /** The duals that prove {@link #bound}. */
    WholeDuals duals() {
        return best;
    }

    /** The scaled Lagrangian bound, once the relaxation is solved. */
    long bound() {
        return bound;
    }

    /** The solved relaxation's patterns, with their shares. */
    Map<Pattern, Double> support() {
        return support;
    }

    /** Returns null when the master has grown so large that it should start again from its best patterns. */
    private @Nullable Ending iterate(Master master) {
        int most = master.patterns().size() + MOST_FOR_EACH_ROW * question.rows();
        while (master.patterns().size() <= most) {
            master.setBox(node.centre, node.radius);
            boolean ok = master.solve(effort);
            if (!ok) {
                Stopped.ifSpent(effort.budget);
                return Ending.FAILED;
            }
            boolean covers = !master.breaksRows();
            support = master.support();
            if (covers && isNear(master.optimum())) {
                return Ending.SOLVED;
            }
            double[] duals = master.duals();
            boolean grown = extend(master, duals, SMOOTHING) || (!isPruned() && extend(master, duals, 0));
            if (isPruned()) {
                return Ending.PRUNED;
            }
            if (!grown && cutShort) {
                node.patience *= MORE_PATIENCE;
            } else if (!grown && covers) {
                return Ending.SOLVED;
            } else if (!grown) {
                node.radius *= WIDENING;
            }
            if (node.radius > WIDEST) {
                return Ending.FAILED;
            }
            if (effort.isUsedUp()) {
                return Ending.PAUSED;
            }
        }
        return null;
    }

    private boolean isNear(double optimum) {
        return optimum - (double) bound / (double) question.scale < CLOSE_ENOUGH;
    }

    /** Prices at a mix of the best duals and the master's, and returns whether the master gained by it. */
    private boolean extend(Master master, double[] duals, double smoothing) {
        double[] mixed = new double[duals.length];
        Arrays.setAll(mixed, row -> smoothing * node.centre[row] + (1 - smoothing) * duals[row]);
        WholeDuals current = new WholeDuals(question, duals);
        double noise = Master.TOLERANCE * question.unit * (double) question.scale;
        boolean grown = false;
        for (Pattern pattern : price(mixed)) {
            grown |= (double) current.reducedCost(pattern) < -noise - pattern.items.length && master.add(pattern);
        }
        return grown;
    }

    /** A quick search will do where it finds much. A search that was cut short gives patterns, but never a bound. */
    private List<Pattern> price(double[] duals) {
        WholeDuals whole = new WholeDuals(question, duals);
        BestOfEachLeader found = new BestOfEachLeader(question);
        boolean complete = pricer.search(whole, found, node.patience, effort);
        cutShort = !complete;
        if (complete && found.bound(whole) > bound) {
            bound = found.bound(whole);
            best = whole;
            node.centre = duals;
            node.lower = Math.max(node.lower, question.roundUp(bound));
        }
        return found.patterns();
    }

    private boolean isPruned() {
        return node.lower > cutoff.getAsLong();
    }

    private List<Pattern> mostPromising(Stream<Pattern> patterns) {
        Cheapest cheapest =
                new Cheapest(KEPT_FOR_EACH_ROW * question.rows(), WholeDuals.INFINITE, -WholeDuals.INFINITE);
        patterns.forEach(pattern -> cheapest.offer(pattern.items[0], pattern, best.reducedCost(pattern)));
        return Stream.concat(support.keySet().stream(), cheapest.patterns().stream())
                .distinct()
                .toList();
    }
}
