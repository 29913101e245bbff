package org.espalier.internal.certificate.check;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Interval;
import org.espalier.problem.Criterion.Kind;

/**
 * The solutions of a box that are left after some branchings. Callers must not change the sets.
 *
 * @param size of every cluster
 * @param weight of every cluster
 * @param together the edges whose ends are in one cluster
 * @param apart the edges whose ends are in two
 */
public record Subcase(Interval size, Interval weight, BitSet together, BitSet apart) {
    /** The ends of the edge are together, or they are apart. */
    public List<Subcase> onEdge(int edge) {
        return List.of(
                new Subcase(size, weight, with(together, edge), apart),
                new Subcase(size, weight, together, with(apart, edge)));
    }

    /** The smallest cluster has at most this size, which keeps all within the spread of it; or every cluster is larger. */
    public List<Subcase> onSize(long value, Bounds box) {
        return split(size, value, box.of(Kind.SIZE_SPREAD))
                .map(part -> new Subcase(part, weight, together, apart))
                .toList();
    }

    /** The same for the lightest cluster. */
    public List<Subcase> onWeight(long value, Bounds box) {
        return split(weight, value, box.of(Kind.WEIGHT_SPREAD))
                .map(part -> new Subcase(size, part, together, apart))
                .toList();
    }

    private static Stream<Interval> split(Interval range, long value, long spread) {
        long top = Math.addExact(value, Math.min(spread, range.max()));
        return Stream.of(range.within(0, top), range.within(Math.addExact(value, 1), range.max()));
    }

    private static BitSet with(BitSet edges, int edge) {
        BitSet more = (BitSet) edges.clone();
        more.set(edge);
        return more;
    }
}
