package org.espalier.internal.exact.peeling;

import java.util.Optional;
import org.espalier.internal.model.Faces;
import org.espalier.internal.model.ItemGraph;

/** The faces of a graph, which are found when they are first needed. Several threads may ask. */
final class Drawing {
    /** Beyond this, the test of planarity would delay a stop, and tables over all faces would be too large. */
    static final int MOST_ITEMS = 5_000;

    private final ItemGraph graph;
    private boolean tried;
    private Optional<Faces> faces = Optional.empty();

    Drawing(ItemGraph graph) {
        this.graph = graph;
    }

    /** Nothing if the graph is not planar, or is too large. */
    synchronized Optional<Faces> faces() {
        if (!tried && graph.items() <= MOST_ITEMS) {
            tried = true;
            faces = Faces.of(graph, graph.byWeight());
        }
        return faces;
    }
}
