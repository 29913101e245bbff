package org.espalier.internal.exact.constraint.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.IntVar;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Term;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.Faces;
import org.espalier.internal.model.ItemGraph;

/** Makes the chosen edges a spanning tree of the items. Every item but one has an arc to its parent. */
final class Spanning {
    private static final long MOST_STEPS_FOR_CUTS = 10_000_000;

    private final ConstraintModel model;
    private final ItemGraph graph;
    private final int[] edges;
    private final List<? extends Term> chosen;
    private final Bool[] arcs;

    /** Only the listed edges can be chosen. */
    private Spanning(ConstraintModel model, ItemGraph graph, int[] edges, List<? extends Term> chosen) {
        this.model = model;
        this.graph = graph;
        this.edges = edges;
        this.chosen = chosen;
        arcs = new Bool[2 * graph.edges()];
    }

    static void post(ConstraintModel model, ItemGraph graph, List<? extends Term> chosen, boolean useFaces) {
        int[] edges = Arrays.stream(graph.byWeight())
                .filter(edge -> model.reach(chosen.get(edge)).max() > 0)
                .toArray();
        DisjointSets joined = new DisjointSets(graph.items());
        if (Arrays.stream(edges)
                        .filter(edge -> joined.union(graph.source(edge), graph.target(edge)))
                        .count()
                < graph.items() - 1) {
            model.equal(model.constant(false), 1);
        } else if (edges.length == graph.items() - 1) {
            Arrays.stream(edges).forEach(edge -> model.equal(chosen.get(edge), 1));
        } else {
            new Spanning(model, graph, edges, chosen).post(useFaces ? Faces.of(graph, edges) : Optional.empty());
        }
    }

    private void post(Optional<Faces> faces) {
        int root = graph.source(edges[0]);
        List<Linear> leaving =
                Stream.generate(Linear::zero).limit(graph.items()).toList();
        for (int edge : edges) {
            for (int item : new int[] {graph.source(edge), graph.target(edge)}) {
                Bool arc = item == root ? model.constant(false) : model.bool();
                arcs[Faces.sideFrom(graph, edge, item)] = arc;
                leaving.get(item).plus(arc);
            }
            model.equal(Linear.of(arcs[2 * edge], arcs[2 * edge + 1]), chosen.get(edge));
        }
        for (int item = 0; item < graph.items(); item++) {
            model.equal(leaving.get(item), item == root ? 0 : 1);
        }
        if (faces.isPresent()) {
            spanFaces(faces.get());
        } else {
            sendFlow(root);
            limitLightComponents();
        }
    }

    /**
     * In a plane graph the edges outside a spanning tree are a spanning tree of the faces. With the root on the root
     * face, giving each other face an arc across an unchosen edge rules out cycles: the inside of a cycle has one edge
     * too few for its items and faces. The linear relaxation is exact (J. C. Williams, Networks 39, 2002).
     */
    private void spanFaces(Faces faces) {
        int rootFace = faces.ofSide(2 * edges[0]);
        List<Linear> leaving =
                Stream.generate(Linear::zero).limit(faces.count()).toList();
        for (int edge : edges) {
            Linear uses = Linear.of(arcs[2 * edge], arcs[2 * edge + 1]);
            for (int side = 2 * edge; side < 2 * edge + 2; side++) {
                if (faces.ofSide(side) != rootFace && faces.ofSide(side) != faces.ofSide(side ^ 1)) {
                    Bool crossing = model.bool();
                    leaving.get(faces.ofSide(side)).plus(crossing);
                    uses.plus(crossing);
                }
            }
            model.equal(uses, 1);
        }
        for (int face = 0; face < faces.count(); face++) {
            model.equal(leaving.get(face), face == rootFace ? 0 : 1);
        }
    }

    /** Each item sends one unit to the root, which a cycle of arcs could not. */
    private void sendFlow(int root) {
        int most = graph.items() - 1;
        List<Linear> sent = Stream.generate(Linear::zero).limit(graph.items()).toList();
        for (int edge : edges) {
            for (int item : new int[] {graph.source(edge), graph.target(edge)}) {
                Bool arc = arcs[Faces.sideFrom(graph, edge, item)];
                IntVar flow = model.integer(0, most);
                model.atMost(arc, flow);
                model.atMost(flow, Linear.zero().plus(most, arc));
                sent.get(item).plus(flow);
                sent.get(graph.other(edge, item)).minus(flow);
            }
        }
        for (int item = 0; item < graph.items(); item++) {
            model.equal(sent.get(item), item == root ? -most : 1);
        }
    }

    /**
     * Some arc leaves every set of items without the root. These directed cuts, on the sets that Kruskal's algorithm
     * forms, lift the flow's weak relaxation to the weight of the minimum spanning tree.
     */
    private void limitLightComponents() {
        DisjointSets joined = new DisjointSets(graph.items());
        if ((long) graph.items() * edges.length > MOST_STEPS_FOR_CUTS) {
            return;
        }
        for (int joining : edges) {
            if (joined.union(graph.source(joining), graph.target(joining))) {
                int set = joined.find(graph.source(joining));
                boolean hasRoot = joined.find(graph.source(edges[0])) == set;
                Linear leaving = Linear.zero();
                for (int edge : edges) {
                    boolean source = joined.find(graph.source(edge)) == set;
                    if (source != (joined.find(graph.target(edge)) == set)) {
                        leaving.plus(arcs[2 * edge + (source ? 0 : 1)]);
                    }
                }
                model.atLeast(leaving, hasRoot ? 0 : 1);
            }
        }
    }
}
