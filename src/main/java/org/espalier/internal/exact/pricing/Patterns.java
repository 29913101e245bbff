package org.espalier.internal.exact.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Target;
import org.espalier.internal.model.Traits;

/** Makes the {@link Pattern} of a set of items. It is for one thread at a time. */
final class Patterns {
    private static final int PARTS = Part.values().length;

    private final Problem problem;
    private final ItemGraph graph;
    private final int[] rank;
    // Each item's place in the current set plus 1, or 0.
    private final int[] placeOf;
    private final int[] innerRanks;
    private final int[] ofType;
    private final Target target;
    private final long fewestItems;
    private final List<Part> withHeads;

    Patterns(Problem problem) {
        this.problem = problem;
        graph = problem.graph();
        rank = new int[graph.edges()];
        for (int i = 0; i < rank.length; i++) {
            rank[graph.byWeight()[i]] = i;
        }
        placeOf = new int[graph.items()];
        innerRanks = new int[graph.edges()];
        ofType = new int[problem.types().size()];
        target = problem.makeUp(0);
        fewestItems = target.size().min();
        withHeads = Stream.of(Part.values())
                .filter(part -> part.hasHead()
                        && problem.criteria().stream()
                                .anyMatch(criterion -> Traits.of(criterion).charges(part)))
                .toList();
    }

    /** The first so many items, in any order, must be connected. */
    Pattern of(int[] chosen, int size, int match) {
        int[] items = Arrays.copyOf(chosen, size);
        Arrays.sort(items);
        long[] amounts = new long[PARTS];
        long weight = 0;
        long deviation = fewestItems;
        for (int place = 0; place < size; place++) {
            int item = items[place];
            placeOf[item] = place + 1;
            weight += problem.itemWeight(item);
            deviation += target.change(problem.type(item), ofType[problem.type(item)]++);
            amounts[Pattern.place(Part.MOVES)] += moves(problem, item, match) ? 1 : 0;
        }
        int inner = 0;
        for (int item : items) {
            for (int edge : graph.incident(item)) {
                if (graph.source(edge) == item && placeOf[graph.target(edge)] > 0) {
                    innerRanks[inner++] = rank[edge];
                } else if (graph.source(edge) == item) {
                    amounts[Pattern.place(Part.CUT_WEIGHT)] += graph.weight(edge);
                    amounts[Pattern.place(Part.CUT_EDGES)]++;
                }
            }
        }
        for (Part part : withHeads) {
            amounts[Pattern.place(part)] = problem.headCosts(part).ofCluster(items, size);
        }
        amounts[Pattern.place(Part.CLUSTER)] = 1;
        amounts[Pattern.place(Part.DEVIATION)] = deviation;
        amounts[Pattern.place(Part.WIRE_WEIGHT)] = wiring(size, inner);
        for (int item : items) {
            placeOf[item] = 0;
            ofType[problem.type(item)] = 0;
        }
        return new Pattern(items, match, weight, amounts);
    }

    /** The set unmatched, and if asked, matched with each earlier cluster that it shares an item with. */
    List<Pattern> withEveryMatch(int[] items, boolean matching) {
        Pattern unmatched = of(items, items.length, Problem.NONE);
        if (!matching) {
            return List.of(unmatched);
        }
        return Stream.concat(
                        Stream.of(unmatched),
                        Arrays.stream(items)
                                .map(problem::earlier)
                                .filter(match -> match != Problem.NONE)
                                .distinct()
                                .mapToObj(match -> of(items, items.length, match)))
                .toList();
    }

    /** Whether the item counts as moved in a cluster with this match. */
    static boolean moves(Problem problem, int item, int match) {
        return problem.earlier(item) != Problem.NONE && problem.earlier(item) != match;
    }

    private long wiring(int size, int inner) {
        Arrays.sort(innerRanks, 0, inner);
        DisjointSets joined = new DisjointSets(size + 1);
        long wiring = 0;
        for (int i = 0; i < inner; i++) {
            int edge = graph.byWeight()[innerRanks[i]];
            wiring += joined.union(placeOf[graph.source(edge)], placeOf[graph.target(edge)]) ? graph.weight(edge) : 0;
        }
        return wiring;
    }
}
