package org.espalier.internal.certificate.duals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.check.Multipliers;
import org.espalier.internal.certificate.check.Prices;
import org.espalier.internal.certificate.check.Pricing;
import org.espalier.internal.certificate.check.Subcase;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/** Column generation for one subcase. It ends with the duals of a leaf, or with a fractional solution to branch on. */
final class LeafSearch {
    private static final double FIRST_RADIUS = 0.2;
    private static final double SMOOTHING = 0.5;
    private static final double WIDENING = 3;
    private static final double WIDEST = 1e6;
    private static final long FIRST_PATIENCE = 10_000;
    private static final int MORE_PATIENCE = 4;
    // The relaxation counts as solved once its two bounds are this share of the remaining gap apart.
    private static final double NEAR = 0.3;

    /** Duals, and by how much the bound that they prove exceeds the limit. The excess of a leaf is positive. */
    @SuppressWarnings("ArrayRecordComponent")
    record Centre(double[] duals, double excess) {}

    private final BoxProgram program;
    private final ProofMaster master;
    private final Pricing pricing;
    private final Subcase subcase;
    private final Budget budget;
    private Centre centre;
    private double radius = FIRST_RADIUS;
    private long patience = FIRST_PATIENCE;
    private boolean cutShort;
    private @Nullable Multipliers leaf;
    private double optimum;

    LeafSearch(BoxProgram program, ProofMaster master, Pricing pricing, Subcase subcase, Centre start, Budget budget) {
        this.program = program;
        this.master = master;
        this.pricing = pricing;
        this.subcase = subcase;
        this.budget = budget;
        centre = start;
    }

    /** Returns the duals that prove the subcase empty. If there are none, the master is left at its optimum. */
    Optional<Multipliers> run() {
        master.restrict(subcase);
        if (Double.isInfinite(centre.excess())) {
            price(centre.duals()).forEach(master::add);
        }
        while (leaf == null) {
            master.holdNear(centre.duals(), radius);
            OptionalDouble solved = master.solve();
            GaveUpException.ifSpent(budget, "duals were found");
            if (solved.isEmpty() || radius > WIDEST) {
                throw new GaveUpException("the linear solver failed");
            }
            optimum = solved.getAsDouble();
            boolean keepsRows = master.keepsRows();
            if (keepsRows && isNear()) {
                break;
            }
            double[] duals = master.duals();
            if (master.isCrowded()) {
                master.thinTo(
                        Stream.concat(master.support().keySet().stream(), master.cheapest(centre.duals()).stream())
                                .toList());
                master.restrict(subcase);
                keepsRows = false;
            }
            if (extend(duals, SMOOTHING) || extend(duals, 0)) {
                continue;
            }
            if (cutShort) {
                patience *= MORE_PATIENCE;
            } else if (keepsRows) {
                break;
            } else {
                radius *= WIDENING;
            }
        }
        return Optional.ofNullable(leaf);
    }

    Centre centre() {
        return centre;
    }

    /** How far the relaxation's optimum stays below the limit. */
    double gap() {
        return program.limit() - optimum;
    }

    /** An optimum at the limit may be just above it, so only the last duals can tell. */
    private boolean isNear() {
        return program.objective == Problem.NONE
                || (gap() > ProofMaster.TOLERANCE && -centre.excess() <= (1 + NEAR) * gap());
    }

    /** Prices at a mix of the best duals and the master's. Returns whether that gave a leaf, or a column that helps. */
    private boolean extend(double[] duals, double smoothing) {
        double[] mixed = new double[duals.length];
        Arrays.setAll(mixed, row -> smoothing * centre.duals()[row] + (1 - smoothing) * duals[row]);
        boolean grown = false;
        for (ProofColumn column : price(mixed)) {
            grown |= column.reducedCost(duals) < -ProofMaster.TOLERANCE && master.add(column);
        }
        return grown || leaf != null;
    }

    private List<ProofColumn> price(double[] duals) {
        PricingRound round =
                new PricingRound(pricing, new Prices(program.rules, subcase, program.rounded(duals)), patience, budget);
        Optional<Prices> repaired = round.repaired();
        cutShort = repaired.isEmpty();
        repaired.ifPresent(prices -> {
            leaf = prices.surplus > 0 ? prices.multipliers : leaf;
            if (program.unscaled(prices.surplus) > centre.excess()) {
                centre = new Centre(duals, program.unscaled(prices.surplus));
            }
        });
        return round.columns(program);
    }
}
