package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.internal.cli.Outcome.LEVIN;

import java.nio.file.Path;
import org.espalier.Espalier;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands generate and export. */
class InstanceCommandsTest {
    @TempDir
    Path folder;

    @Test
    void theSeedDecidesTheInstance() {
        String first = Outcome.of("generate", "--items", 12, "--seed", 5).out();
        assertThat(Outcome.of("generate", "--items", 12, "--seed", 5).out()).isEqualTo(first);
        assertThat(Outcome.of("generate", "--items", 12, "--seed", 6).out()).isNotEqualTo(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gabriel", "tree", "sparse", "grid"})
    void aPlantedSolutionChecksAsPerfect(String family) {
        Path instance = folder.resolve("instance.graphml");
        Path planted = folder.resolve("planted.csv");
        Outcome.of(
                "generate",
                "--family",
                family,
                "--items",
                24,
                "--types",
                "A=3,B=1",
                "-o",
                instance,
                "--solution",
                planted);
        assertThat(Outcome.of("check", instance, planted, "--target", "A=3,B=1", "--require", "balance<=0")
                        .exit())
                .isZero();
    }

    @Test
    void exportKeepsTheInstance() {
        Outcome outcome = Outcome.of(
                "export",
                LEVIN,
                "-o",
                folder.resolve("a.gml"),
                "-o",
                folder.resolve("a.csv"),
                "-o",
                folder.resolve("a.dzn"));
        String hash = Fixtures.levin().hash();
        assertThat(outcome.exit()).isZero();
        assertThat(Espalier.readInstance(folder.resolve("a.gml"), warning -> {}).hash())
                .isEqualTo(hash);
        assertThat(Espalier.readInstance(folder.resolve("a.csv"), folder.resolve("a-edges.csv"), warning -> {})
                        .hash())
                .isEqualTo(hash);
        assertThat(folder.resolve("a.dzn")).isNotEmptyFile();
    }

    @Test
    void aRefusedExportWritesNothing() {
        Outcome outcome = Outcome.of(
                "export", LEVIN, "--objectives", "hubs", "-o", folder.resolve("a.gml"), "-o", folder.resolve("a.dzn"));
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }
}
