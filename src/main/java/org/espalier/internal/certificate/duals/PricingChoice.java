package org.espalier.internal.certificate.duals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.check.BoxRules;
import org.espalier.internal.certificate.check.DiagramPricing;
import org.espalier.internal.certificate.check.EvidenceChecker;
import org.espalier.internal.certificate.check.GrowthPricing;
import org.espalier.internal.certificate.check.Pricing;
import org.espalier.internal.certificate.check.Selection;
import org.espalier.internal.certificate.check.SetDiagram;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.exact.cluster.ItemOrder;
import org.jspecify.annotations.Nullable;

/**
 * Prices one box by growth, and changes to a diagram once one has proved cheaper. It spends about as much on trying to build
 * diagrams as it has spent on growth, so neither can waste more than a share of the time.
 */
final class PricingChoice implements Pricing {
    private static final int WIDEST_FRONTIER = 13;
    private static final long FIRST_TRY_FOR_EACH_ITEM = 1_000;
    private static final int LATER_TRY = 4;
    // What one step of growth is worth: to build a node takes several, and a pass takes less than one for each node.
    private static final int STEPS_TO_BUILD_NODE = 6;
    private static final int NODES_PASSED_IN_STEP = 6;

    private final BoxRules rules;
    private final Budget budget;
    private final Writer out;
    private Pricing pricing;
    private int @Nullable [] order;
    private @Nullable SetDiagram diagram;
    private long steps;
    private long nextTry;

    /** If the box before needed a diagram, this one starts with that, or with one that is not much larger. */
    PricingChoice(BoxRules rules, @Nullable PricingChoice before, Writer out, Budget budget) {
        this.rules = rules;
        this.out = out;
        this.budget = budget;
        pricing = new GrowthPricing(rules);
        nextTry = FIRST_TRY_FOR_EACH_ITEM * rules.problem.items();
        boolean same = before != null && before.rules.edges.equals(rules.edges) && before.rules.sums.equals(rules.sums);
        order = before != null && same ? before.order : null;
        if (before != null && before.diagram != null) {
            change(same ? before.diagram : null, (long) LATER_TRY * before.diagram.size());
        }
    }

    @Override
    public void search(Selection set, Finds finds) {
        long before = steps;
        pricing.search(
                set,
                diagram != null
                        ? finds
                        : new Finds() {
                            @Override
                            public long cutoff(int first) {
                                steps++;
                                return finds.cutoff(first);
                            }

                            @Override
                            public void offer(Selection cluster, long reducedCost) {
                                finds.offer(cluster, reducedCost);
                            }
                        });
        if (diagram == null && steps >= nextTry) {
            nextTry = LATER_TRY * steps;
            change(null, Math.min(steps / STEPS_TO_BUILD_NODE, (steps - before) * NODES_PASSED_IN_STEP));
        }
    }

    /** Changes to the given diagram, or to a new one if that is small enough, and tells the checker to do the same. */
    private void change(@Nullable SetDiagram known, long mostNodes) {
        if (order == null) {
            order = ItemOrder.narrow(rules.problem.graph().restrictedTo(rules.edges), WIDEST_FRONTIER, budget)
                    .orElse(new int[0]);
        }
        try {
            if (order.length > 0) {
                SetDiagram built = known != null
                        ? known
                        : new SetDiagram(rules, order, (int) Math.min(EvidenceChecker.MOST_STATES, mostNodes), budget);
                pricing = new DiagramPricing(rules, built);
                diagram = built;
                out.write(Arrays.stream(order)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" ", "order ", "\n")));
            }
        } catch (GaveUpException tooLarge) {
            // Growth goes on.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
