package org.espalier.internal.certificate.drat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DratCheckerTest {
    private static final int VARIABLES = 5;
    private static final List<int[]> ALL_FOUR = clauses("1 2, 1 -2, -1 2, -1 -2");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 0\n0\n",
                "c a comment\r\n1 1 0\r\n0",
                "1 -1 0 1 0 d 2 1 0 0",
                "d 3 4 0\n1 0\n0\n",
                "1 2 0\nd 1 2 0\n1 0\n0\n",
                "1 0\nd 1 0\n0\n",
                // A fresh variable may have any number.
                "2147483647 0\n-2147483647 1 0\n0\n"
            })
    void acceptsARefutation(String proof) throws IOException, BadProofException {
        assertThat(check(ALL_FOUR, proof)).isPositive();
    }

    @Test
    void acceptsADefinitionByRat() throws IOException, BadProofException {
        assertThat(check(ALL_FOUR, "-9 3 0\n-9 4 0\n9 -3 -4 0\n1 0\n0\n")).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    ''                         | ends before the empty clause
                    1 0                        | ends before the empty clause
                    1 0 2                      | ends inside a clause
                    0                          | does not follow
                    d 1 2 0 d -1 2 0 1 0 0     | does not follow
                    9 0 -9 0 0                 | does not follow
                    2147483648 0 0             | too large
                    -99999999999999999999 0 0  | too large
                    1 -0 0                     | not a literal
                    1 0x 0                     | not a literal
                    1 - 0                      | not a literal
                    a1 0                       | not a literal
                    """)
    void refuses(String proof, String cause) {
        assertThatThrownBy(() -> check(ALL_FOUR, proof))
                .isInstanceOf(BadProofException.class)
                .hasMessageContaining(cause);
    }

    /** With the clause gone, -2 would be RAT, while the forced literal 2 would still refute it. */
    @ParameterizedTest
    @ValueSource(strings = {"d -1 2 0\n-2 0\n0\n", "d 1 0\n-1 0\n0\n"})
    void deletingTheReasonOfAForcedLiteralProvesNothing(String proof) {
        assertThatThrownBy(() -> check(clauses("1, -1 2"), proof)).isInstanceOf(BadProofException.class);
    }

    /** Each proof is grown at random from every step that the checker takes, fresh variables and deletions too. */
    @Test
    void neverRefutesASatisfiableFormula() throws IOException {
        int refuted = 0;
        for (long seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<int[]> formula = IntStream.range(0, random.nextInt(4, 22))
                    .mapToObj(i -> clause(random, VARIABLES, random.nextInt(12) == 0 ? 1 : random.nextInt(2, 4)))
                    .toList();
            List<int[]> known = new ArrayList<>(formula);
            String proof = "";
            for (int step = 0; step < 40; step++) {
                int[] lemma = clause(random, VARIABLES + 2, random.nextInt(1, 3));
                if (random.nextInt(5) == 0) {
                    proof += "d " + Cnf.line(known.get(random.nextInt(known.size())));
                } else if (outcome(formula, proof + Cnf.line(lemma)).contains("ends before")) {
                    proof += Cnf.line(lemma);
                    known.add(lemma);
                }
            }
            if (outcome(formula, proof + "0\n").isEmpty()) {
                assertThat(isSatisfiable(formula)).as("seed %d", seed).isFalse();
                refuted++;
            }
        }
        assertThat(refuted).isBetween(20, 380);
    }

    @Test
    void stopsWithTheBudget() {
        assertThatThrownBy(() -> check(ALL_FOUR, "1 0 0", Budget.unlimited().atMost(Duration.ZERO)))
                .isInstanceOf(GaveUpException.class);
    }

    private static int[] clause(SplittableRandom random, int variables, int size) {
        return Cnf.each(size, i -> random.nextInt(1, variables + 1) * (random.nextBoolean() ? 1 : -1));
    }

    private static boolean isSatisfiable(List<int[]> formula) {
        return IntStream.range(0, 2 << VARIABLES)
                .anyMatch(bits -> formula.stream()
                        .allMatch(clause -> Arrays.stream(clause)
                                .anyMatch(literal -> ((bits >> Math.abs(literal)) & 1) == (literal > 0 ? 1 : 0))));
    }

    private static String outcome(List<int[]> formula, String proof) throws IOException {
        try {
            check(formula, proof);
            return "";
        } catch (BadProofException e) {
            return e.getMessage();
        }
    }

    private static long check(List<int[]> formula, String proof) throws IOException, BadProofException {
        return check(formula, proof, Budget.unlimited());
    }

    private static long check(List<int[]> formula, String proof, Budget budget) throws IOException, BadProofException {
        return DratChecker.check(
                VARIABLES, formula, new ByteArrayInputStream(proof.getBytes(StandardCharsets.UTF_8)), budget);
    }

    private static List<int[]> clauses(String text) {
        return Arrays.stream(text.split(", ", -1))
                .map(clause -> Arrays.stream(clause.split(" ", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toList();
    }
}
