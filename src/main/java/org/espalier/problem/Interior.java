package org.espalier.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lies inside one cluster.
 *
 * @param wires the edges of its minimum spanning tree
 * @param head its head for the first of {@code distance} and {@code inertia} that the model uses; null if it uses neither
 */
public record Interior(List<Link> wires, @Nullable String head) {
    /** Copies the wires. */
    public Interior {
        wires = List.copyOf(wires);
    }
}
