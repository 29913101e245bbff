package org.espalier.internal.exact.constraint.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Term;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Directs each tree of wires and links toward a root item, so that every link leads from a child to its parent. */
final class Rooting {
    /** A wire or a link, in one direction. */
    record Arc(int edge, int from, int to, Bool asLink, Bool asWire) {}

    final List<Arc> arcs = new ArrayList<>();
    final List<Bool> isRoot;

    private final ItemTree tree;

    /** Any cluster can be the root of a tree that holds none of the root items. */
    Rooting(ConstraintModel model, Problem problem, Clusters clusters, ItemTree tree, int... rootItems) {
        this.tree = tree;
        ItemGraph graph = problem.graph();
        BitSet named = new BitSet();
        Arrays.stream(rootItems).forEach(named::set);
        boolean choosesRoots = rootItems.length < problem.trees();
        isRoot = IntStream.range(0, graph.items())
                .mapToObj(item -> choosesRoots && !named.get(item) ? model.bool() : model.constant(named.get(item)))
                .toList();
        List<Linear> leaving = isRoot.stream().map(Linear::of).toList();
        for (int edge = 0; edge < graph.edges(); edge++) {
            Arc forward = new Arc(edge, graph.source(edge), graph.target(edge), model.bool(), model.bool());
            Arc back = new Arc(edge, graph.target(edge), graph.source(edge), model.bool(), model.bool());
            model.equal(Linear.of(forward.asLink(), back.asLink()), tree.links.get(edge));
            model.equal(Linear.of(forward.asWire(), back.asWire()), tree.wires.get(edge));
            for (Arc arc : List.of(forward, back)) {
                leaving.get(arc.from()).plus(arc.asLink()).plus(arc.asWire());
                arcs.add(arc);
            }
        }
        leaving.forEach(sum -> model.equal(sum, 1));
        model.equal(Linear.sum(isRoot), problem.trees());
        for (int item = 0; item < graph.items() && choosesRoots; item++) {
            // Any item of the root cluster would do, so one is enough.
            if (!named.get(item)) {
                model.atMost(isRoot.get(item), clusters.leads(item));
            }
        }
    }

    /** For each slot, the number of its cluster's children. */
    List<Term> children() {
        List<Linear> arriving =
                Stream.generate(Linear::zero).limit(isRoot.size()).toList();
        arcs.forEach(arc -> arriving.get(arc.to()).plus(arc.asLink()));
        return tree.sumAtSlots(arriving::get);
    }
}
