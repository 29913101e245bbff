package org.espalier.internal.io.minizinc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.espalier.problem.InputException;
import org.espalier.problem.Model;

/** Refuses a problem with anything that the MiniZinc model would ignore or overflow on. */
final class DznLimits {
    // Gecode's integers end here.
    static final long LARGEST_NUMBER = Integer.MAX_VALUE - 1;

    private static final Set<Kind> EXPRESSED = EnumSet.of(
            Kind.BALANCE,
            Kind.DEGREE,
            Kind.HEIGHT,
            Kind.LINKS,
            Kind.WIRING,
            Kind.COST,
            Kind.HEAVIEST,
            Kind.DISTANCE,
            Kind.INERTIA);

    private DznLimits() {}

    /** Throws {@link InputException}. */
    static void require(Problem problem) {
        requireExpressible(problem);
        if (uses(problem, Kind.LINKS, Kind.WIRING, Kind.COST)) {
            // The model adds up one edge for each item, so a solver's bound on the sum may count an edge twice.
            requireTotal("the edge weights", problem.totalEdgeWeight(), LARGEST_NUMBER / 2);
        }
        if (uses(problem, Kind.HEAVIEST, Kind.DISTANCE, Kind.INERTIA)) {
            requireTotal("the item weights", problem.totalItemWeight(), LARGEST_NUMBER);
        }
        for (DznQuota quota : DznQuota.of(problem)) {
            // One more stands for a lower end that no cluster reaches.
            requireTotal("the values of '" + quota.name() + "'", quota.total(), LARGEST_NUMBER - 1);
        }
        if (uses(problem, Kind.DISTANCE)) {
            requireHeadsFit(problem, Kind.DISTANCE, distance -> distance);
        }
        if (uses(problem, Kind.INERTIA)) {
            requireHeadsFit(problem, Kind.INERTIA, distance -> distance * distance);
        }
    }

    static boolean uses(Problem problem, Kind... kinds) {
        return problem.criteria().stream().map(Criterion::kind).anyMatch(List.of(kinds)::contains);
    }

    private static void requireExpressible(Problem problem) {
        Model model = problem.model();
        List<String> beyond = new ArrayList<>();
        problem.criteria().stream()
                .filter(criterion -> !EXPRESSED.contains(criterion.kind()))
                .forEach(criterion -> beyond.add("the criterion '" + criterion + "'"));
        if (!model.together().isEmpty()) {
            beyond.add("the key 'together'");
        }
        if (!model.apart().isEmpty()) {
            beyond.add("the key 'apart'");
        }
        if (model.shape().isPresent()) {
            beyond.add("the key 'shape'");
        }
        if (!beyond.isEmpty()) {
            throw new InputException(
                    "the MiniZinc model cannot express " + String.join(", ", beyond)
                            + ". It has the criteria balance, degree:D, height:H, links, wiring, cost, heaviest, distance and"
                            + " inertia, and every rule but together, apart and shape. Leave the rest out, or use 'espalier solve'");
        }
    }

    private static void requireTotal(String what, long total, long most) {
        if (total > most) {
            throw new InputException(what + " are too large for the MiniZinc model: as whole numbers they total "
                    + total + ", and Gecode's 32-bit integers allow " + most
                    + ". Give a lower --precision, or the weights in a larger unit");
        }
    }

    /** A solver's bound on the sum may charge each item as the leader of a cluster of all items, with the worst head. */
    private static void requireHeadsFit(Problem problem, Kind kind, LongUnaryOperator ofDistance) {
        for (int head = 0; head < problem.items(); head++) {
            long[] distances = problem.distances().from(head);
            long around = IntStream.range(0, distances.length)
                    .mapToLong(item -> problem.itemWeight(item) * ofDistance.applyAsLong(Math.max(0, distances[item])))
                    .sum();
            if (around > LARGEST_NUMBER / problem.items()
                    || Arrays.stream(distances).anyMatch(distance -> distance > LARGEST_NUMBER)) {
                throw new InputException(
                        "'" + Criterion.of(kind)
                                + "' is too large for the MiniZinc model: as a whole number it may not fit Gecode's 32-bit integers."
                                + " Give fewer decimal places with --metric straight:N or --precision, or the weights in a larger unit");
            }
        }
    }
}
