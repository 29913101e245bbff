package org.espalier.internal.io;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.espalier.internal.geometry.Neighbours;
import org.espalier.internal.io.syntax.InputLimits;
import org.espalier.internal.text.Words;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Item;
import org.espalier.problem.Position;

/** The edges that a rule makes from the items' coordinates, and the words that tell the user so. */
record MadeEdges(List<Edge> edges, String description) {
    /** Every item has a position. */
    static MadeEdges of(List<Item> items, Connection rule) {
        List<Position> positions = items.stream()
                .map(item -> Objects.requireNonNull(item.position()))
                .toList();
        Neighbours neighbours = new Neighbours(positions);
        long size = items.size();
        Set<Long> pairs = new HashSet<>();
        Neighbours.Pairs collect = (one, other) -> {
            if (pairs.add(Math.min(one, other) * size + Math.max(one, other)) && pairs.size() > InputLimits.EDGES) {
                throw new InputException("--connect makes more than the limit of " + InputLimits.EDGES
                        + " edges; give a smaller number");
            }
        };
        String how;
        if (rule instanceof Connection.Nearest nearest) {
            neighbours.nearest(nearest.count(), collect);
            how = "each item to its " + nearest.count() + " nearest";
        } else if (rule instanceof Connection.Radius radius) {
            neighbours.within(radius.length(), collect);
            how = "all pairs within " + radius.length().toPlainString();
        } else {
            neighbours.gabriel(collect);
            how = "the Gabriel graph";
        }
        List<Edge> edges = pairs.stream()
                .mapToLong(Long::longValue)
                .sorted()
                .mapToObj(pair -> {
                    int one = (int) (pair / size);
                    int other = (int) (pair % size);
                    return new Edge(items.get(one).id(), items.get(other).id(), neighbours.length(one, other));
                })
                .toList();
        String lengths = positions.get(0).geographic() ? "great-circle lengths in km" : "straight-line lengths";
        return new MadeEdges(
                edges,
                "made " + Words.count(edges.size(), "edge") + " from the coordinates (" + how + "), with " + lengths
                        + " as weights");
    }
}
