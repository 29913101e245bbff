package org.espalier.internal.certificate.cnf;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;

/**
 * A formula that is being built, with literals as in DIMACS. A gate defines a new variable in both directions, so it
 * excludes no assignment of the earlier ones. Only the methods named {@code require} do that.
 */
public final class Cnf {
    public static final int TRUE = 1;
    public static final int FALSE = -TRUE;

    private static final int MOST_CLAUSES = 4_000_000;
    private static final int STEPS_BETWEEN_CHECKS = 4096;

    private final List<int[]> clauses = new ArrayList<>();
    private final Budget budget;
    private int variables = TRUE;
    private long steps;

    /** Any method that adds to the formula may throw {@link GaveUpException}. */
    public Cnf(Budget budget) {
        this.budget = budget;
        clauses.add(new int[] {TRUE});
    }

    public int variables() {
        return variables;
    }

    /** Callers must not change the arrays. */
    public List<int[]> clauses() {
        return Collections.unmodifiableList(clauses);
    }

    public int variable() {
        step();
        return ++variables;
    }

    /** The literals for 0 to count - 1, made in that order. */
    public static int[] each(int count, IntUnaryOperator literal) {
        return IntStream.range(0, count).map(literal).toArray();
    }

    /** At least one of the literals holds. */
    public void require(int... literals) {
        int[] clause = simplified(literals);
        if (clause[0] != TRUE) {
            clauses.add(clause);
        }
    }

    public void requireAtMostOne(int... literals) {
        int earlier = FALSE;
        for (int literal : literals) {
            require(-earlier, -literal);
            earlier = or(earlier, literal);
        }
    }

    /** New variables, of which exactly one holds if the condition does, and none otherwise. */
    public int[] requireChoice(int condition, int options) {
        int[] chosen = each(options, option -> condition == FALSE ? FALSE : variable());
        requireAtMostOne(chosen);
        require(with(-condition, chosen));
        for (int option : chosen) {
            require(-option, condition);
        }
        return chosen;
    }

    public int or(int... literals) {
        int[] inputs = simplified(literals);
        if (inputs.length == 1) {
            return inputs[0];
        }
        int gate = variable();
        require(with(-gate, inputs));
        for (int input : inputs) {
            require(-input, gate);
        }
        return gate;
    }

    public int and(int... literals) {
        return -or(each(literals.length, i -> -literals[i]));
    }

    public int xor(int a, int b) {
        return and(or(a, b), -and(a, b));
    }

    /** Whether at least two of the three hold. */
    public int majority(int a, int b, int c) {
        return or(and(a, b), and(a, c), and(b, c));
    }

    /** Whether the literal holds, given the true variables. */
    public static boolean holds(int literal, BitSet assignment) {
        return assignment.get(Math.abs(literal)) == (literal > 0);
    }

    public boolean isSatisfiedBy(BitSet assignment) {
        return clauses.stream()
                .allMatch(clause -> Arrays.stream(clause).anyMatch(literal -> holds(literal, assignment)));
    }

    public void writeDimacs(Writer out) throws IOException {
        out.write("p cnf " + variables + " " + clauses.size() + "\n");
        for (int[] clause : clauses) {
            out.write(line(clause));
        }
    }

    /** A clause as DIMACS and DRAT write it. */
    public static String line(int... clause) {
        StringBuilder line = new StringBuilder();
        for (int literal : clause) {
            line.append(literal).append(' ');
        }
        return line.append("0\n").toString();
    }

    /** The same disjunction in rising order, without repeats; a constant stands alone. */
    private int[] simplified(int[] literals) {
        step();
        int[] sorted = literals.clone();
        Arrays.sort(sorted);
        int[] kept = new int[sorted.length];
        int count = 0;
        for (int literal : sorted) {
            if (literal == TRUE || (literal != FALSE && Arrays.binarySearch(sorted, -literal) >= 0)) {
                return new int[] {TRUE};
            }
            if (literal != FALSE && (count == 0 || kept[count - 1] != literal)) {
                kept[count++] = literal;
            }
        }
        return count == 0 ? new int[] {FALSE} : Arrays.copyOf(kept, count);
    }

    private static int[] with(int literal, int[] others) {
        int[] all = Arrays.copyOf(others, others.length + 1);
        all[others.length] = literal;
        return all;
    }

    private void step() {
        if (clauses.size() > MOST_CLAUSES || variables > MOST_CLAUSES) {
            throw new GaveUpException("the formula would have over " + MOST_CLAUSES + " clauses, too many to refute");
        }
        if (++steps % STEPS_BETWEEN_CHECKS == 0) {
            GaveUpException.ifSpent(budget, "the formula was built");
        }
    }
}
