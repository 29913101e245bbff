package org.espalier.internal.certificate.cnf;

import static org.espalier.internal.certificate.cnf.Cnf.FALSE;
import static org.espalier.internal.certificate.cnf.Cnf.TRUE;

import java.util.List;

/** A number of 0 or more as bits, lowest first. It stays small for any weights, but is harder for a SAT solver. */
final class Binary implements Quantity {
    private final Cnf cnf;
    private final int[] bits;

    private Binary(Cnf cnf, int[] bits) {
        this.cnf = cnf;
        this.bits = bits;
    }

    static Binary constant(Cnf cnf, long value) {
        return new Binary(cnf, Cnf.each(width(value), bit -> isSet(value, bit) ? TRUE : FALSE));
    }

    static Binary of(Cnf cnf, Unary number) {
        long[] values = number.values().toArray();
        int[] equals = Cnf.each(values.length, i -> number.within(cnf, values[i], values[i]));
        return new Binary(
                cnf,
                Cnf.each(
                        width(values[values.length - 1]),
                        bit -> cnf.or(Cnf.each(values.length, i -> isSet(values[i], bit) ? equals[i] : FALSE))));
    }

    static Binary sum(Cnf cnf, List<Unary> terms) {
        if (terms.size() <= 1) {
            return terms.isEmpty() ? constant(cnf, 0) : of(cnf, terms.get(0));
        }
        int half = terms.size() / 2;
        return sum(cnf, terms.subList(0, half)).plus(sum(cnf, terms.subList(half, terms.size())));
    }

    /** A ripple-carry adder, with one more bit for the last carry. */
    Binary plus(Binary other) {
        int[] sum = new int[Math.max(bits.length, other.bits.length) + 1];
        int carry = FALSE;
        for (int i = 0; i < sum.length; i++) {
            sum[i] = cnf.xor(cnf.xor(bit(i), other.bit(i)), carry);
            carry = cnf.majority(bit(i), other.bit(i), carry);
        }
        return new Binary(cnf, sum);
    }

    /** The highest bit that differs decides. */
    int atMost(Binary other) {
        int soFar = TRUE;
        for (int i = 0; i < Math.max(bits.length, other.bits.length); i++) {
            soFar = cnf.majority(-bit(i), other.bit(i), soFar);
        }
        return soFar;
    }

    @Override
    public int atMost(long bound) {
        return bound < 0 ? FALSE : atMost(constant(cnf, bound));
    }

    private int bit(int index) {
        return index < bits.length ? bits[index] : FALSE;
    }

    private static int width(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }

    private static boolean isSet(long value, int bit) {
        return ((value >> bit) & 1) == 1;
    }
}
