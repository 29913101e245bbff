package org.espalier.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Outputs are checked early, and harm nothing. */
class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void theCheckLeavesNothingAndTheWriteOnlyTheFile() {
        OutputFile output = OutputFile.check(folder.resolve("r.json"), List.of());
        assertThat(folder).isEmptyDirectory();
        output.write("first");
        output.write("second");
        assertThat(folder.toFile().list()).containsExactly("r.json");
        assertThat(output.path()).hasContent("second");
    }

    @Test
    void anInputIsProtectedUnderEveryName() throws IOException {
        Path input = Samples.file(folder, "in.json", "data");
        for (Path name : List.of(
                folder.resolve("./in.json"),
                Files.createSymbolicLink(folder.resolve("soft.json"), input),
                Files.createLink(folder.resolve("hard.json"), input))) {
            assertThatThrownBy(() -> OutputFile.check(name, List.of(input)))
                    .hasMessageContaining("would overwrite the input");
        }
    }

    @Test
    void theSecondFileOfAnExportIsCheckedBeforeTheFirstIsWritten() {
        Path input = Samples.file(folder, "g-edges.csv", "a,b");
        assertThatThrownBy(() -> InstanceFiles.write(Fixtures.levin(), folder.resolve("g.csv"), null, List.of(input)))
                .hasMessageContaining("would overwrite the input");
        assertThat(folder.toFile().list()).containsExactly("g-edges.csv");
    }

    @Test
    void anUnwritablePathIsFoundByTheCheck() {
        assertThatThrownBy(() -> OutputFile.check(folder.resolve("none/r.json"), List.of()))
                .hasMessageContaining("its folder does not exist");
        assertThatThrownBy(() -> OutputFile.check(folder, List.of())).hasMessageContaining("this is a folder");
        assertThatThrownBy(() -> OutputFile.check(folder.resolve("r".repeat(300)), List.of()))
                .hasMessageContaining("cannot write the file");
    }

    @Test
    void aLinkAndThePermissionsSurviveAWrite() throws IOException {
        Path real = Files.setPosixFilePermissions(
                Samples.file(folder, "real.json", "old"), PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), real);
        OutputFile.check(link, List.of()).write("new");
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
    }
}
