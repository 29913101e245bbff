package org.espalier.internal.certificate.formula;

import static org.espalier.internal.certificate.cnf.Cnf.FALSE;
import static org.espalier.internal.certificate.cnf.Cnf.TRUE;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.cnf.Quantity;
import org.espalier.internal.certificate.cnf.Unary;
import org.espalier.internal.certificate.cnf.WeightSums;
import org.espalier.internal.model.Distances;
import org.espalier.internal.model.Problem;

/** A free choice of one head among the items of each cluster. Every such choice is allowed, and so the best one. */
final class HeadClauses {
    private final Cnf cnf;
    private final Problem problem;
    /** By item and head: it is the head of the item's cluster. */
    private final int[][] headOf;

    HeadClauses(Cnf cnf, Problem problem, PartitionClauses partition) {
        this.cnf = cnf;
        this.problem = problem;
        int items = problem.items();
        headOf = new int[items][];
        Arrays.setAll(headOf, item -> cnf.requireChoice(TRUE, items));
        int[] isHead = Cnf.each(items, item -> headOf[item][item]);
        for (int item = 0; item < items; item++) {
            for (int other = 0; other < item; other++) {
                int together = partition.together(item, other);
                requireHeadOfItsCluster(headOf[item][other], isHead[other], together);
                requireHeadOfItsCluster(headOf[other][item], isHead[item], together);
            }
        }
        // This follows, and lets a refutation bound the sum without going through the partitions.
        cnf.require(Unary.count(cnf, isHead)
                .within(cnf, problem.clusters().min(), problem.clusters().max()));
    }

    /** The sum over items of weight times the given function of the distance to the head. */
    Quantity total(LongUnaryOperator ofDistance) {
        return WeightSums.total(
                cnf,
                IntStream.range(0, headOf.length)
                        .mapToObj(item -> term(item, ofDistance))
                        .toList());
    }

    /** An item chooses exactly the heads in its cluster. It chooses one, so each cluster has one. */
    private void requireHeadOfItsCluster(int chosen, int isHead, int together) {
        cnf.require(-chosen, isHead);
        cnf.require(-chosen, together);
        cnf.require(chosen, -isHead, -together);
    }

    /** A cluster is connected, so no item has a head that it cannot reach. */
    private Unary term(int item, LongUnaryOperator ofDistance) {
        long[] distances = problem.distances().from(item);
        return Unary.chosen(
                cnf,
                Cnf.each(headOf.length, head -> distances[head] == Distances.UNREACHABLE ? FALSE : headOf[item][head]),
                Arrays.stream(distances)
                        .map(distance -> problem.itemWeight(item) * ofDistance.applyAsLong(distance))
                        .toArray());
    }
}
