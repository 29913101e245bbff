package org.espalier.internal.exact.pricing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.espalier.internal.bound.EdgeFixing;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.cluster.Catalogue;
import org.espalier.internal.exact.cluster.Column;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.problem.Criterion.Kind;

/** Chooses a pricer, and keeps what all of a run's pricers share. Threads may share it. */
final class Pricers {

    private static final int BYTES_PER_CELL = 16;
    // Trying to list larger clusters would nearly always waste time.
    static final int LARGEST_LISTED = 10;
    private static final int LONGER_FOR_WEIGHTS = 4;

    private final Context context;
    private final PricingLimits limits;
    private final Diagrams diagrams;
    private final AtomicLong tooLargeToList = new AtomicLong(LARGEST_LISTED + 1);
    private final Deque<Workspace> idle = new ArrayDeque<>();

    Pricers(Context context, PricingLimits limits) {
        this.context = context;
        this.limits = limits;
        diagrams = new Diagrams(context.problem().graph(), context.problem().parts(), limits.bytes(), context.budget());
    }

    /** Every pattern of the question, if they are few. */
    Optional<List<Pattern>> all(Question question, Workspace space, Budget budget) {
        long largest = question.limits.size().max();
        if (largest >= tooLargeToList.get()) {
            return Optional.empty();
        }
        EdgeFixing edges = context.edges(question.box, question.limits);
        // The diagram does not count weights, so where they matter a much longer list still does better.
        int most = limits.listed() * (question.box.of(Kind.WEIGHT_SPREAD) == Bounds.OPEN ? 1 : LONGER_FOR_WEIGHTS);
        Optional<List<Column>> listed =
                Catalogue.list(question.problem, context.counting(), question.limits, edges, most, budget);
        if (listed.isEmpty()) {
            tooLargeToList.accumulateAndGet(largest, Math::min);
        }
        return listed.map(columns -> columns.stream()
                .flatMap(column -> space.patterns.withEveryMatch(column.items(), question.matches > 0).stream())
                .toList());
    }

    /** The node's list if it has one; else the diagram if it fits in memory; else growth. */
    Pricer of(Question question, Node node, Workspace space) {
        if (node.all != null) {
            node.all = node.all.stream().filter(node.branch::allows).toList();
            return new ListPricer(node.all);
        }
        // A diagram would need a pass for each head.
        Diagram diagram = question.headed().isPresent()
                ? null
                : diagrams.on(question.edges, question.charges(Part.WIRE_WEIGHT))
                        .orElse(null);
        if (diagram != null) {
            Completions completions = new Completions(diagram, node.branch.limits.size());
            if (completions.cells() * BYTES_PER_CELL <= limits.bytes()) {
                return new DiagramPricer(question, node.branch, diagram, completions, space);
            }
        }
        return new GrowthPricer(question, node.branch, space.patterns);
    }

    Workspace borrow() {
        synchronized (idle) {
            return idle.isEmpty() ? new Workspace(context.problem()) : idle.pop();
        }
    }

    void giveBack(Workspace space) {
        synchronized (idle) {
            idle.push(space);
        }
    }
}
