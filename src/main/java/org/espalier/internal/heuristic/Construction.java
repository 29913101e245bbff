package org.espalier.internal.heuristic;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.espalier.Strategy;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.jspecify.annotations.Nullable;

/** Makes each strategy's clusters for one problem. They are connected and as many as the model allows. */
final class Construction {
    private final Problem problem;
    private final int centreType;
    private final Budget budget;
    private final @Nullable String obstacle;
    private @Nullable ItemGraph spanningTree;

    Construction(Problem problem, int centreType, Budget budget) {
        this.problem = problem;
        this.centreType = centreType;
        this.budget = budget;
        int needed = problem.treesNeeded();
        if (problem.clusters().isEmpty()) {
            obstacle = "the model allows no number of clusters from " + problem.trees() + " to " + problem.items();
        } else if (needed > problem.trees()) {
            obstacle = "the graph's parts and the model's roots need " + needed + " trees, and the model has "
                    + problem.trees();
        } else {
            obstacle = null;
        }
    }

    /** Why no clusters can have the model's number and its trees, if that is so. */
    Optional<String> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /** The clusters with a first tree, or nothing if the budget ends or there is an {@link #obstacle}. */
    Optional<TreeSearch> build(Strategy strategy, Consumer<Supplier<String>> steps) {
        if (obstacle != null || budget.spent()) {
            return Optional.empty();
        }
        try {
            Grouping grouping = new Grouping(problem, new GrowthTarget(problem), budget, steps);
            switch (strategy) {
                case BALANCE_SPAN -> balance(grouping);
                case SPAN_EDGE, SPAN_LEAF, SPAN_ROOT, SPAN_CENTRE ->
                    new SpanScheme(grouping, spanningTree()).run(strategy, centreType);
                case DIRECT -> Agglomeration.direct(grouping, spanningTree());
                case LAYERED -> ItemLayers.cluster(grouping);
            }
            Merging.run(grouping);
            return Optional.of(new TreeSearch(Partition.of(problem, Splitting.run(grouping)), budget));
        } catch (OutOfTime e) {
            return Optional.empty();
        }
    }

    private void balance(Grouping grouping) {
        if (problem.criteria().contains(Criterion.of(Criterion.Kind.MOVES))) {
            Agglomeration.earlier(grouping);
        } else {
            RegionGrowing.cover(grouping, problem.graph(), item -> Problem.NONE);
        }
    }

    private ItemGraph spanningTree() {
        if (spanningTree == null) {
            spanningTree = Graphs.minimumSpanningTree(problem.graph());
        }
        return spanningTree;
    }
}
