package org.espalier.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.PlanarityTestingAlgorithm.Embedding;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.SimpleGraph;

/** The faces of a plane drawing of a connected graph. Side 2e runs along edge e from its source, and 2e + 1 back. */
public final class Faces {
    private final int[] ofSide;
    private final int count;

    private Faces(int[] ofSide, int count) {
        this.ofSide = ofSide;
        this.count = count;
    }

    /** The faces of the graph with only these edges, or nothing if that is not planar. */
    public static Optional<Faces> of(ItemGraph graph, int[] edges) {
        Graph<Integer, Integer> drawn = new SimpleGraph<>(null, null, false);
        IntStream.range(0, graph.items()).forEach(drawn::addVertex);
        Arrays.stream(edges).forEach(edge -> drawn.addEdge(graph.source(edge), graph.target(edge), edge));
        BoyerMyrvoldPlanarityInspector<Integer, Integer> inspector = new BoyerMyrvoldPlanarityInspector<>(drawn);
        if (!inspector.isPlanar()) {
            return Optional.empty();
        }
        Embedding<Integer, Integer> embedding = inspector.getEmbedding();
        int[] nextSide = new int[2 * graph.edges()];
        for (int item = 0; item < graph.items(); item++) {
            List<Integer> around = embedding.getEdgesAround(item);
            for (int i = 0; i < around.size(); i++) {
                nextSide[sideFrom(graph, around.get(i), item) ^ 1] =
                        sideFrom(graph, around.get((i + 1) % around.size()), item);
            }
        }
        int[] ofSide = new int[nextSide.length];
        Arrays.fill(ofSide, -1);
        int count = 0;
        for (int edge : edges) {
            for (int start = 2 * edge; start < 2 * edge + 2; start++) {
                count += ofSide[start] < 0 ? 1 : 0;
                for (int side = start; ofSide[side] < 0; side = nextSide[side]) {
                    ofSide[side] = count - 1;
                }
            }
        }
        // Euler's formula holds exactly for a plane drawing, so no proof rests on the planarity test being right.
        return count == edges.length - graph.items() + 2 ? Optional.of(new Faces(ofSide, count)) : Optional.empty();
    }

    public int count() {
        return count;
    }

    public int ofSide(int side) {
        return ofSide[side];
    }

    public static int sideFrom(ItemGraph graph, int edge, int item) {
        return 2 * edge + (graph.source(edge) == item ? 0 : 1);
    }
}
