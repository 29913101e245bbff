package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.internal.cli.Outcome.LEVIN;

import java.nio.file.Path;
import java.util.List;
import org.espalier.Espalier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a whole process shows: its libraries, its signals and its memory. */
class ProcessTest {
    private static final String LARGE = "instances/gabriel-960-abc.json";
    private static final String OR_TOOLS = "com.google.ortools";
    private static final String NATIVE_CP_SAT = "jniortools";

    @TempDir
    Path folder;

    @Test
    void checkLoadsNoSolver() throws Exception {
        Path solution = folder.resolve("solution.json");
        Outcome.of("heuristic", LEVIN, "-o", solution);
        assertThat(loadedBy("check", LEVIN, solution))
                .contains("internal.evaluation.Evaluator")
                .doesNotContain(OR_TOOLS, NATIVE_CP_SAT, "org.chocosolver", "org.sat4j");
    }

    @Test
    void chocoLoadsNoNativeLibrary() throws Exception {
        assertThat(loadedBy("solve", LEVIN, "--no-warm-start", "--solver", "choco"))
                .contains("org.chocosolver")
                .doesNotContain(NATIVE_CP_SAT, "com.sun.jna");
        assertThat(loadedBy("solve", LEVIN, "--no-warm-start")).contains(OR_TOOLS, NATIVE_CP_SAT);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalEndsTheRunWithWhatWasFound() throws Exception {
        Path saved = folder.resolve("saved.json");
        try (Child child = Child.espalier(
                folder, List.of(), "solve", LARGE, "--objectives", "balance,cost", "--json", "-v", "-o", saved)) {
            child.awaitUntil(() -> child.errSoFar().contains(" proven: "));
            child.terminate();
            Outcome outcome = child.outcome();
            assertThat(outcome.exit()).isEqualTo(4);
            assertThat(outcome.json().get("status").text()).isEqualTo("feasible");
            assertThat(Espalier.readResult(saved).points()).isNotEmpty();
        }
    }

    @Test
    void aLackOfMemoryEndsWithTheRemedy() throws Exception {
        try (Child child = Child.espalier(folder, List.of("-Xmx16m"), "generate", "--items", 5_000_000)) {
            Outcome outcome = child.outcome();
            assertThat(outcome.exit()).isEqualTo(4);
            assertThat(outcome.err()).contains("ESPALIER_JAVA_OPTS=-Xmx").hasLineCount(1);
        }
    }

    /** The log of the classes and the native libraries that a successful run loaded. */
    private String loadedBy(Object... arguments) throws Exception {
        try (Child child = Child.espalier(folder, List.of("-Xlog:class+load,library"), arguments)) {
            Outcome outcome = child.outcome();
            assertThat(outcome.exit()).as(outcome.err()).isZero();
            return outcome.out();
        }
    }
}
