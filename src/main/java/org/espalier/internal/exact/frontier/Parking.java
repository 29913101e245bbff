package org.espalier.internal.exact.frontier;

import java.util.LinkedHashMap;
import java.util.Map;
import org.espalier.internal.exact.Attempt;
import org.jspecify.annotations.Nullable;

/** Holds the searches between their turns. When they take too much memory together, the oldest are lost. Threads may share it. */
final class Parking {
    private final long bytes;

    private final Map<Attempt, Bidirectional> oldestFirst = new LinkedHashMap<>();

    Parking(long bytes) {
        this.bytes = bytes;
    }

    synchronized @Nullable Bidirectional take(Attempt owner) {
        return oldestFirst.remove(owner);
    }

    synchronized void leave(Attempt owner, Bidirectional search) {
        oldestFirst.put(owner, search);
        while (oldestFirst.size() > 1
                && oldestFirst.values().stream().mapToLong(Bidirectional::bytes).sum() > bytes) {
            oldestFirst.remove(oldestFirst.keySet().iterator().next());
        }
    }
}
