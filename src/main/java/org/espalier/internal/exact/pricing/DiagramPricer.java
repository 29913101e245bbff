package org.espalier.internal.exact.pricing;

import java.util.Arrays;
import org.espalier.internal.exact.Effort;
import org.espalier.internal.exact.cluster.Tally;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Walks a {@link Diagram} depth first, and counts what the diagram does not: types, weights, and the items that must be
 * together or apart. {@link Completions} bound the rest of each path. What a visit learns is remembered for the next one
 * with the same node and counts, so the walk is never much longer than a diagram with those counts would be large.
 */
final class DiagramPricer implements Pricer {
    private static final int TICKS_PER_VISIT = 40;

    private final Question question;
    private final Branch branch;
    private final Diagram diagram;
    private final Completions completions;
    private final Workspace space;
    private final long[] costOfStep;
    private final int[] chosen;
    private final long @Nullable [] keyOfItem;

    DiagramPricer(Question question, Branch branch, Diagram diagram, Completions completions, Workspace space) {
        this.question = question;
        this.branch = branch;
        this.diagram = diagram;
        this.completions = completions;
        this.space = space;
        costOfStep = new long[diagram.steps.size()];
        chosen = new int[question.problem.items()];
        keyOfItem = VisitMemo.keys(question.problem, branch.limits);
    }

    @Override
    public boolean search(WholeDuals duals, Sink sink, long patience, Effort effort) {
        boolean whole = true;
        for (int match = Problem.NONE; match < question.matches; match++) {
            LinearCosts costs = new LinearCosts(duals, match);
            Arrays.setAll(costOfStep, step -> cost(diagram.steps.get(step), costs));
            completions.compute(costOfStep, space.table(completions.cells()));
            effort.spend(completions.ticks());
            space.memo().clear();
            whole &= new Walk(duals, costs, sink, effort).fromEachLeader(patience / TICKS_PER_VISIT);
        }
        return whole;
    }

    private long cost(Diagram.Step step, LinearCosts costs) {
        long cost = step.taken() ? costs.ofItem[step.item()] : 0;
        for (int edge : step.toSet()) {
            if (step.taken() ? branch.mustBeCut(edge) : branch.mustBeInner(edge)) {
                return WholeDuals.INFINITE;
            }
            cost += step.taken() ? costs.ofInnerEdge[edge] : 0;
        }
        for (int edge : step.toOthers()) {
            if (step.taken() && branch.mustBeInner(edge)) {
                return WholeDuals.INFINITE;
            }
        }
        for (int edge : step.wires()) {
            cost += costs.ofWire[edge];
        }
        return cost;
    }

    private final class Walk {
        private long visitsLeft;
        private final WholeDuals duals;
        private final LinearCosts costs;
        private final Sink sink;
        private final Effort effort;
        private final Tally set = new Tally(question.problem, branch.limits, 0);
        private final VisitMemo memo = space.memo();
        private long key;
        private int leader;
        private long cutoff;

        Walk(WholeDuals duals, LinearCosts costs, Sink sink, Effort effort) {
            this.duals = duals;
            this.costs = costs;
            this.sink = sink;
            this.effort = effort;
        }

        /** Follows the path of the empty set. A cluster's leader is the item at which it leaves that path. */
        boolean fromEachLeader(long visits) {
            boolean whole = true;
            for (int node = Diagram.START; diagram.firstArc[node] < diagram.firstArc[node + 1]; ) {
                int skip = diagram.firstArc[node];
                leader = diagram.steps.get(diagram.stepOf[skip]).item();
                cutoff = sink.cutoff(leader);
                visitsLeft = visits;
                for (int arc = skip + 1; arc < diagram.firstArc[node + 1]; arc++) {
                    follow(arc, costs.constant);
                }
                whole &= visitsLeft >= 0;
                node = diagram.head[skip];
            }
            return whole;
        }

        /** Returns a lower bound on the cost of the arc and of any allowed way on from it. */
        private long follow(int arc, long before) {
            int step = diagram.stepOf[arc];
            long estimate = estimate(arc);
            if (estimate >= WholeDuals.INFINITE / 2) {
                return WholeDuals.INFINITE;
            }
            if (before + estimate > cutoff || visitsLeft < 0) {
                return estimate;
            }
            if (diagram.takes[step] == 0) {
                return costOfStep[step] + visit(diagram.head[arc], before + costOfStep[step]);
            }
            int item = diagram.steps.get(step).item();
            long itemKey = keyOfItem == null ? 0 : keyOfItem[item];
            chosen[set.size] = item;
            set.add(item);
            key += itemKey;
            long rest = set.canGrowIntoCluster()
                    ? visit(diagram.head[arc], before + costOfStep[step])
                    : WholeDuals.INFINITE;
            key -= itemKey;
            set.remove(item);
            return costOfStep[step] + rest;
        }

        private long estimate(int arc) {
            int step = diagram.stepOf[arc];
            return costOfStep[step] + completions.from(diagram.head[arc], set.size + diagram.takes[step]);
        }

        /** Returns a lower bound on the cost of any allowed way from the node to the end. */
        private long visit(int node, long before) {
            visitsLeft--;
            effort.spend(TICKS_PER_VISIT);
            if (node == Diagram.END) {
                return finish(before);
            }
            long known = completions.from(node, set.size) + costs.excess(set, false);
            known = keyOfItem == null ? known : Math.max(known, memo.get(node, key));
            if (before + known > cutoff) {
                return known;
            }
            // The most promising arc goes first, since what it finds lowers the cutoff for the others.
            int first = diagram.firstArc[node];
            for (int arc = first + 1; arc < diagram.firstArc[node + 1]; arc++) {
                first = estimate(arc) < estimate(first) ? arc : first;
            }
            long least = Math.min(WholeDuals.INFINITE, follow(first, before));
            for (int arc = diagram.firstArc[node]; arc < diagram.firstArc[node + 1]; arc++) {
                least = arc == first ? least : Math.min(least, follow(arc, before));
            }
            least = Math.max(least, known);
            if (keyOfItem != null) {
                memo.put(node, key, least);
            }
            return least;
        }

        private long finish(long before) {
            if (!set.isCluster()) {
                return WholeDuals.INFINITE;
            }
            long excess = costs.excess(set, true);
            if (before + excess <= cutoff) {
                // The path may be another subtree than the lightest, so the pattern is priced by itself.
                Pattern pattern = space.patterns.of(chosen, set.size, costs.match);
                sink.offer(leader, pattern, duals.reducedCost(pattern));
                cutoff = sink.cutoff(leader);
                visitsLeft -= set.size;
                effort.spend((long) TICKS_PER_VISIT * set.size);
            }
            return excess;
        }
    }
}
