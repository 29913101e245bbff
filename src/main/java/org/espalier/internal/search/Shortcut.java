package org.espalier.internal.search;

import java.util.Arrays;
import java.util.Optional;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;

/** The exact searches that can settle a subproblem without the solver, in order of preference. */
enum Shortcut {
    TREE_PROGRAM(Integer.MAX_VALUE, Integer.MAX_VALUE),
    PEELING(8, 4),
    GROWTH(8, 6),
    CAPPED_GROWTH(8, 6);

    // Peeling and growth slow with every further cluster, while the catalogue shrinks.
    private final int mostClustersToGoFirst;
    private final int mostClustersToBeatCatalogue;

    Shortcut(int mostClustersToGoFirst, int mostClustersToBeatCatalogue) {
        this.mostClustersToGoFirst = mostClustersToGoFirst;
        this.mostClustersToBeatCatalogue = mostClustersToBeatCatalogue;
    }

    static Optional<Shortcut> of(Run run, Criterion objective, Bounds bounds) {
        return Arrays.stream(values())
                .filter(shortcut -> switch (shortcut) {
                    case TREE_PROGRAM -> TreeStep.applies(run, objective, bounds);
                    case PEELING -> PeelingStep.applies(run, objective, bounds);
                    case GROWTH -> GrowthStep.applies(run, objective, bounds);
                    case CAPPED_GROWTH -> CappedGrowthStep.applies(run, objective, bounds);
                })
                .findFirst();
    }

    SideSearch start(Run run, Subproblem subproblem) {
        return switch (this) {
            case TREE_PROGRAM -> new TreeStep(run, subproblem);
            case PEELING -> new PeelingStep(run, subproblem);
            case GROWTH -> new GrowthStep(run, subproblem);
            case CAPPED_GROWTH -> new CappedGrowthStep(run, subproblem);
        };
    }

    /** Growth may meet no partition until its last pass, and gains from every better solution. */
    boolean takesTurnsWithLocalSearch() {
        return this == GROWTH || this == CAPPED_GROWTH;
    }

    /** Whether it deserves a short turn before anything else is tried. */
    boolean goesFirst(Run run) {
        return run.problem.clusters().max() <= mostClustersToGoFirst;
    }

    /** Whether it deserves a core even where the solver could work from a catalogue. */
    boolean beatsCatalogue(Run run) {
        return run.problem.clusters().max() <= mostClustersToBeatCatalogue;
    }
}
