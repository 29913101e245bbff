package org.espalier.internal.certificate.cnf;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Sums of weights of 0 or more: in unary while they take few values, and else in binary. */
public final class WeightSums {
    private static final int MOST_VALUES_OF_TOTAL = 4000;
    // A spread needs every literal of every sum, and a total only those near its bounds.
    private static final int MOST_VALUES_IN_SPREAD = 400;
    // Each term is one more level of recursion.
    private static final int MOST_TERMS = 200;

    private WeightSums() {}

    public static Quantity total(Cnf cnf, List<Unary> terms) {
        Optional<Unary> unary = chain(cnf, terms, MOST_VALUES_OF_TOTAL);
        return unary.isPresent() ? unary.get() : Binary.sum(cnf, terms);
    }

    /**
     * Requires that between fewest and most of the literals hold, and sums their weights as the heaviest, plus the second
     * heaviest, and so on. That lets a refutation see that so many weights cannot all be light.
     */
    public static Quantity byRank(Cnf cnf, int[] literals, long[] weights, int fewest, int most) {
        // By weight w and count c: at least c literals of weight w or more hold.
        Map<Long, int[]> heavy = new HashMap<>();
        int[] atLeast = Cnf.each(most + 2, count -> count == 0 ? Cnf.TRUE : Cnf.FALSE);
        List<Integer> heaviestFirst = IntStream.range(0, literals.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -weights[i]))
                .toList();
        for (int i : heaviestFirst) {
            int[] before = atLeast;
            atLeast = Cnf.each(
                    before.length,
                    count -> count == 0 ? Cnf.TRUE : cnf.or(before[count], cnf.and(literals[i], before[count - 1])));
            heavy.put(weights[i], atLeast);
        }
        cnf.require(atLeast[fewest]);
        cnf.require(-atLeast[most + 1]);
        List<Unary> terms = IntStream.iterate(most, rank -> rank > 0, rank -> rank - 1)
                .mapToObj(rank -> new Unary(
                        cnf,
                        LongStream.concat(LongStream.of(0), Arrays.stream(weights)),
                        least -> Objects.requireNonNull(heavy.get(least))[rank]))
                .toList();
        return total(cnf, terms);
    }

    /** The largest less the smallest of the sums whose literal holds. At least one must hold. */
    public static Quantity spread(Cnf cnf, List<List<Unary>> sums, int[] among) {
        List<Unary> unary = sums.stream()
                .flatMap(terms -> chain(cnf, terms, MOST_VALUES_IN_SPREAD).stream())
                .toList();
        if (unary.size() == sums.size()) {
            return Unary.spread(cnf, unary, among);
        }
        List<Binary> binary = sums.stream().map(terms -> Binary.sum(cnf, terms)).toList();
        return bound -> bound < 0 ? Cnf.FALSE : allWithin(cnf, binary, among, Binary.constant(cnf, bound));
    }

    private static int allWithin(Cnf cnf, List<Binary> numbers, int[] among, Binary gap) {
        IntStream.Builder pairs = IntStream.builder();
        for (int low = 0; low < among.length; low++) {
            Binary ceiling = numbers.get(low).plus(gap);
            for (int high = 0; high < among.length; high++) {
                if (high != low) {
                    pairs.add(
                            cnf.or(-among[low], -among[high], numbers.get(high).atMost(ceiling)));
                }
            }
        }
        return cnf.and(pairs.build().toArray());
    }

    /** Adding one term at a time gives a decision diagram. Nothing is added to the formula until a bound is asked. */
    private static Optional<Unary> chain(Cnf cnf, List<Unary> terms, int mostValues) {
        if (terms.size() > MOST_TERMS) {
            return Optional.empty();
        }
        Unary sum = Unary.constant(cnf, 0);
        for (Unary term : terms) {
            sum = term.plus(sum);
            if (sum.values().count() > mostValues) {
                return Optional.empty();
            }
        }
        return Optional.of(sum);
    }
}
