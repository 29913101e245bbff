package org.espalier.internal.exact.peeling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.Faces;
import org.espalier.internal.model.ItemGraph;

/**
 * The dual of a connected region of a plane graph: a node for each face, and an arc across each side of an edge. The
 * sides that leave a set of items are a simple cycle of arcs just if the set and the rest are both connected.
 *
 * <p>Each item sends its weight to the root of a spanning tree, and an arc's <i>label</i> is the flow along its side.
 * So the labels of a cycle add up to the weight of its set, modulo the weight of the region.
 */
final class DualGraph {
    private static final int STEPS_PER_SIDE = 8;

    /** The arcs that leave each face. An arc has the number of its side. */
    final int[][] arcs;
    /** So many faces are not faces of the whole graph. They come first; then those with more arcs, which more cycles meet. */
    final int holes;

    final int[] head;
    final long[] label;
    final long[] length;
    final long weight;
    final long modulus;

    private final ItemGraph graph;
    private final BitSet region;

    DualGraph(ItemGraph graph, Faces faces, IntToLongFunction weightOf, long[] lengthOfEdge, BitSet region, Work work) {
        this.graph = graph;
        this.region = region;
        weight = region.stream().mapToLong(weightOf).sum();
        modulus = Math.max(1, weight);
        head = new int[2 * graph.edges()];
        label = new long[head.length];
        length = new long[head.length];
        Arrays.setAll(length, side -> lengthOfEdge[side / 2]);
        work.add((long) STEPS_PER_SIDE * head.length);
        // Where an edge is not in the region, the faces on its two sides become one.
        DisjointSets joined = new DisjointSets(faces.count());
        int[] sides = new int[head.length];
        int inside = 0;
        BitSet opened = new BitSet();
        for (int edge = 0; edge < graph.edges(); edge++) {
            if (region.get(graph.source(edge)) && region.get(graph.target(edge))) {
                sides[inside++] = 2 * edge;
                sides[inside++] = 2 * edge + 1;
            } else {
                joined.union(faces.ofSide(2 * edge), faces.ofSide(2 * edge + 1));
                opened.set(faces.ofSide(2 * edge));
            }
        }
        BitSet isHole = new BitSet();
        opened.stream().forEach(face -> isHole.set(joined.find(face)));
        int[] faceOf = new int[inside];
        Arrays.setAll(faceOf, i -> joined.find(faces.ofSide(sides[i])));
        arcs = number(sides, faceOf, isHole, faces.count());
        holes = Math.min(isHole.cardinality(), arcs.length);
        sendWeights(weightOf);
    }

    int faces() {
        return arcs.length;
    }

    /** The sum of two labels. */
    long plus(long first, long second) {
        long sum = first + second;
        return sum >= modulus ? sum - modulus : sum;
    }

    long minus(long first, long second) {
        return first >= second ? first - second : first - second + modulus;
    }

    /** The items that the arc's side leaves, as far as they are joined without the edges that are cut. */
    BitSet behind(int arc, boolean[] isCut) {
        BitSet items = new BitSet();
        int[] queue = new int[graph.items()];
        queue[0] = arc % 2 == 0 ? graph.source(arc / 2) : graph.target(arc / 2);
        items.set(queue[0]);
        for (int first = 0, end = 1; first < end; first++) {
            for (int edge : graph.incident(queue[first])) {
                int next = graph.other(edge, queue[first]);
                if (!isCut[edge] && region.get(next) && !items.get(next)) {
                    items.set(next);
                    queue[end++] = next;
                }
            }
        }
        return items;
    }

    private int[][] number(int[] sides, int[] faceOf, BitSet isHole, int faces) {
        int[] degree = new int[faces];
        for (int face : faceOf) {
            degree[face]++;
        }
        long[] order = IntStream.range(0, faces)
                .filter(face -> degree[face] > 0)
                .mapToLong(
                        face -> (long) (isHole.get(face) ? 0 : head.length + 1 - degree[face]) << Integer.SIZE | face)
                .sorted()
                .toArray();
        int[] number = new int[faces];
        int[][] leaving = new int[order.length][];
        for (int i = 0; i < order.length; i++) {
            number[(int) order[i]] = i;
            leaving[i] = new int[degree[(int) order[i]]];
        }
        for (int i = 0; i < faceOf.length; i++) {
            leaving[number[faceOf[i]]][--degree[faceOf[i]]] = sides[i];
            head[sides[i] ^ 1] = number[faceOf[i]];
        }
        return leaving;
    }

    private void sendWeights(IntToLongFunction weightOf) {
        int[] queue = new int[graph.items()];
        int[] upward = new int[graph.items()];
        BitSet open = (BitSet) region.clone();
        queue[0] = region.nextSetBit(0);
        open.clear(queue[0]);
        int end = 1;
        for (int first = 0; first < end; first++) {
            for (int edge : graph.incident(queue[first])) {
                int next = graph.other(edge, queue[first]);
                if (open.get(next)) {
                    open.clear(next);
                    upward[next] = edge;
                    queue[end++] = next;
                }
            }
        }
        long[] below = new long[graph.items()];
        while (--end > 0) {
            int item = queue[end];
            below[item] += weightOf.applyAsLong(item);
            below[graph.other(upward[item], item)] += below[item];
            int side = Faces.sideFrom(graph, upward[item], item);
            label[side] = below[item] % modulus;
            label[side ^ 1] = minus(0, label[side]);
        }
    }
}
