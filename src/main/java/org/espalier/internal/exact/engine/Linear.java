package org.espalier.internal.exact.engine;

import java.util.Arrays;

/** A weighted sum of variables and a constant. It is a builder: its methods change it and return it. */
public final class Linear implements Term {
    int[] variables = new int[4];
    long[] weights = new long[4];
    int size;
    long constant;

    public static Linear zero() {
        return new Linear();
    }

    public static Linear constant(long value) {
        return new Linear().plus(value);
    }

    /** A new sum, which leaves its terms unchanged. */
    public static Linear of(Term... terms) {
        return sum(Arrays.asList(terms));
    }

    public static Linear sum(Iterable<? extends Term> terms) {
        Linear sum = new Linear();
        terms.forEach(sum::plus);
        return sum;
    }

    public Linear plus(long value) {
        constant = Math.addExact(constant, value);
        return this;
    }

    public Linear plus(Term term) {
        return plus(1, term);
    }

    public Linear minus(Term term) {
        return plus(-1, term);
    }

    public Linear plus(long weight, Term term) {
        if (term instanceof Bool bool) {
            append(bool.index(), bool.positive() ? weight : -weight);
            return bool.positive() ? this : plus(weight);
        }
        if (term instanceof Linear other) {
            for (int i = 0; i < other.size; i++) {
                append(other.variables[i], Math.multiplyExact(weight, other.weights[i]));
            }
            return plus(Math.multiplyExact(weight, other.constant));
        }
        append(((IntVar) term).index(), weight);
        return this;
    }

    private void append(int variable, long weight) {
        if (weight == 0) {
            return;
        }
        if (size == variables.length) {
            variables = Arrays.copyOf(variables, 2 * size);
            weights = Arrays.copyOf(weights, 2 * size);
        }
        variables[size] = variable;
        weights[size++] = weight;
    }
}
