package org.espalier.internal.heuristic.local;

import java.util.ArrayList;
import java.util.List;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;

/** Proposes one random move at a time, mostly near a flaw, and keeps or undoes it by the Metropolis rule. */
final class Walk {
    private static final double FAULT_FOCUS = 0.5;
    private static final double BLAME_FOCUS = 0.7;
    private static final double STRAY = 0.5;
    private static final double EXCHANGES = 0.4;
    private static final double WEIGHT_EXCHANGES = 0.05;
    private static final double ROOT_MOVES = 0.05;
    private static final double LAYER_MOVES = 0.1;
    private static final double HOPE = 0.5;
    private static final double SEVERITY_STEP = 1.1;
    private static final double HIGHEST_SEVERITY = 1e6;
    private static final int BORDER_TRIES = 8;

    final State state;
    final Violations faults;
    final Energy energy;

    private final Clustering clustering;
    private final ItemGraph graph;
    private final RandomSource dice;
    private final GraphParts parts;
    private final Regrouper regrouper;
    private final Relinker relinker;
    private final double exchanges;
    // Multiplies every penalty. It brings back a walk that the objective or the heat keeps from being feasible.
    private double severity = 1;

    /** The model must have at least its {@link Problem#treesNeeded}. */
    Walk(Problem problem, Candidate start, Criterion objective, Bounds bounds, long seed) {
        List<Criterion> criteria =
                new ArrayList<>(bounds.without(objective).limits().keySet());
        criteria.add(objective);
        state = new State(problem, start, criteria);
        clustering = state.clustering;
        graph = state.graph;
        dice = new RandomSource(seed);
        parts = new GraphParts(graph);
        LinkPreference taste = new LinkPreference(state, criteria, bounds);
        relinker = new Relinker(state, taste, dice);
        if (state.linked) {
            // The start may have two of the model's roots in one tree.
            relinker.mend();
            state.keep();
        }
        faults = new Violations(clustering, bounds);
        energy = new Energy(state, objective, bounds);
        regrouper = new Regrouper(clustering, faults, dice);
        exchanges = taste.onlyWeightCounts() ? WEIGHT_EXCHANGES : EXCHANGES;
    }

    /** Whether the state keeps every rule and every bound but the objective's. */
    boolean isFeasible() {
        return faults.none() && energy.keepsBounds();
    }

    /** Returns whether the move was kept. */
    boolean step(double temperature) {
        if (propose() && accepts(temperature * dice.exponential())) {
            faults.accept();
            energy.accept();
            state.keep();
            return true;
        }
        state.undo();
        return false;
    }

    /** Adjusts the penalties to what is broken now, and to whether a feasible state is overdue. */
    void adapt(boolean overdue) {
        faults.adapt();
        energy.adapt();
        severity = overdue ? severity * SEVERITY_STEP : Math.max(1, severity / SEVERITY_STEP);
        if (severity > HIGHEST_SEVERITY) {
            // The walk is frozen in a place that has no way out.
            severity = 1;
        }
    }

    private boolean accepts(double allowance) {
        double left = allowance - severity * faults.propose();
        // Most moves fail on their faults alone. The energy seldom makes up for that, so it is seldom worked out.
        if (left < 0 && left < -HOPE * severity * dice.exponential()) {
            return false;
        }
        if (state.linked) {
            relinker.mend();
        }
        return energy.propose(severity) <= left;
    }

    private boolean propose() {
        int item = pickItem();
        if (state.rooted && dice.chance(ROOT_MOVES)) {
            int root = state.roots.of(clustering.clusterOf[item]);
            if (root < state.roots.named) {
                return false;
            }
            state.roots.move(root, dice.chance(0.5) ? item : stray(stray(state.roots.item(root))));
            return true;
        }
        if (state.anchored && dice.chance(ROOT_MOVES)) {
            state.anchorItem = item;
            return true;
        }
        if (state.problem.layers() > 1 && dice.chance(LAYER_MOVES)) {
            changeLayer(clustering.clusterOf[item]);
            return true;
        }
        if (clustering.size[clustering.clusterOf[item]] == parts.sizeAround(item)) {
            // A cluster that fills its part of the graph has no border.
            return regrouper.split(clustering.clusterOf[item]);
        }
        int edge = borderNear(item);
        if (edge == Problem.NONE) {
            return false;
        }
        return (state.linked && dice.chance(exchanges)) ? relinker.exchange(edge) : regrouper.changeAt(edge);
    }

    /** Gives the cluster another layer, and often a cluster of that layer the first one's, which keeps the counts. */
    private void changeLayer(int cluster) {
        int layers = state.problem.layers();
        int former = clustering.layer[cluster];
        int other = clustering.active.get(dice.below(clustering.count()));
        if (clustering.layer[other] != former && dice.chance(0.7)) {
            clustering.setLayer(cluster, clustering.layer[other]);
            clustering.setLayer(other, former);
        } else {
            clustering.setLayer(cluster, (former + 1 + dice.below(layers - 1)) % layers);
        }
        for (int root = state.roots.named; state.problem.ranksLayers() && root < state.roots.count(); root++) {
            if (clustering.layer[state.roots.cluster(root)] > 0) {
                state.roots.move(root, clustering.members[clustering.layer[cluster] == 0 ? cluster : other][0]);
            }
        }
    }

    private int pickItem() {
        IndexSet focus;
        if (faults.faulty.size() > 0 && dice.chance(FAULT_FOCUS)) {
            focus = faults.faulty;
        } else if (energy.blamed.size() > 0 && dice.chance(BLAME_FOCUS)) {
            focus = energy.blamed;
        } else {
            return dice.below(graph.items());
        }
        int cluster = focus.get(dice.below(focus.size()));
        int item = clustering.members[cluster][dice.below(clustering.size[cluster])];
        while (dice.chance(STRAY)) {
            item = stray(item);
        }
        return item;
    }

    private int stray(int item) {
        int[] near = graph.neighbours(item);
        return near.length == 0 ? item : near[dice.below(near.length)];
    }

    /** The first edge between clusters on a short random walk from the item, or NONE. */
    private int borderNear(int item) {
        int at = item;
        for (int tries = 0; tries < BORDER_TRIES; tries++) {
            int[] near = graph.neighbours(at);
            int way = dice.below(near.length);
            if (clustering.clusterOf[near[way]] != clustering.clusterOf[at]) {
                return graph.incident(at)[way];
            }
            at = near[way];
        }
        return Problem.NONE;
    }
}
