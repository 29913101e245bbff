package org.espalier.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;
import org.espalier.problem.Edge;
import org.jspecify.annotations.Nullable;

/** One warning for all edges that were treated alike, at the line of the first. */
final class EdgeRemark {
    private final List<String> cases = new ArrayList<>();
    private @Nullable Value first;

    void add(Value row, Edge edge) {
        first = first == null ? row : first;
        cases.add(edge.source() + "-" + edge.target());
    }

    /** Such as "left out 2 self-loops: a-a, b-b", with its place; nothing if there was no such edge. */
    Optional<String> say(String done, String noun, String sequel) {
        return Optional.ofNullable(first)
                .map(row -> row.at(done + " " + Words.count(cases.size(), noun) + ": " + Words.list(cases) + sequel));
    }
}
