package org.espalier.internal.exact.constraint.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.IntVar;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Term;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;

/**
 * The tree over the clusters. Wires and links together are a spanning tree of the items. With k - 1 links it falls into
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
        model.equal(Linear.sum(links).plus(1), count());
        Spanning.post(model, graph, spanning, useFaces);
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
        model.equal(ends, Linear.constant(-2).plus(2, count()));
        return degrees;
    }
}
