package org.espalier.internal.exact.pricing;

import java.util.Arrays;
import org.espalier.internal.exact.Effort;
import org.espalier.internal.exact.cluster.Tally;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Prices on any graph, by growing each cluster from its first item. The next neighbour is first taken and then refused, so
 * each connected set is met once. Where wires cost anything, that neighbour is the one behind the lightest edge, as in
 * Prim's algorithm. A set stops growing when even the best of the items within reach cannot bring it under the cutoff.
 * Where heads cost anything, each item in turn is the head instead, and the cluster grows from it in every direction.
 */
final class GrowthPricer implements Pricer {
    private static final int TICKS_PER_ITEM_IN_REACH = 8;
    private static final long NO_EDGE = WholeDuals.INFINITE;

    private final Question question;
    private final ItemGraph graph;
    private final Branch branch;
    private final Patterns patterns;
    private final int largest;
    private final @Nullable Part headed;

    GrowthPricer(Question question, Branch branch, Patterns patterns) {
        this.question = question;
        this.branch = branch;
        this.patterns = patterns;
        graph = question.problem.graph();
        headed = question.headed().orElse(null);
        largest = (int) branch.limits.size().max();
    }

    @Override
    public boolean search(WholeDuals duals, Sink sink, long patience, Effort effort) {
        boolean whole = true;
        for (int match = Problem.NONE; match < question.matches; match++) {
            Growth growth = new Growth(duals, new LinearCosts(duals, match), sink, effort);
            for (int leader = 0; leader < graph.items(); leader++) {
                whole &= growth.from(leader, patience);
            }
        }
        return whole;
    }

    private final class Growth {
        private final WholeDuals duals;
        private final LinearCosts costs;
        private final Sink sink;
        private long end;
        private final Effort effort;
        private final Tally set = new Tally(question.problem, branch.limits, 0);
        private final int[] chosen = new int[graph.items()];
        // Whether an item is within reach of the leader, and neither taken nor refused.
        private final boolean[] free = new boolean[graph.items()];
        private final int[] reach = new int[graph.items()];
        private final int[] refused = new int[graph.items()];
        // For each item, its cheapest wire to the set, and the sum over its edges to the set.
        private final long[] wireToSet = new long[graph.items()];
        private final long[] innerToSet = new long[graph.items()];
        // For each item and number, the sum over so many of its cheapest inner edges.
        private final long[][] cheapestInner = new long[graph.items()][];
        private final long[] gains = new long[graph.items()];
        private final long[] ofItem = new long[graph.items()];
        private final boolean wired;
        private int inReach;
        private int refusals;
        private int leader;

        Growth(WholeDuals duals, LinearCosts costs, Sink sink, Effort effort) {
            this.duals = duals;
            this.costs = costs;
            this.sink = sink;

            this.effort = effort;
            wired = duals.rate(Part.WIRE_WEIGHT) > 0;
            Arrays.fill(wireToSet, NO_EDGE);
            for (int item = 0; item < graph.items(); item++) {
                int[] edges = graph.incident(item);
                cheapestInner[item] = new long[edges.length + 1];
                for (int i = 0; i < edges.length; i++) {
                    cheapestInner[item][i + 1] =
                            cheapestInner[item][i] + costs.ofInnerEdge[edges[edges.length - 1 - i]];
                }
            }
        }

        /** Returns whether the search was whole. */
        boolean from(int first, long patience) {
            end = effort.ticks() + patience;
            leader = first;
            reach[0] = first;
            inReach = 1;
            for (int head = 0, distance = 1; distance < largest && head < inReach; distance++) {
                for (int levelEnd = inReach; head < levelEnd; head++) {
                    for (int next : graph.neighbours(reach[head])) {
                        if ((next > first || (next < first && headed != null)) && !free[next]) {
                            free[next] = true;
                            reach[inReach++] = next;
                        }
                    }
                }
            }
            for (int i = 0; i < inReach; i++) {
                ofItem[reach[i]] = costs.ofItem[reach[i]]
                        + (headed == null
                                ? 0
                                : duals.rate(headed)
                                        * question.problem.headCosts(headed).of(reach[i], first));
            }
            take(first, costs.constant);
            for (int i = 0; i < inReach; i++) {
                free[reach[i]] = false;
            }
            return effort.ticks() <= end;
        }

