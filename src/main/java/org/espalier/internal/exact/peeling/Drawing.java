package org.espalier.internal.exact.peeling;

import java.util.Optional;
import org.espalier.internal.model.Faces;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;

/** The faces of a graph, which are found when they are first needed. Several threads may ask. */
final class Drawing {
    /** Beyond this, the test of planarity would delay a stop, and tables over all faces would be too large. */
    static final int MOST_ITEMS = 5_000;

    private final Problem problem;
    private boolean tried;
    private Optional<Faces> faces = Optional.empty();

    Drawing(Problem problem) {
        this.problem = problem;
    }

    /** Nothing if the graph is not planar or not connected, or is too large. */
    synchronized Optional<Faces> faces() {
        ItemGraph graph = problem.graph();
        if (!tried && problem.parts() == 1 && graph.items() <= MOST_ITEMS) {
            tried = true;
            faces = Faces.of(graph, graph.byWeight());
        }
        return faces;
    }
}
