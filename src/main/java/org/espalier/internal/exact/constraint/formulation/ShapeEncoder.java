package org.espalier.internal.exact.constraint.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Term;
import org.espalier.internal.model.ItemGraph;

/** The criterion {@code shape}: some links are kept, and the kept ones must fit into the required tree. */
final class ShapeEncoder {
    private ShapeEncoder() {}

    static Term misses(Parts parts) {
        ItemGraph shape = parts.problem.shape().orElseThrow();
        int widest = IntStream.range(0, shape.items())
                .map(place -> shape.incident(place).length)
                .max()
                .orElseThrow();
        Term kept = widest == shape.edges() ? degreeOfCentre(parts) : keptLinks(parts, shape, widest);
        return Linear.constant(shape.edges()).minus(kept);
    }

    /** A star keeps the links of one cluster. */
    private static Term degreeOfCentre(Parts parts) {
        Linear centres = Linear.zero();
        Linear kept = Linear.zero();
        for (List<Bool> has : parts.tree().degrees()) {
            for (int degree = 0; degree < has.size(); degree++) {
                Bool centre = parts.model.bool();
                parts.model.atMost(centre, has.get(degree));
                centres.plus(centre);
                kept.plus(degree, centre);
            }
        }
        parts.model.equal(centres, 1);
        return kept;
    }

    private static Term keptLinks(Parts parts, ItemGraph shape, int widest) {
        ConstraintModel model = parts.model;
        List<Bool> kept = model.bools(parts.graph.edges());
        for (int edge = 0; edge < kept.size(); edge++) {
            model.atMost(kept.get(edge), parts.tree().links.get(edge));
        }
        // For a chain this is all: paths can be laid end to end.
        parts.tree().countAtSlots(kept).forEach(degree -> model.atMost(degree, widest));
        // Implied, but the linear relaxation cannot see it through the conditional sums.
        model.atMost(
                Linear.zero().plus(2, Linear.sum(kept)),
                TreeEncoders.overDegrees(parts, degree -> Math.min(degree, widest)));
        if (widest > 2) {
            followPlacing(parts, shape, kept);
        }
        return Linear.sum(kept);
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
