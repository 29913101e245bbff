package org.espalier.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.espalier.internal.text.Words;
import org.espalier.problem.InputException;
import org.espalier.problem.Link;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Shape;

/** A model's shape, laid out on the places 0 to k - 1. */
final class RequiredTree {
    private RequiredTree() {}

    /** Returns the tree, with the places as items. */
    static ItemGraph of(Shape shape, Model model, int items) {
        List<Range> counts = ModelResolver.counts(model);
        if (!counts.stream().allMatch(Range::isFixed)) {
            throw new InputException(
                    "'shape' needs a fixed number of clusters; give one number for --clusters, or for each layer");
        }
        long k = counts.stream()
                .mapToLong(count -> Math.min(
                        Integer.MAX_VALUE,
                        Scale.WHOLE.interval(count, 0, Long.MAX_VALUE).min()))
                .sum();
        if (shape instanceof Shape.Listed listed) {
            return listed(listed.edges(), k);
        }
        // A model with more clusters than items is infeasible, so that its tree is never looked at.
        int places = (int) Math.max(1, Math.min(k, items));
        int children = shape instanceof Shape.Kary kary ? kary.children() : places;
        return new ItemGraph(
                places,
                IntStream.range(1, places).map(place -> (place - 1) / children).toArray(),
                IntStream.range(1, places).toArray(),
                new long[places - 1]);
    }

    private static ItemGraph listed(List<Link> edges, long k) {
        Map<String, Integer> places = new HashMap<>();
        int[] source = new int[edges.size()];
        int[] target = new int[edges.size()];
        DisjointSets joined = new DisjointSets(2 * edges.size());
        for (int e = 0; e < edges.size(); e++) {
            Link edge = edges.get(e);
            source[e] = places.computeIfAbsent(edge.source(), name -> places.size());
            target[e] = places.computeIfAbsent(edge.target(), name -> places.size());
            if (!joined.union(source[e], target[e])) {
                throw new InputException("shape: the edge from '" + edge.source() + "' to '" + edge.target()
                        + "' closes a cycle; remove it, since the shape must be a tree");
            }
        }
        if (edges.size() != k - 1 || Math.max(1, places.size()) != k) {
            throw new InputException(
                    "shape: " + Words.count(edges.size(), "edge") + " on " + Words.count(places.size(), "place")
                            + " are no tree on " + Words.count(k, "cluster") + "; change the edges or --clusters");
        }
        return new ItemGraph((int) k, source, target, new long[edges.size()]);
    }
}
