package org.espalier.internal.exact.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class NativeLibraryTest {
    @Test
    @EnabledOnOs(OS.LINUX)
    void sharesOneCopyWithAProgramThatLoadsOrToolsItself() throws IOException {
        NativeLibrary.load();
        Loader.loadNativeLibraries();
        NativeLibrary.load();
        assertThat(Files.readAllLines(Path.of("/proc/self/maps")).stream()
                        .filter(line -> line.contains("libjniortools"))
                        .map(line -> line.substring(line.indexOf('/')))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void mendsADamagedCache(@TempDir Path home) throws IOException {
        Path library = NativeLibrary.cached(home.resolve("cache")).resolve(System.mapLibraryName("jniortools"));
        long size = Files.size(library);
        Files.writeString(library, "cut short");
        NativeLibrary.cached(home.resolve("cache"));
        assertThat(library).hasSize(size);
    }

    @Test
    void refusesAFolderThatOthersCanWrite(@TempDir Path cache) throws IOException {
        Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThatThrownBy(() -> NativeLibrary.cached(cache))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("by others");
    }

    @Test
    void knowsAWindowsRuntimeThatWouldCrash(@TempDir Path javaHome) throws IOException {
        assertThat(WindowsRuntime.isTooOld(javaHome)).isFalse();
        Path library = Files.createDirectory(javaHome.resolve("bin")).resolve("msvcp140.dll");
        String upToVersion = "4d5a0000" + "bd04effe" + "00000100";
        Files.write(library, HexFormat.of().parseHex(upToVersion + "24000e00"));
        assertThat(WindowsRuntime.isTooOld(javaHome)).as("14.36").isTrue();
        Files.write(library, HexFormat.of().parseHex(upToVersion + "28000e00"));
        assertThat(WindowsRuntime.isTooOld(javaHome)).as("14.40").isFalse();
    }
}
