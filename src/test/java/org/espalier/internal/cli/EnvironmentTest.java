package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The release's start script, with a real Java, in environments that are set up wrongly. */
@DisabledOnOs(OS.WINDOWS)
class EnvironmentTest {
    private static final String CERTIFICATE =
            ReleasedTest.RELEASED.resolve("certificate").toAbsolutePath().toString();

    @TempDir
    Path folder;

    private Path work;

    @BeforeEach
    void layOut() throws IOException {
        work = Files.createDirectory(folder.resolve("work"));
        Files.copy(
                Path.of("src/main/dist/bin/espalier"),
                Files.createDirectory(folder.resolve("bin")).resolve("espalier"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Arrays.stream(Child.CLASS_PATH.split(File.pathSeparator))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        Path jar = Files.createDirectory(folder.resolve("lib")).resolve("espalier.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }

    @ParameterizedTest
    @CsvSource({
        "ESPALIER_JAVA_OPTS, -Xmx8gb",
        "JAVA_TOOL_OPTIONS, -Xmx8gb",
        "JDK_JAVA_OPTIONS, --no-such-option",
        "_JAVA_OPTIONS, -Xmx1k"
    })
    void badOptionsAreNoFalseClaim(String variable, String option) throws Exception {
        assertCannotStart(run(Map.of(variable, option), "verify", CERTIFICATE), variable);
    }

    @Test
    void aMissingJarIsNoFalseClaim() throws Exception {
        Files.delete(folder.resolve("lib/espalier.jar"));
        assertCannotStart(run(Map.of(), "verify", CERTIFICATE), "Main");
    }

    @Test
    void anOldJavaIsNoFalseClaim() throws Exception {
        Path home = standIn("11.0.2", "echo 'Unrecognized option: --enable-native-access' >&2; exit 1");
        assertCannotStart(run(Map.of("JAVA_HOME", home.toString()), "verify", CERTIFICATE), "Java 17");
    }

    @Test
    void aFalseClaimStillExitsWithOne() throws Exception {
        Path altered = Fixtures.copy(Path.of(CERTIFICATE), folder.resolve("altered"));
        Files.writeString(altered.resolve("proof.drat"), "");
        Outcome outcome = run(Map.of("ESPALIER_JAVA_OPTS", "-Xmx200m"), "verify", altered.toString());
        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.out()).contains("Refused");
    }

    @Test
    void aPlainStartRunsJavaOnceAndInPlaceOfTheShellSoThatSignalsReachIt() throws Exception {
        Path home = standIn("17.0.15", "echo $PPID >> parents");
        run(Map.of("JAVA_HOME", home.toString()), "verify", CERTIFICATE);
        assertThat(Files.readAllLines(work.resolve("parents")))
                .containsExactly(String.valueOf(ProcessHandle.current().pid()));
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void theNativeLibraryNeverLandsInTheWorkingFolder(boolean hasHome) throws Exception {
        // Java calls the home of a user without an account "?".
        String home = hasHome ? folder.toString() : "?";
        Outcome solved = run(
                Map.of("XDG_CACHE_HOME", "cache", "ESPALIER_JAVA_OPTS", "-Duser.home=" + home),
                "solve",
                ReleasedTest.SIX_ITEMS.toAbsolutePath().toString());
        assertThat(solved.exit()).as("%s", solved).isZero();
        assertThat(work).isEmptyDirectory();
        assertThat(Files.isDirectory(folder.resolve(".cache/espalier"))).isEqualTo(hasHome);
    }

    private static void assertCannotStart(Outcome outcome, String named) {
        assertThat(outcome.exit()).as("%s", outcome).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).hasLineCount(1).contains("cannot start", named);
    }

    private Path standIn(String version, String script) throws IOException {
        Path home = folder.resolve("a java");
        Path java = Files.createDirectories(home.resolve("bin")).resolve("java");
        assertThat(Files.writeString(java, "#!/bin/sh\n" + script).toFile().setExecutable(true))
                .isTrue();
        Files.writeString(home.resolve("release"), "IMPLEMENTOR=\"none\"\nJAVA_VERSION=\"" + version + "\"\n");
        return home;
    }

    private Outcome run(Map<String, String> variables, String command, String argument) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder("sh", "../bin/espalier", command, argument).directory(work.toFile());
        Map<String, String> environment = builder.environment();
        List.of("ESPALIER_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                .forEach(environment::remove);
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.putAll(variables);
        try (Child child = new Child(builder, folder)) {
            return child.outcome();
        }
    }
}
