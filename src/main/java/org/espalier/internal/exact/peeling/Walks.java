package org.espalier.internal.exact.peeling;

import java.util.Arrays;
import org.espalier.internal.budget.Stopped;

/**
 * For each face and length, the labels of the walks from that face to a target that are no longer, and keep to later
 * faces. A path that no walk can close is a dead end. The table may hold labels that no walk has, and lengths count in
 * whole units, rounded down; both only make it prune less.
 */
final class Walks {
    private static final int MOST_LEVELS = 128;
    private static final long LARGEST = 30_000_000;

    private final DualGraph dual;
    private final long unit;
    private final long[][][] labels;
    private long size;

    /**
     * @param longest the length of the whole cycle, at most {@link #reach}
     * @param blur the widest gap between labels that is filled
     */
    Walks(DualGraph dual, int target, long longest, long blur, Work work) {
        this.dual = dual;
        unit = longest / MOST_LEVELS + 1;
        int top = (int) (longest / unit);
        labels = new long[dual.faces()][][];
        labels[target] = new long[top + 1][];
        Arrays.fill(labels[target], new long[] {0, 0});
        LabelSets union = new LabelSets(dual.modulus, blur);
        int[] distance = new int[dual.faces()];
        int[] met = new int[dual.faces()];
        work.add(dual.faces() / 4);
        int count = meetNeighbours(target, target, met, 0);
        for (int level = 1; level <= top; level++) {
            for (int i = 0, end = count; i < end; i++) {
                int face = met[i];
                // The cycle must also have come from the target to this face.
                if (level + distance[face] > top) {
                    continue;
                }
                long[] set = unite(face, level, union, work);
                if (set.length > 0) {
                    labels[face][level] = set;
                    size += set.length;
                    if (size > LARGEST) {
                        throw new Stopped("too many walks in the dual graph");
                    }
                    if (distance[face] == 0) {
                        distance[face] = level;
                        count = meetNeighbours(face, target, met, count);
                    }
                }
            }
        }
    }

    /** The greatest length that a table can serve: up to it, every arc is at least one unit long. */
    static long reach(long shortestArc) {
        return Math.min(shortestArc, Long.MAX_VALUE / MOST_LEVELS) * MOST_LEVELS - 1;
    }

    /** The numbers that it holds. */
    long size() {
        return size;
    }

    /** Whether a walk from the face may have a label from {@code first} to {@code first + width}. */
    boolean allows(int face, long longest, long first, long width) {
        return longest >= 0 && LabelSets.meets(at(face, units(longest)), first, width, dual.modulus);
    }

    private long units(long length) {
        return unit == 1 ? length : length / unit;
    }

    private long[] at(int face, long level) {
        return level < 0 || labels[face] == null ? LabelSets.EMPTY : labels[face][(int) level];
    }

    private long[] unite(int face, int level, LabelSets union, Work work) {
        long steps = 0;
        for (int arc : dual.arcs[face]) {
            // No path takes a loop.
            long[] rest =
                    dual.head[arc] == face ? LabelSets.EMPTY : at(dual.head[arc], level - units(dual.length[arc]));
            if (rest.length > 0) {
                union.add(rest, dual.label[arc]);
            }
            steps += 1 + rest.length / 2;
        }
        work.add(steps);
        return union.take();
    }

    private int meetNeighbours(int face, int target, int[] met, int before) {
        int count = before;
        for (int arc : dual.arcs[face]) {
            int next = dual.head[arc];
            if (next > target && labels[next] == null) {
                labels[next] = new long[labels[face].length][];
                Arrays.fill(labels[next], LabelSets.EMPTY);
                met[count++] = next;
            }
        }
        return count;
    }
}
