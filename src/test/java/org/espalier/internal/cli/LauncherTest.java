package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The two shell scripts, with stand-ins for Maven and Java that record how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String MAVEN = """
            echo built >> "$BUILDS"
            echo "output of the build"
            [ ! -e src/main/broken ] || exit 1
            for argument; do case $argument in -Despalier.build=*) out=${argument#*=} ;; esac; done
            mkdir -p "$out/dependency" && : > "$out/espalier-1.jar"
            """;
    private static final String JAVA = """
            for argument; do echo "[$argument]"; done
            exit 3
            """;

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void layOut() throws IOException {
        project = folder.resolve("a project");
        for (String file : List.of("espalier", "pom.xml", "src/main/dist/bin/espalier")) {
            Files.createDirectories(project.resolve(file).getParent());
            Files.copy(Path.of(file), project.resolve(file));
        }
        Path tools = Files.createDirectory(folder.resolve("bin"));
        for (Map.Entry<String, String> tool : Map.of("mvn", MAVEN, "java", JAVA).entrySet()) {
            Path script = Files.writeString(tools.resolve(tool.getKey()), "#!/bin/sh\n" + tool.getValue());
            assertThat(script.toFile().setExecutable(true)).isTrue();
        }
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a project/espalier"));
    }

    @Test
    void passesOnArgumentsAndTheExitCodeAndKeepsTheBuildOffStandardOutput() throws Exception {
        Outcome outcome = run();
        assertThat(outcome.exit()).isEqualTo(3);
        assertThat(outcome.out())
                .endsWith("[solve]\n[two words]\n[*]\n")
                .contains("[-Xmx1g]")
                .doesNotContain("output of");
        assertThat(outcome.err()).contains("output of the build");
    }

    @Test
    void buildsOnlyWhenTheContentsOfTheSourcesChange() throws Exception {
        Path source = Files.writeString(project.resolve("src/main/A.java"), "one");
        run();
        Files.writeString(source, "one");
        assertThat(run().err()).isEmpty();
        Files.writeString(source, "two");
        run();
        Files.delete(source);
        run();
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void twoStartsAtOnceShareOneBuild() throws Exception {
        try (Child first = start();
                Child second = start()) {
            assertThat(List.of(first.outcome().exit(), second.outcome().exit())).containsOnly(3);
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aFailedBuildNeverRunsTheOldProgramOrKeepsTheLock() throws Exception {
        run();
        Path broken = Files.createFile(project.resolve("src/main/broken"));
        Outcome failed = run();
        assertThat(failed.exit()).isEqualTo(70);
        assertThat(failed.out()).isEmpty();
        assertThat(Files.isSymbolicLink(project.resolve("target/launcher/lock")))
                .isFalse();
        Files.delete(broken);
        assertThat(run().exit()).isEqualTo(3);
    }

    @Test
    void aStepOfTheBuildThatFailsIsNoFalseClaim() throws Exception {
        Files.writeString(folder.resolve("bin/mvn"), "#!/bin/sh\n");
        Outcome failed = run();
        assertThat(failed.exit()).isEqualTo(70);
        assertThat(failed.err()).contains("the build failed");
    }

    private int builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds")).size();
    }

    private Outcome run() throws Exception {
        try (Child child = start()) {
            return child.outcome();
        }
    }

    private Child start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "link", "solve", "two words", "*").directory(folder.toFile());
        builder.environment()
                .putAll(Map.of(
                        "PATH",
                        folder.resolve("bin") + ":" + System.getenv("PATH"),
                        "JAVA_HOME",
                        folder.toString(),
                        "BUILDS",
                        folder.resolve("builds").toString(),
                        "ESPALIER_JAVA_OPTS",
                        "-Xss1m -Xmx1g"));
        return new Child(builder, folder);
    }
}
