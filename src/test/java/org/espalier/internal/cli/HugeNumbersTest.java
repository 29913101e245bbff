package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.internal.cli.ReleasedTest.SIX_ITEMS;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers within the stated limits, with a target whose total does not fit 32 bits. */
class HugeNumbersTest {
    // No item has one of the 2,200 types, so they add 2,200,000,000 to each deviation.
    private static final String TARGET = IntStream.range(0, 2200)
            .mapToObj(type -> "t" + type + "=1000000")
            .collect(Collectors.joining(",", "A=1,B=1,", ""));
    private static final String FRONT = "(2200000000, 4), (2200000001, 3.5)";

    @ParameterizedTest
    @ValueSource(strings = {"auto", "catalogue", "assignment"})
    void isSolvedByEachFormulation(String formulation) {
        Outcome solved = run("solve", "--formulation", formulation, "--no-warm-start");
        assertThat(solved.exit()).as(solved.err()).isZero();
        assertThat(solved.out()).contains("Proven and complete front: " + FRONT);
    }

    @Test
    void isProved(@TempDir Path scratch) {
        Outcome certified = run("certify", "--prover", "sat4j", "-o", scratch.resolve("certificate"));
        assertThat(certified.exit()).as(certified.err()).isZero();
        assertThat(certified.out()).contains("Proved: the whole front is " + FRONT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--size ..1e99",
                "--weight 1e-99..1e30",
                "--weight 123456789e99",
                "--require cut<=1e99",
                "--require cut<=-1.5e-99",
                "--weight 123456789012345678901234567891.123456789012345678901234567891e-99..123456789012345678901234567891.123456789012345678901234567891e99"
            })
    void aBoundWithManyDigitsIsSavedSoThatItCanBeReadAgain(String flag, @TempDir Path scratch) {
        String[] words = flag.split(" ", -1);
        Path saved = scratch.resolve("result.json");
        Outcome solved = Outcome.of("solve", SIX_ITEMS, words[0], words[1], "--threads", 1, "-o", saved);
        Outcome shown = Outcome.of("report", saved);
        assertThat(shown.exit()).as(shown.err()).isZero();
        assertThat(shown.out()).isEqualTo(solved.out());
    }

    private static Outcome run(String command, Object... flags) {
        return Outcome.of(Stream.concat(
                        Stream.of(
                                command,
                                SIX_ITEMS,
                                "--target",
                                TARGET,
                                "--clusters",
                                3,
                                "--objectives",
                                "balance,cut",
                                "--threads",
                                1),
                        Stream.of(flags))
                .toArray());
    }
}