        /** The cost so far includes the item's wire. */
        private void take(int item, long before) {
            int[] edges = graph.incident(item);
            int[] neighbours = graph.neighbours(item);
            long[] earlierWires = new long[edges.length];
            boolean allowed = true;
            chosen[set.size] = item;
            set.add(item);
            for (int i = 0; i < edges.length; i++) {
                int next = neighbours[i];
                allowed &= set.holds(next) ? !branch.mustBeCut(edges[i]) : free[next] || !branch.mustBeInner(edges[i]);
                earlierWires[i] = wireToSet[next];
                wireToSet[next] = Math.min(wireToSet[next], costs.ofWire[edges[i]]);
                innerToSet[next] += costs.ofInnerEdge[edges[i]];
            }
            if (allowed && set.canGrowIntoCluster()) {
                long cost = before + ofItem[item] + innerToSet[item];
                offer(cost);
                grow(cost);
            }
            for (int i = 0; i < edges.length; i++) {
                wireToSet[neighbours[i]] = earlierWires[i];
                innerToSet[neighbours[i]] -= costs.ofInnerEdge[edges[i]];
            }
            set.remove(item);
        }

        private void offer(long cost) {
            if (set.isCluster() && cost + costs.excess(set, true) <= sink.cutoff(leader)) {
                Pattern pattern = patterns.of(chosen, set.size, costs.match);
                if (branch.allows(pattern)) {
                    sink.offer(leader, pattern, duals.reducedCost(pattern));
                }
            }
        }

        private void grow(long cost) {
            int refusedBefore = refusals;
            while (set.hasRoom() && effort.ticks() <= end) {
                int next = next(cost + costs.excess(set, false));
                if (next == Problem.NONE) {
                    break;
                }
                free[next] = false;
                refused[refusals++] = next;
                take(next, cost + wireToSet[next]);
                if (isTiedToSet(next)) {
                    break;
                }
            }
            while (refusals > refusedBefore) {
                free[refused[--refusals]] = true;
            }
        }

        /** The neighbour to decide on, or none if no larger set can be within the cutoff. */
        private int next(long cost) {
            effort.spend((long) TICKS_PER_ITEM_IN_REACH * inReach);
            int room = largest - set.size;
            int next = Problem.NONE;
            long nextRank = NO_EDGE;
            int candidates = 0;
            for (int i = 1; i < inReach; i++) {
                int item = reach[i];
                if (free[item]) {
                    // It pays at least its lightest wire, and shares each edge to another new item with that one.
                    long[] inner = cheapestInner[item];
                    long least = ofItem[item]
                            + innerToSet[item]
                            + costs.ofWire[graph.incident(item)[0]]
                            + Math.floorDiv(inner[Math.min(room, inner.length) - 1], 2);
                    gains[candidates++] = least;
                    long rank = wired ? wireToSet[item] : least;
                    if (wireToSet[item] != NO_EDGE && rank < nextRank) {
                        next = item;
                        nextRank = rank;
                    }
                }
            }
            long needed = Math.max(1, branch.limits.size().min() - set.size);
            return candidates < needed || cost + leastSum(candidates, needed, room) > sink.cutoff(leader)
                    ? Problem.NONE
                    : next;
        }

        /** The least sum of at least the needed number of the gains, and of at most the room. */
        private long leastSum(int candidates, long needed, int room) {
            long sum = 0;
            for (int taken = 0; taken < Math.min(room, candidates); taken++) {
                int best = taken;
                for (int i = taken + 1; i < candidates; i++) {
                    best = gains[i] < gains[best] ? i : best;
                }
                if (taken >= needed && gains[best] >= 0) {
                    break;
                }
                effort.spend(candidates);
                sum += gains[best];
                gains[best] = gains[taken];
            }
            return sum;
        }

        private boolean isTiedToSet(int item) {
            for (int edge : graph.incident(item)) {
                if (branch.mustBeInner(edge) && set.holds(graph.other(edge, item))) {
                    return true;
                }
            }
            return false;
        }
    }
}
