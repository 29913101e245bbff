package org.espalier.internal.io.format;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Value;

/** Edges in the direction in which a file lists them. */
final class Arcs {
    private Arcs() {}

    /** The edges that the file does not list from their other end too. */
    static List<Value> oneWay(RawGraph graph) {
        Set<List<String>> listed = graph.edges().stream()
                .map(edge -> ends(edge, "source", "target"))
                .collect(Collectors.toSet());
        return graph.edges().stream()
                .filter(edge -> !listed.contains(ends(edge, "target", "source")))
                .toList();
    }

    static List<String> ends(Value edge, String first, String second) {
        return List.of(
                Names.whole(edge.get(first).text()),
                Names.whole(edge.get(second).text()));
    }
}
