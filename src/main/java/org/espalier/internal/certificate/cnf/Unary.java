package org.espalier.internal.certificate.cnf;

import static org.espalier.internal.certificate.cnf.Cnf.FALSE;
import static org.espalier.internal.certificate.cnf.Cnf.TRUE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A number with a literal "at least v" for each value v that it may take. A literal is defined when it is first asked
 * for, so that small bounds give small formulas.
 */
public final class Unary implements Quantity {
    private final Cnf cnf;
    private final long[] values;
    private final int[] literals;
    private final LongToIntFunction definition;

    /** The number must take one of the values. The definition is asked for "at least v" for all but the smallest. */
    public Unary(Cnf cnf, LongStream values, LongToIntFunction definition) {
        this.cnf = cnf;
        this.values = values.sorted().distinct().toArray();
        this.literals = new int[this.values.length];
        this.definition = definition;
        literals[0] = TRUE;
    }

    public static Unary constant(Cnf cnf, long value) {
        return new Unary(cnf, LongStream.of(value), least -> FALSE);
    }

    /** The weight, of 0 or more, if the literal holds, and else 0. */
    public static Unary weighted(Cnf cnf, int literal, long weight) {
        return new Unary(cnf, LongStream.of(0, literal == FALSE ? 0 : weight), least -> literal);
    }

    /** The value of the one literal that holds. Exactly one must. */
    public static Unary chosen(Cnf cnf, int[] literals, long[] values) {
        int[] largestFirst = IntStream.range(0, values.length)
                .filter(i -> literals[i] != FALSE)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        Map<Long, Integer> atLeast = new HashMap<>();
        int soFar = FALSE;
        for (int i : largestFirst) {
            soFar = cnf.or(soFar, literals[i]);
            atLeast.put(values[i], soFar);
        }
        return new Unary(
                cnf,
                Arrays.stream(largestFirst).mapToLong(i -> values[i]),
                least -> Objects.requireNonNull(atLeast.get(least)));
    }

    /** How many of the literals hold. */
    public static Unary count(Cnf cnf, int... literals) {
        return sum(
                cnf,
                Arrays.stream(literals)
                        .filter(literal -> literal != FALSE)
                        .mapToObj(literal -> weighted(cnf, literal, 1))
                        .toList());
    }

    /** A totalizer: the sum of the sums of both halves. */
    public static Unary sum(Cnf cnf, List<Unary> terms) {
        if (terms.size() <= 1) {
            return terms.isEmpty() ? constant(cnf, 0) : terms.get(0);
        }
        int half = terms.size() / 2;
        return sum(cnf, terms.subList(0, half)).plus(sum(cnf, terms.subList(half, terms.size())));
    }

    /** The largest of the numbers whose literal holds. Where none holds, it is the least value that any may take. */
    public static Unary largest(Cnf cnf, List<Unary> numbers, int[] among) {
        return new Unary(
                cnf,
                numbers.stream().flatMapToLong(Unary::values),
                least -> cnf.or(Cnf.each(
                        among.length,
                        i -> among[i] == FALSE
                                ? FALSE
                                : cnf.and(among[i], numbers.get(i).atLeast(least)))));
    }

    public static Unary largest(Cnf cnf, List<Unary> numbers) {
        return largest(cnf, numbers, Cnf.each(numbers.size(), i -> TRUE));
    }

    /** The largest less the smallest of the numbers whose literal holds, or 0 where none holds. */
    public static Unary spread(Cnf cnf, List<Unary> numbers, int[] among) {
        Unary lessSmallest = largest(cnf, numbers.stream().map(Unary::negated).toList(), among);
        return largest(cnf, List.of(largest(cnf, numbers, among).plus(lessSmallest), constant(cnf, 0)));
    }

    public int atLeast(long least) {
        int found = Arrays.binarySearch(values, least);
        int index = found >= 0 ? found : -found - 1;
        if (index == values.length) {
            return FALSE;
        }
        if (literals[index] == 0) {
            literals[index] = definition.applyAsInt(values[index]);
        }
        return literals[index];
    }

    @Override
    public int atMost(long bound) {
        return bound >= values[values.length - 1] ? TRUE : -atLeast(bound + 1);
    }

    public Unary plus(Unary other) {
        return new Unary(
                cnf,
                values().flatMap(value -> other.values().map(more -> value + more)),
                least -> sumAtLeast(other, least));
    }

    /** The absolute difference from a constant. */
    public Unary distanceTo(long wanted) {
        return distanceTo(wanted, wanted);
    }

    /** How far the number lies outside a range that is not empty. */
    public Unary distanceTo(long low, long high) {
        return new Unary(
                cnf,
                values().map(value -> Math.max(0, Math.max(low - value, value - high))),
                least -> cnf.or(atLeast(high + least), atMost(low - least)));
    }

    /** This number, which is 0 or more, if the literal holds, and else 0. */
    public Unary onlyIf(int literal) {
        return literal == TRUE
                ? this
                : new Unary(
                        cnf, LongStream.concat(LongStream.of(0), values()), least -> cnf.and(literal, atLeast(least)));
    }

    /** The values that the number may take, in rising order. */
    LongStream values() {
        return Arrays.stream(values);
    }

    private Unary negated() {
        return new Unary(cnf, values().map(value -> -value), least -> atMost(-least));
    }

    /** Where this number is v, the two clauses for v make the gate equal to "the other is at least least - v". */
    private int sumAtLeast(Unary other, long least) {
        int gate = cnf.variable();
        for (long value : values) {
            int rest = other.atLeast(least - value);
            if (rest != FALSE) {
                cnf.require(-atLeast(value), -rest, gate);
            }
            if (rest == TRUE) {
                // That clause also covers every larger value.
                break;
            }
            cnf.require(atLeast(value + 1), rest, -gate);
        }
        return gate;
    }
}
