package org.espalier.internal.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.constraint.Bool;
import org.espalier.internal.constraint.ConstraintModel;
import org.espalier.internal.constraint.IntVar;
import org.espalier.internal.constraint.Linear;
import org.espalier.internal.constraint.Term;
import org.espalier.internal.core.ItemGraph;

/** The criterion {@code shape}: some links are kept, and the kept ones must fit into the required tree. */
final class ShapeEncoder {
    private ShapeEncoder() {}

    static Term misses(Parts parts) {
        ConstraintModel model = parts.model;
        ItemGraph shape = parts.problem.shape().orElseThrow();
        int widest = IntStream.range(0, shape.items())
                .map(place -> shape.incident(place).length)
                .max()
                .orElseThrow();
        List<Bool> kept = model.bools(parts.graph.edges());
        for (int edge = 0; edge < kept.size(); edge++) {
            model.atMost(kept.get(edge), parts.tree().links.get(edge));
        }
        List<Term> keptAtSlot = parts.tree().countAtSlots(kept);
        // For a chain this is all: paths can be laid end to end.
        keptAtSlot.forEach(degree -> model.atMost(degree, widest));
        if (widest > 2 && widest == shape.edges()) {
            meetAtOneCluster(model, kept, keptAtSlot);
        } else if (widest > 2) {
            followPlacing(parts, shape, kept);
        }
        return Linear.constant(shape.edges()).minus(Linear.sum(kept));
    }

    private static void meetAtOneCluster(ConstraintModel model, List<Bool> kept, List<Term> keptAtSlot) {
        List<Bool> centre = model.bools(keptAtSlot.size());
        model.equal(Linear.sum(centre), 1);
        IntVar count = model.integer(0, kept.size());
        model.equal(count, Linear.sum(kept));
        for (int slot = 0; slot < centre.size(); slot++) {
            model.atMost(count, keptAtSlot.get(slot), centre.get(slot));
        }
    }

    private static void followPlacing(Parts parts, ItemGraph shape, List<Bool> kept) {
        ConstraintModel model = parts.model;
        ItemGraph graph = parts.graph;
        List<List<Bool>> at = Stream.generate(() -> model.bools(graph.items()))
                .limit(shape.items())
                .toList();
        for (List<Bool> itemsHere : at) {
            parts.tree().equalWithinClusters(itemsHere);
            // There are as many places as clusters, so if none is empty, each has one.
            model.atLeast(Linear.sum(itemsHere), parts.scope.limits().size().min());
            model.atMost(Linear.sum(itemsHere), parts.scope.limits().size().max());
        }
        for (int item = 0; item < graph.items(); item++) {
            int placed = item;
            model.equal(
                    Linear.sum(
                            at.stream().map(itemsHere -> itemsHere.get(placed)).toList()),
                    1);
            for (int edge : graph.incident(item)) {
                int other = graph.other(edge, item);
                for (int place = 0; place < shape.items(); place++) {
                    Linear beside = Linear.sum(Arrays.stream(shape.neighbours(place))
                            .mapToObj(next -> at.get(next).get(other))
                            .toList());
                    model.atMost(at.get(place).get(item), beside, kept.get(edge));
                }
            }
        }
    }
}
