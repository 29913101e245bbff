package org.espalier.internal.exact.pricing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Effort;
import org.espalier.internal.exact.engine.Engine;

/**
 * Raises a node's bound beyond its relaxation's. It lists the clusters with the lowest reduced costs, and solves the cover
 * over them. A solution with any other cluster exceeds the relaxation's bound by more than the list is whole for. So the
 * node's optimum is at least the lower of that value and the cover's optimum.
 */
final class GapClosing {
    private static final long PATIENCE = 20_000_000;
    private static final int WIDENING = 4;
    private static final double FIRST_STEP_IN_UNITS = 0.1;
    // The solver is slow on large clusters, and branching is then the better way.
    private static final int ENTRIES_PER_PATTERN = 5;
    private static final double EFFORT_PER_ITEM = 0.003;
    private static final int TICKS_PER_ENTRY = 10_000;

    private final Context context;
    private final Node node;
    private final ColumnGeneration relaxation;
    private final Question question;
    private final Pricer pricer;
    private final LongSupplier cutoff;
    private final Effort effort;

    /** The node's relaxation is solved. The cutoff is the highest sum that is still of use. */
    GapClosing(
            Context context,
            Node node,
            ColumnGeneration relaxation,
            Pricer pricer,
            LongSupplier cutoff,
            Effort effort) {
        this.context = context;
        this.node = node;
        this.relaxation = relaxation;
        question = relaxation.duals().question;
        this.pricer = pricer;
        this.cutoff = cutoff;
        this.effort = effort;
    }

    /** Solves the cover over the cheapest clusters, if they are enough to raise the bound. It often finds the optimum. */
    void tryCheapest(int most, Consumer<List<Pattern>> found) {
        list(most, node.lower)
                .filter(list -> entries(list) <= (long) ENTRIES_PER_PATTERN * most)
                .ifPresent(list -> cover(list, found));
    }

    /** Lists all clusters within the gap, for the cover and for the node's children. Returns false if they are too many. */
    boolean tryAll(int most, Consumer<List<Pattern>> found) {
        Optional<Cheapest> all = list(most, cutoff.getAsLong());
        all.ifPresent(list -> node.all = list.patterns());
        all.filter(list -> entries(list) <= (long) ENTRIES_PER_PATTERN * most).ifPresent(list -> cover(list, found));
        return all.isPresent();
    }

    /** The highest reduced cost that a cluster of a useful solution can have. */
    long gap() {
        return slack(cutoff.getAsLong());
    }

    private static long entries(Cheapest list) {
        return list.patterns().stream()
                .mapToLong(pattern -> pattern.items.length)
                .sum();
    }

    /**
     * A list that serves every solution up to the given sum, if a short one does. It is widened in steps, since a search
     * that starts with a far cutoff meets many clusters that it then drops.
     */
    private Optional<Cheapest> list(int most, long sum) {
        long least = slack(sum);
        long gap = gap();
        long step = question.scale + (long) (FIRST_STEP_IN_UNITS * question.unit * (double) question.scale);
        for (long reach = Math.min(least, question.scale / WIDENING);
                ;
                reach = Math.min(gap, Math.max(WIDENING * reach, reach + step))) {
            Cheapest list = new Cheapest(most, reach, Math.min(reach, least));
            boolean whole = pricer.search(relaxation.duals(), list, PATIENCE, effort);
            if (!whole || list.wholeUpTo() < reach || reach >= gap) {
                return whole && list.wholeUpTo() >= least ? Optional.of(list) : Optional.empty();
            }
        }
    }

    /** The highest reduced cost that a cluster can have in a solution with this sum. */
    private long slack(long sum) {
        return sum * question.scale - relaxation.bound();
    }

    private void cover(Cheapest list, Consumer<List<Pattern>> found) {
        List<Pattern> patterns = list.patterns();
        long highest = cutoff.getAsLong();
        Engine.Settings settings =
                new Engine.Settings(1, context.options().seed(), EFFORT_PER_ITEM * question.problem.items());
        long inList = new Cover(relaxation.duals(), patterns, highest, effort.budget)
                .solve(
                        context.engines().get(),
                        settings,
                        effort.budget.until(() -> node.lower > cutoff.getAsLong()),
                        found);
        long outside = question.roundUp(relaxation.bound() + list.wholeUpTo() + 1);
        node.lower = Math.max(node.lower, Math.min(Math.min(inList, highest + 1), outside));
        effort.spend(TICKS_PER_ENTRY * entries(list));
    }
}
