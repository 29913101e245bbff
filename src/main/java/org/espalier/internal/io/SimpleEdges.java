package org.espalier.internal.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.model.ClusterCost;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.internal.text.Decimals;
import org.espalier.problem.Criterion;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Makes one edge of all that a file lists between two items: its two directions, and edges in parallel. */
final class SimpleEdges {
    private static final String RULES = "--repeated sum, lightest or heaviest";

    private record ListedEdge(Edge edge, Value row) {}

    private record Directions(ListedEdge there, ListedEdge back) {}

    private final boolean mirrored;
    private final @Nullable Repeated rule;
    private final int precision;
    private final Map<Long, List<ListedEdge>> listings = new LinkedHashMap<>();
    private final List<Directions> rounded = new ArrayList<>();
    private final EdgeRemark waysBack = new EdgeRemark();
    private final EdgeRemark parallels = new EdgeRemark();

    /** @param mirrored whether the format may list an edge from both its ends */
    SimpleEdges(boolean mirrored, ReadOptions options) {
        this.mirrored = mirrored;
        rule = options.repeated();
        precision = options.precision();
    }

    /** @param pair the same number for all edges between the same two items */
    void add(long pair, Edge edge, Value row) {
        listings.computeIfAbsent(pair, key -> new ArrayList<>(2)).add(new ListedEdge(edge, row));
    }

    List<Edge> merge(List<String> warnings, List<Caveat> caveats) {
        // Elsewhere, the order of the ends of three parallel edges is chance, and says nothing about directions.
        boolean bothWays = mirrored
                || listings.values().stream()
                        .allMatch(same -> 2 * withoutWaysBack(same, found -> {}).size() == same.size());
        List<Edge> edges = new ArrayList<>();
        for (List<ListedEdge> same : listings.values()) {
            List<ListedEdge> parallel = bothWays || same.size() == 2 ? withoutWaysBack(same, this::note) : same;
            edges.add(parallel.size() == 1 ? parallel.get(0).edge() : merged(parallel));
        }
        Optional<String> merged = rule == null
                ? parallels.say("merged", "repeated edge", "; each counts once, unless you give --repeated sum")
                : parallels.say(rule.done, "repeated edge", "");
        merged.ifPresent(warnings::add);
        if (!mirrored || (rule == Repeated.SUM && merged.isPresent())) {
            waysBack.say("merged", "repeated edge", "; one that is listed once in each direction is one edge")
                    .ifPresent(warnings::add);
        }
        parallels
                .say("the file has", "repeated edge", "")
                .ifPresent(found -> caveats.add(cutCaveat(found, rule != null)));
        rounded.stream().map(SimpleEdges::precisionCaveat).forEach(caveats::add);
        return edges;
    }

    /** Pairs each listing off with one in the other direction whose weight agrees, and keeps the lighter weight. */
    private List<ListedEdge> withoutWaysBack(List<ListedEdge> same, Consumer<Directions> paired) {
        if (same.size() == 1) {
            return same;
        }
        List<ListedEdge> kept = new ArrayList<>(2);
        Map<BigDecimal, Deque<Integer>> unpaired = new HashMap<>(4);
        for (ListedEdge listing : same) {
            Edge edge = listing.edge();
            // Those that wait under one weight all run the same way.
            Deque<Integer> waiting =
                    unpaired.computeIfAbsent(round(edge.weight(), precision), weight -> new ArrayDeque<>(1));
            if (waiting.isEmpty() || kept.get(waiting.element()).edge().source().equals(edge.source())) {
                waiting.add(kept.size());
                kept.add(listing);
            } else {
                int place = waiting.remove();
                ListedEdge there = kept.get(place);
                paired.accept(new Directions(there, listing));
                kept.set(
                        place,
                        new ListedEdge(
                                weighing(there.edge(), there.edge().weight().min(edge.weight())), there.row()));
            }
        }
        return kept;
    }

    private void note(Directions both) {
        if (!mirrored || rule == Repeated.SUM) {
            waysBack.add(both.back().row(), both.back().edge());
        }
        if (rule == null
                && both.there().edge().weight().compareTo(both.back().edge().weight()) != 0) {
            rounded.add(both);
        }
    }

    private Edge merged(List<ListedEdge> parallel) {
        ListedEdge first = parallel.get(0);
        BigDecimal weight = first.edge().weight();
        for (ListedEdge next : parallel.subList(1, parallel.size())) {
            if (rule != null) {
                weight = rule.merge(weight, next.edge().weight());
            } else if (weight.compareTo(next.edge().weight()) != 0) {
                throw new InputException(conflict(first, next));
            }
            parallels.add(next.row(), next.edge());
        }
        return weighing(first.edge(), weight);
    }

    private static Caveat cutCaveat(String found, boolean ruled) {
        return model -> {
            List<Criterion> cuts = ModelUses.criteria(model)
                    .filter(criterion ->
                            Traits.of(criterion).charges(ClusterCost.Part.CUT_WEIGHT) || countsEdges(criterion))
                    .toList();
            if (!ruled && !cuts.isEmpty()) {
                throw new InputException(
                        found + "; '" + cuts.get(0) + "' depends on whether each counts again, so remove the"
                                + " repeats, or say what they become with " + RULES);
            }
            return cuts.stream()
                    .filter(SimpleEdges::countsEdges)
                    .findFirst()
                    .map(
                            cut -> "'" + cut
                                    + "' counts merged edges as one; to count each, use 'cut' with --edge-weight none --repeated sum");
        };
    }

    private static boolean countsEdges(Criterion criterion) {
        return Traits.of(criterion).charges(ClusterCost.Part.CUT_EDGES);
    }

    /** A model that is known only after the reading may tell apart what agreed then. */
    private static Caveat precisionCaveat(Directions both) {
        BigDecimal there = both.there().edge().weight();
        BigDecimal back = both.back().edge().weight();
        String conflict = conflict(both.there(), both.back());
        return model -> {
            int places = model.precision().orElse(Problem.DEFAULT_PRECISION);
            if (round(there, places).compareTo(round(back, places)) != 0) {
                throw new InputException(conflict);
            }
            return Optional.empty();
        };
    }

    private static String conflict(ListedEdge first, ListedEdge next) {
        return next.row()
                .at(EdgeReader.describe(next.edge().source(), next.edge().target()) + " weighs "
                        + Numbers.text(next.edge().weight()) + " here and "
                        + Numbers.text(first.edge().weight()) + " on line "
                        + first.row().line() + "; keep one, or give " + RULES);
    }

    private static Edge weighing(Edge edge, BigDecimal weight) {
        return weight.compareTo(edge.weight()) == 0 ? edge : new Edge(edge.source(), edge.target(), weight);
    }

    private static BigDecimal round(BigDecimal weight, int places) {
        return weight.scale() > places ? Decimals.plain(weight.setScale(places, RoundingMode.HALF_UP)) : weight;
    }
}
