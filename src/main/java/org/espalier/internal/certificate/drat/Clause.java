package org.espalier.internal.certificate.drat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A set of literals, each coded as twice its variable, plus 1 if negated. The first two are the watched ones. */
final class Clause {
    final int[] literals;
    /** How often the formula holds the clause; 0 once it is deleted. */
    long copies = 1;

    private final int hash;

    Clause(int[] dimacs) {
        int[] sorted = new int[dimacs.length];
        Arrays.setAll(sorted, i -> code(dimacs[i]));
        Arrays.sort(sorted);
        int count = 0;
        for (int literal : sorted) {
            if (count == 0 || sorted[count - 1] != literal) {
                sorted[count++] = literal;
            }
        }
        literals = Arrays.copyOf(sorted, count);
        hash = Arrays.hashCode(literals);
    }

    static int code(int dimacs) {
        return 2 * Math.abs(dimacs) + (dimacs < 0 ? 1 : 0);
    }

    static int not(int literal) {
        return literal ^ 1;
    }

    void swap(int i, int j) {
        int literal = literals[i];
        literals[i] = literals[j];
        literals[j] = literal;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Clause that && hash == that.hash && Arrays.equals(sorted(), that.sorted());
    }

    @Override
    public int hashCode() {
        return hash;
    }

    private int[] sorted() {
        int[] sorted = literals.clone();
        Arrays.sort(sorted);
        return sorted;
    }
}
