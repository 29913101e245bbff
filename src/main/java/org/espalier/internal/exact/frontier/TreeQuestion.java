package org.espalier.internal.exact.frontier;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.bound.EdgeFixing;
import org.espalier.internal.exact.Context;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.jspecify.annotations.Nullable;

/**
 * What the program is asked: the least value of one sum within a box. Of the box's bounds on the tree it keeps those on
 * degrees, and in place of the others the widest diameter that they leave. So it may be a relaxation of the box.
 */
final class TreeQuestion {
    static final int FREE = Integer.MAX_VALUE / 4;

    /** A bound on the sum over the clusters of a function of the degree. */
    record DegreeSum(Criterion criterion, long most) {
        long ofFinished(int degree) {
            return degree < 2 ? 0 : criterion.kind() == Kind.HUBS ? 1 : Math.abs(degree - criterion.parameter());
        }

        /** The least over this degree and all higher ones. */
        long ofUnfinished(int degree) {
            return degree < criterion.parameter() ? 0 : ofFinished(degree);
        }

        /** Higher degrees are charged like this one, or else break the bound as this one does. */
        long highestDegree() {
            return criterion.kind() == Kind.HUBS ? 2 : Math.max(2, criterion.parameter() + most + 1);
        }
    }

    final Problem problem;
    final Bounds box;
    final ClusterLimits limits;
    final EdgeFixing edges;
    /** The sum, or null where any solution will do. */
    final @Nullable Criterion minimised;

    /** No solution has a higher sum. */
    final long largest;

    final boolean chargesWires;
    final boolean chargesLinks;
    /** The minimised sum, if it is one over degrees. */
    final @Nullable DegreeSum chargedDegrees;
    /** The other sums over degrees, as far as a skeleton can count them. */
    final List<DegreeSum> degreeSums;

    final int mostDegree;
    /** Higher degrees count as this one. */
    final int degreeCap;
    /** {@link #FREE} if it has no bound. */
    final int diameter;

    /** The limits are those of the box, and are not empty. */
    TreeQuestion(Context context, Criterion objective, Bounds box, ClusterLimits limits) {
        problem = context.problem();
        this.box = box;
        this.limits = limits;
        edges = context.edges(box, limits);
        List<Criterion> named = Stream.concat(Stream.of(objective), box.limits().keySet().stream())
                .distinct()
                .toList();
        minimised = Stream.concat(
                        named.stream().filter(TreeQuestion::weighsEdges),
                        named.stream().filter(TreeQuestion::sumsDegrees))
                .findFirst()
                .orElse(null);
        largest = minimised == null ? 0 : context.counting().upper(minimised);
        chargesWires = minimised != null && Traits.of(minimised).charges(Part.WIRE_WEIGHT);
        chargesLinks = minimised != null && Traits.of(minimised).charges(Part.LINK_WEIGHT);
        List<DegreeSum> sums = named.stream()
                .filter(TreeQuestion::sumsDegrees)
                .map(criterion -> new DegreeSum(
                        criterion,
                        Math.min(box.of(criterion), context.counting().upper(criterion))))
                .toList();
        chargedDegrees = sums.stream()
                .filter(sum -> sum.criterion().equals(minimised))
                .findFirst()
                .orElse(null);
        degreeSums = sums.stream()
                .filter(sum -> !sum.equals(chargedDegrees) && sum.most() < Character.MAX_VALUE)
                .toList();
        long k = limits.clusters().max();
        mostDegree = (int) Math.min(k, box.of(Kind.MAX_DEGREE));
        degreeCap = (int) Math.min(
                k,
                Math.max(
                        mostDegree < k - 1 ? mostDegree : 0,
                        sums.stream().mapToLong(DegreeSum::highestDegree).max().orElse(0)));
        long widest = LongStream.rangeClosed(limits.clusters().min(), k)
                .map(count -> context.counting().forms().widestDiameter(box, (int) count))
                .max()
                .orElseThrow();
        boolean walks = box.limits().keySet().stream()
                .anyMatch(criterion -> Traits.of(criterion).fold() == Traits.Fold.WALK);
        diameter = walks && widest < k - 1 ? (int) widest : FREE;
    }

    /** Whether it is made of the weights of wires and links alone. */
    static boolean weighsEdges(Criterion criterion) {
        Traits traits = Traits.of(criterion);
        return traits.fold() == Traits.Fold.SUM
                && Set.of(Part.WIRE_WEIGHT, Part.LINK_WEIGHT)
                        .containsAll(traits.cost().parts());
    }

    private static boolean sumsDegrees(Criterion criterion) {
        return criterion.kind() == Kind.HUBS || criterion.kind() == Kind.DEGREE;
    }

    /** Whether the other box differs from its own at most in a lower bound on the sum. */
    boolean covers(Bounds other) {
        return other.implies(box) && (minimised == null ? box : box.and(minimised, other.of(minimised))).implies(other);
    }

    /** The highest sum that is of use in a box that it covers. */
    long allowance(Bounds other) {
        return minimised == null ? 0 : Math.min(largest, other.of(minimised));
    }

    /** The edges that a solution in the box can use, and a spanning tree. */
    BitSet usableEdges() {
        return problem.graph().spanningAnd(edge -> edges.allowsWires(edge) || edges.allowsLink(edge));
    }
}
