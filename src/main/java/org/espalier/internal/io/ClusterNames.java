package org.espalier.internal.io;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.text.Words;

/** The names of a solution's clusters. As with types, those that differ only in case or spaces are one. */
final class ClusterNames {
    private final Map<String, String> firstSpelling = new HashMap<>();
    private final Set<String> merged = new LinkedHashSet<>();

    String of(String spelling) {
        String first = firstSpelling.computeIfAbsent(Words.typeKey(Names.loose(spelling)), key -> spelling);
        if (!first.equals(spelling)) {
            merged.add(Source.quote(spelling) + " is " + Source.quote(first));
        }
        return first;
    }

    Optional<String> warning() {
        return merged.isEmpty()
                ? Optional.empty()
                : Optional.of("cluster names that differ only in case or spaces count as one: " + Words.list(merged));
    }
}
