package org.espalier.internal.exact.constraint.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Term;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** Directs the tree of wires and links toward a root item, so that every link leads from a child to its parent. */
final class Rooting {
    /** A wire or a link, in one direction. */
    record Arc(int edge, int from, int to, Bool asLink, Bool asWire) {}

    final List<Arc> arcs = new ArrayList<>();
    final List<Bool> isRoot;

    private final ItemTree tree;

    /** With {@link Problem#NONE} for the root item, any cluster can be the root. */
    Rooting(ConstraintModel model, ItemGraph graph, Clusters clusters, ItemTree tree, int rootItem) {
        this.tree = tree;
        isRoot = IntStream.range(0, graph.items())
                .mapToObj(item -> rootItem == Problem.NONE ? model.bool() : model.constant(item == rootItem))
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
        model.equal(Linear.sum(isRoot), 1);
        for (int item = 0; item < graph.items() && rootItem == Problem.NONE; item++) {
            // Any item of the root cluster would do, so one is enough.
            model.atMost(isRoot.get(item), clusters.leads(item));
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
