package org.espalier.internal.exact.constraint.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.IntVar;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Term;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/**
 * The tree over the clusters. Wires and links together span the items, in t trees. With k - t links they fall into
 * k wired parts, one in each cluster, so this also makes the clusters connected.
 */
final class ItemTree {
    final List<Bool> links;
    final List<Bool> wires;

    private final ConstraintModel model;
    private final Scope scope;
    private final ItemGraph graph;
    private final Clusters clusters;
    private final List<List<Bool>> degrees = new ArrayList<>();

    ItemTree(ConstraintModel model, Scope scope, Clusters clusters, boolean useFaces) {
        this.model = model;
        this.scope = scope;
        this.graph = scope.problem().graph();
        this.clusters = clusters;
        links = new ArrayList<>();
        wires = new ArrayList<>();
        List<Linear> spanning = new ArrayList<>();
        for (int edge = 0; edge < graph.edges(); edge++) {
            links.add(scope.edges().allowsLink(edge) ? model.bool() : model.constant(false));
            wires.add(model.asBool(clusters.wire(edge)));
            model.atMost(Linear.of(links.get(edge), clusters.inside(edge)), 1);
            model.decideEarly(links.get(edge));
            spanning.add(Linear.of(links.get(edge), wires.get(edge)));
        }
        model.equal(Linear.sum(links).plus(scope.problem().trees()), count());
        if (scope.problem().isOneTree()) {
            Spanning.post(model, graph, spanning, useFaces);
        } else {
            spanThroughHub(spanning, useFaces);
        }
    }

    /** A forest becomes one tree if a further item, the hub, has an edge to one item of each tree. Each root is such an item. */
    private void spanThroughHub(List<Linear> spanning, boolean useFaces) {
        Problem problem = scope.problem();
        int hub = graph.items();
        boolean hasSpareTrees = problem.trees() > problem.treesNeeded();
        List<Linear> toHub = new ArrayList<>(Collections.nCopies(hub, Linear.constant(0)));
        for (List<String> part : problem.instance().parts()) {
            // A part with no root needs a tree, and its first item lies in one.
            List<String> roots =
                    part.stream().filter(problem.model().roots()::contains).toList();
            for (String id : part) {
                boolean certain = roots.isEmpty() ? id.equals(part.get(0)) : roots.contains(id);
                toHub.set(
                        problem.instance().indexOf(id),
                        Linear.of(certain || !hasSpareTrees ? model.constant(certain) : model.bool()));
            }
        }
        model.equal(Linear.sum(toHub), problem.trees());
        ItemGraph withHub = new ItemGraph(
                hub + 1,
                IntStream.concat(IntStream.range(0, graph.edges()).map(graph::source), IntStream.range(0, hub))
                        .toArray(),
                IntStream.concat(
                                IntStream.range(0, graph.edges()).map(graph::target),
                                IntStream.range(0, hub).map(item -> hub))
                        .toArray(),
                IntStream.range(0, graph.edges() + hub)
                        .mapToLong(edge -> edge < graph.edges() ? graph.weight(edge) : 0)
                        .toArray());
        Spanning.post(
                model, withHub, Stream.concat(spanning.stream(), toHub.stream()).toList(), useFaces);
    }

    /** The number of clusters, as a constant where it is fixed. */
    Term count() {
        Interval k = scope.limits().clusters();
        return k.isFixed() ? Linear.constant(k.min()) : clusters.count();
    }

    /** A new number for each item, on which the items of a cluster agree. */
    List<IntVar> clusterLabel(long max) {
        List<IntVar> label = model.integers(graph.items(), 0, max);
        equalWithinClusters(label);
        return label;
    }

    void equalWithinClusters(List<? extends Term> label) {
        for (int edge = 0; edge < graph.edges(); edge++) {
            model.equal(label.get(graph.source(edge)), label.get(graph.target(edge)), wires.get(edge));
        }
    }

    /** For each slot, how many of some links end in its cluster. */
    List<Term> countAtSlots(List<Bool> someLinks) {
        return sumAtSlots(item -> Linear.sum(
                Arrays.stream(graph.incident(item)).mapToObj(someLinks::get).toList()));
    }

    /** For each slot, the sum over its items of a count of links. */
    List<Term> sumAtSlots(IntFunction<Linear> linksAtItem) {
        List<IntVar> ofItem = new ArrayList<>();
        for (int item = 0; item < graph.items(); item++) {
            ofItem.add(model.integer(0, Math.min(scope.mostLinks(), graph.incident(item).length)));
            model.equal(ofItem.get(item), linksAtItem.apply(item));
        }
        return IntStream.range(0, clusters.slots())
                .mapToObj(slot -> clusters.sum(slot, ofItem, scope.mostLinks()))
                .toList();
    }

    /** For each slot and degree from 0 up, whether the slot holds a cluster of that degree. */
    List<List<Bool>> degrees() {
        if (!degrees.isEmpty()) {
            return degrees;
        }
        List<Term> counted = countAtSlots(links);
        Linear ends = Linear.zero();
        for (int slot = 0; slot < clusters.slots(); slot++) {
            List<Bool> has = new ArrayList<>();
            Linear degree = Linear.zero();
            for (Term possible : clusters.possibleDegrees(slot)) {
                Bool is = model.bool();
                model.atMost(is, possible);
                degree.plus(has.size(), is);
                has.add(is);
            }
            model.equal(Linear.sum(has), clusters.used(slot));
            model.equal(degree, counted.get(slot));
            ends.plus(degree);
            degrees.add(has);
        }
        // Implied, but the linear relaxation cannot see it through the conditional sums.
        model.equal(ends, Linear.constant(-2L * scope.problem().trees()).plus(2, count()));
        return degrees;
    }
}
