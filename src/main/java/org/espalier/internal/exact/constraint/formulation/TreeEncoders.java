package org.espalier.internal.exact.constraint.formulation;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.IntVar;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Term;
import org.espalier.internal.model.ItemGraph;
import org.espalier.problem.Criterion;

/** Criteria on the tree over the clusters; see {@link Encoders}. */
final class TreeEncoders {
    private TreeEncoders() {}

    /** The sum over the clusters of a function of the degree. */
    static Term overDegrees(Parts parts, IntToLongFunction ofDegree) {
        Linear sum = Linear.zero();
        for (List<Bool> has : parts.tree().degrees()) {
            for (int degree = 0; degree < has.size(); degree++) {
                sum.plus(ofDegree.applyAsLong(degree), has.get(degree));
            }
        }
        return sum;
    }

    static Term maxDegree(Criterion criterion, Parts parts) {
        IntVar largest = parts.valueOf(criterion);
        for (List<Bool> has : parts.tree().degrees()) {
            Linear degree = Linear.zero();
            for (int d = 0; d < has.size(); d++) {
                degree.plus(d, has.get(d));
            }
            parts.model.atMost(degree, largest);
        }
        return largest;
    }

    static Term depth(Criterion criterion, Parts parts) {
        IntVar largest = parts.valueOf(criterion);
        parts.depth().forEach(depth -> parts.model.atMost(depth, largest));
        return largest;
    }

    static Term height(Criterion criterion, Parts parts) {
        ConstraintModel model = parts.model;
        IntVar largest = parts.valueOf(criterion);
        // Below every cluster lies one without a child, so the upper side holds for all of them.
        parts.depth().forEach(depth -> model.atMost(Linear.of(depth).minus(largest), criterion.parameter()));
        List<Term> children = parts.rooting().children();
        for (int slot = 0; slot < children.size(); slot++) {
            Bool parent = model.bool();
            model.atMost(parent, children.get(slot));
            model.atLeast(
                    Linear.of(parts.clusters.shared(slot, parts.depth()), largest),
                    criterion.parameter(),
                    parts.clusters.used(slot),
                    parent.not());
        }
        return largest;
    }

    /**
     * A tree's diameter is at most 2r if all clusters are within r of one of them, and at most 2r + 1 if they are within
     * r of the ends of one link. That centre need not be the model's root, so it has a rooting of its own.
     */
    static Term diameter(Criterion criterion, Parts parts) {
        ConstraintModel model = parts.model;
        ItemGraph graph = parts.graph;
        long most = parts.scope.most(criterion) / 2;
        IntVar radius = model.integer(0, most);
        List<IntVar> distance = parts.tree().clusterLabel(most);
        distance.forEach(label -> model.atMost(label, radius));
        List<Bool> central = model.bools(graph.edges());
        for (Rooting.Arc arc : new Rooting(model, parts.problem, parts.clusters, parts.tree()).arcs) {
            model.equal(distance.get(arc.from()), 0, central.get(arc.edge()));
            model.equal(
                    Linear.of(distance.get(arc.from())).minus(distance.get(arc.to())),
                    1,
                    arc.asLink(),
                    central.get(arc.edge()).not());
        }
        for (int edge = 0; edge < graph.edges(); edge++) {
            model.atMost(central.get(edge), parts.tree().links.get(edge));
        }
        if (parts.problem.trees() == 1) {
            return Linear.of(model.asBool(Linear.sum(central))).plus(2, radius);
        }
        // Both ends of a central link are at distance 0, so two in one tree would meet in a cluster.
        Bool odd = model.bool();
        parts.tree().countAtSlots(central).forEach(ends -> model.atMost(ends, odd));
        return Linear.of(odd).plus(2, radius);
    }

    /** Each cluster sends one unit toward the root, so that the flow on a link is the size of the subtree below it. */
    static Term subtreeSpread(Criterion criterion, Parts parts) {
        ConstraintModel model = parts.model;
        Rooting rooting = parts.rooting();
        int most = parts.scope.mostLinks();
        IntVar spread = parts.valueOf(criterion);
        List<IntVar> smallestChild = parts.tree().clusterLabel(most);
        List<Linear> sent =
                Stream.generate(Linear::zero).limit(parts.graph.items()).toList();
        for (Rooting.Arc arc : rooting.arcs) {
            IntVar flow = model.integer(0, most + 1L);
            model.atMost(flow, Linear.zero().plus(most, arc.asLink()).plus(most + 1L, arc.asWire()));
            sent.get(arc.from()).plus(flow);
            sent.get(arc.to()).minus(flow);
            model.atMost(smallestChild.get(arc.to()), flow, arc.asLink());
            model.atMost(flow, Linear.of(smallestChild.get(arc.to()), spread), arc.asLink());
        }
        for (int item = 0; item < sent.size(); item++) {
            model.equal(
                    sent.get(item),
                    parts.clusters.leads(item),
                    rooting.isRoot.get(item).not());
        }
        List<Term> children = rooting.children();
        for (int slot = 0; slot < children.size(); slot++) {
            // An only child is compared with 0.
            Bool branches = model.bool();
            model.atLeast(children.get(slot), 2, branches);
            model.equal(parts.clusters.shared(slot, smallestChild), 0, parts.clusters.used(slot), branches.not());
        }
        return spread;
    }

    /** Not a criterion but a rule: a cluster's parent is one layer up, or in the top layer with it. */
    static void keepLayers(Parts parts) {
        int layers = parts.problem.layers();
        List<List<Bool>> inLayer = IntStream.range(0, parts.graph.items())
                .mapToObj(item -> IntStream.range(0, layers)
                        .mapToObj(layer -> parts.clusters.inLayer(item, layer))
                        .toList())
                .toList();
        for (Rooting.Arc arc : parts.rooting().arcs) {
            for (int layer = 0; layer < layers; layer++) {
                parts.model.atMost(
                        inLayer.get(arc.from()).get(layer),
                        inLayer.get(arc.to()).get(Math.max(0, layer - 1)),
                        arc.asLink());
            }
        }
        for (int item = 0; item < inLayer.size(); item++) {
            parts.model.atMost(
                    parts.rooting().isRoot.get(item), inLayer.get(item).get(0));
        }
    }
}
