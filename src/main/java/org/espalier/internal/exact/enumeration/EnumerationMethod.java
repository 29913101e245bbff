package org.espalier.internal.exact.enumeration;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.ExactMethod;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Technique;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;

/** Serves tiny instances with rules on the form of the tree, where a solver may reason for longer than it takes to try all. */
public final class EnumerationMethod implements ExactMethod {
    private static final int MOST_ITEMS = 20;
    private static final double MOST_TREES = 2_000;

    private final Context context;
    private final Enumeration enumeration;

    public EnumerationMethod(Context context) {
        this.context = context;
        enumeration = new Enumeration(context);
    }

    @Override
    public Prospect prospect(Criterion objective, Bounds bounds) {
        Problem problem = context.problem();
        boolean applies = context.usesOwnMethod(Technique.ENUMERATION)
                && problem.items() <= MOST_ITEMS
                && problem.isOneTree()
                && problem.layered() == problem.ranksLayers()
                && problem.criteria().contains(objective)
                && (problem.layered()
                        || problem.criteria().stream()
                                .anyMatch(criterion -> Traits.of(criterion).judgesForm()))
                && mostTrees(problem) <= MOST_TREES
                && !enumeration.isHopeless();
        return applies ? Prospect.FAIR : Prospect.NONE;
    }

    @Override
    public Optional<Attempt> start(Goal goal) {
        if (prospect(goal.objective(), goal.bounds()) == Prospect.NONE) {
            return Optional.empty();
        }
        return Optional.of(new Attempt() {
            @Override
            public Prospect prospect() {
                return enumeration.isHopeless() ? Prospect.NONE : Prospect.FAIR;
            }

            @Override
            public boolean waitsForLocalSearch() {
                return true;
            }

            @Override
            public void takeTurn(Turn turn) {
                enumeration.advance(turn).ifPresent(solutions -> settle(goal, solutions));
            }
        });
    }

    private static void settle(Goal goal, List<Scored> solutions) {
        Optional<Scored> best = solutions.stream()
                .filter(solution -> solution.keeps(goal.bounds()))
                .min(Comparator.comparingLong(solution -> solution.value(goal.objective())));
        best.ifPresent(solution -> goal.accept(solution.candidate()));
        goal.raise(
                goal.bounds(),
                best.map(solution -> solution.value(goal.objective())).orElse(Goal.NO_SOLUTION));
    }

    /** Over one partition: Cayley's count, or the ways to leave out one edge for each independent cycle of the graph. */
    private static double mostTrees(Problem problem) {
        double k = (double) problem.clusters().max();
        double choices = 1;
        for (int cycle = 1; cycle <= problem.graph().edges() - problem.items() + 1; cycle++) {
            choices *= (k - 1 + cycle) / cycle;
        }
        return Math.min(choices, StrictMath.pow(k, k - 2));
    }
}
