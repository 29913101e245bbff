package org.espalier.internal.exact.levels;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.ExactMethod;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Technique;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.exact.cluster.Catalogue;
import org.espalier.internal.exact.cluster.Column;
import org.espalier.internal.exact.engine.Engine;
import org.espalier.internal.exact.engine.Values;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.jspecify.annotations.Nullable;

/**
 * Serves boxes whose bounds leave only trees of a small diameter, whichever criteria they are on. It relaxes those bounds to
 * that diameter. If no partition has such a tree, the box is empty. If one has, its tree may or may not be in the box.
 */
public record LevelMethod(Context context) implements ExactMethod {
    private static final int WIDEST = 4;
    private static final int MOST_COLUMNS = 60_000;

    @Override
    public Prospect prospect(Criterion objective, Bounds bounds) {
        // Before a solution is known, the objective has no bound, and so the method has no box to work on.
        return Prospect.NONE;
    }

    @Override
    public Optional<Attempt> start(Goal goal) {
        boolean applies = context.usesOwnMethod(Technique.LEVELS)
                && context.problem().isOneTree()
                && !context.problem().layered()
                && context.problem().criteria().contains(goal.objective())
                && Stream.concat(Stream.of(goal.objective()), goal.bounds().limits().keySet().stream())
                        .anyMatch(criterion -> Traits.of(criterion).judgesForm());
        return applies ? Optional.of(new LevelAttempt(goal)) : Optional.empty();
    }

    private final class LevelAttempt implements Attempt {
        private final Goal goal;
        // The last box that this method could not settle.
        private volatile @Nullable Bounds beyond;

        LevelAttempt(Goal goal) {
            this.goal = goal;
        }

        @Override
        public Prospect prospect() {
            Bounds box = goal.wanted();
            long diameter = diameter(box);
            if (box.equals(beyond)
                    || diameter < 2
                    || diameter > WIDEST
                    || diameter >= context.problem().clusters().min() - 1) {
                return Prospect.NONE;
            }
            return diameter == 2 ? Prospect.GOOD : Prospect.POOR;
        }

        @Override
        public void takeTurn(Turn turn) {
            Bounds box = goal.wanted();
            ClusterLimits limits = context.limits(box);
            if (limits.isEmpty() || prospect() == Prospect.NONE) {
                return;
            }
            Budget budget = turn.budget().until(() -> !goal.wanted().equals(box));
            try {
                Optional<List<Column>> columns = Catalogue.list(
                        context.problem(),
                        context.counting(),
                        limits,
                        context.edges(box, limits),
                        MOST_COLUMNS,
                        budget);
                if (columns.isEmpty()) {
                    beyond = box;
                    return;
                }
                LevelModel levels =
                        new LevelModel(context.problem(), limits, columns.get(), (int) diameter(box), budget);
                Engine.Settings settings =
                        new Engine.Settings(1, context.options().seed(), turn.effort());
                context.engines().get().solve(levels.model, settings, budget, listener(box, levels));
            } catch (Stopped e) {
                if (e.getMessage() != null) {
                    throw e;
                }
            }
        }

        private Engine.Listener listener(Bounds box, LevelModel levels) {
            return new Engine.Listener() {
                @Override
                public void solution(Values values) {
                    beyond = box;
                    Candidate candidate = levels.decode(values);
                    if (new Evaluator(context.problem(), context.budget())
                            .score(candidate, "search")
                            .filter(solution -> solution.keeps(box))
                            .isPresent()) {
                        goal.accept(candidate);
                    }
                }

                @Override
                public void bound(long lower) {
                    if (lower == Goal.NO_SOLUTION) {
                        goal.ruleOut(box);
                    }
                }
            };
        }

        private long diameter(Bounds box) {
            Interval clusters = context.problem().clusters();
            return LongStream.rangeClosed(clusters.min(), clusters.max())
                    .map(k -> context.counting().forms().widestDiameter(box, (int) k))
                    .max()
                    .orElse(-1);
        }
    }
}
