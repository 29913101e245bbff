package org.espalier.internal.heuristic.local;

import java.util.ArrayList;
import java.util.List;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;

/** What the search minimises beside the clusters' {@link Violations}: the objective, and the excess over each bound. */
final class Energy {
    /** The clusters that some term blames. */
    final IndexSet blamed;

    private final State state;
    private final Part objective;
    private final List<Part> all = new ArrayList<>();
    private final Part[] parts;

    /** A term with its penalty. The objective's penalty never changes. */
    private static final class Part {
        final EnergyTerm term;
        final double perUnit;
        final Penalty penalty = new Penalty(1);
        long excess;
        long proposed;

        Part(EnergyTerm term, double unit, long limit) {
            this.term = term;
            perUnit = 1 / unit;
            excess = term.reset(limit);
        }
    }

    /** The bounds on the objective and those that {@link Violations} prices are left to the caller. */
    Energy(State state, Criterion goal, Bounds bounds) {
        this.state = state;
        objective = add(goal, Bounds.OPEN);
        bounds.without(goal).limits().forEach((criterion, limit) -> {
            if (!Violations.prices(criterion)) {
                add(criterion, limit);
            }
        });
        if (state.problem.ranksLayers()) {
            all.add(new Part(EnergyTerms.layering(state), 1, 0));
        }
        parts = all.toArray(new Part[0]);
        blamed = new IndexSet(state.clustering.capacity);
        blame(state.clustering.active);
    }

    EnergyTerm objective() {
        return objective.term;
    }

    long objectiveExcess() {
        return objective.excess;
    }

    /** The objective counts only as far as it is above the limit. */
    void aimAt(long limit) {
        objective.excess = objective.term.reset(limit);
        blame(state.clustering.active);
    }

    boolean keepsBounds() {
        for (int i = 1; i < parts.length; i++) {
            if (parts[i].excess > 0) {
                return false;
            }
        }
        return true;
    }

    /** By how much this step raises the energy, with the bounds' penalties multiplied by the severity. */
    double propose(double severity) {
        double rise = 0;
        for (Part part : parts) {
            part.proposed = part.term.propose();
            rise += part.penalty.of((part.proposed - part.excess) * part.perUnit) * (part == objective ? 1 : severity);
        }
        return rise;
    }

    void accept() {
        for (Part part : parts) {
            part.term.accept();
            part.excess = part.proposed;
        }
        blame(state.clustering.changed);
        blame(state.forest.touched);
    }

    void adapt() {
        for (int i = 1; i < parts.length; i++) {
            parts[i].penalty.adapt(parts[i].excess > 0);
        }
    }

    private Part add(Criterion criterion, long limit) {
        Part part = new Part(EnergyTerms.of(state, criterion), Units.of(state.problem, criterion), limit);
        all.add(part);
        return part;
    }

    private void blame(IndexSet clusters) {
        for (int i = 0; i < clusters.size(); i++) {
            boolean guilty = false;
            for (Part part : parts) {
                guilty |= part.term.blames(clusters.get(i));
            }
            blamed.set(clusters.get(i), guilty);
        }
    }
}
