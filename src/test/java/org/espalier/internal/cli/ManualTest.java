package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/**
 * Runs what the manual shows. Each line of an {@code sh} block must exit 0, and a {@code java} block must compile and
 * run. A {@code text} block after either is what it prints, where "..." stands for anything.
 */
@DisabledOnOs(OS.WINDOWS)
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```$");
    private static final Pattern LINK = Pattern.compile("]\\(([^):#]+)(#[^)]*)?\\)");

    @TempDir
    Path project;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/tutorial.md",
                "docs/tutorial-map.md",
                "docs/batch.md",
                "docs/api.md",
                "docs/sensors.md",
                "docs/feeders.md",
                "docs/islands.md"
            })
    void theExamplesPrintWhatThePageShows(String page) throws Exception {
        layOutProject();
        String printed = "";
        int compared = 0;
        for (Matcher block = BLOCK.matcher(Files.readString(Path.of(page))); block.find(); ) {
            switch (block.group(1)) {
                case "sh" -> printed = runLines(block.group(2));
                case "java" -> printed = runJava(block.group(2));
                case "text" -> {
                    assertThat(printed).containsPattern(shown(block.group(2)));
                    compared++;
                }
                default -> {}
            }
        }
        assertThat(compared).isPositive();
    }

    @Test
    void theReferenceNamesEveryCommandAndFlag() throws IOException {
        String reference = Files.readString(Path.of("docs/commands.md"));
        for (CommandLine command : Commands.all().getSubcommands().values()) {
            assertThat(reference).contains("`" + command.getCommandName());
            command.getCommandSpec()
                    .options()
                    .forEach(flag -> assertThat(reference).containsPattern("[` ]" + flag.longestName() + "[` ]"));
        }
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(docs, Stream.of(Path.of("README.md")))
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
                    assertThat(page.resolveSibling(link.group(1)))
                            .as("a link in %s", page)
                            .exists();
                }
            }
        }
    }

    /** A scratch copy of the project's root, whose ./espalier runs the classes under test. */
    private void layOutProject() throws IOException {
        for (String folder : List.of("instances", "models", "docs")) {
            Files.createSymbolicLink(project.resolve(folder), Path.of(folder).toAbsolutePath());
        }
        Path launcher = Files.writeString(
                project.resolve("espalier"),
                "#!/bin/sh\nexec \"$TEST_JAVA\" " + String.join(" ", Child.QUICK_START) + " " + Main.class.getName()
                        + " \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    private String runLines(String block) throws Exception {
        StringBuilder printed = new StringBuilder();
        for (String line : block.replace("\\\n", " ").lines().toList()) {
            boolean lacksTool = line.startsWith("parallel ") && !installed("parallel");
            if (!line.startsWith("mvn ") && !lacksTool) {
                printed.append(run(List.of("sh", "-c", line)));
            }
        }
        return printed.toString();
    }

    private String runJava(String statements) throws Exception {
        Path source = Files.writeString(project.resolve("Example.java"), """
                import java.nio.file.*;
                import java.time.*;
                import java.util.*;
                import java.util.concurrent.atomic.*;
                import org.espalier.*;
                import org.espalier.problem.*;
                import org.jgrapht.*;
                import org.jgrapht.graph.*;
                class Example { public static void main(String[] arguments) {
                """ + statements + "}}");
        List<String> command = new ArrayList<>(List.of(Child.JAVA));
        command.addAll(Child.QUICK_START);
        command.add(source.toString());
        return run(command);
    }

    private String run(List<String> command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
        builder.environment().put("TEST_JAVA", Child.JAVA);
        builder.environment().put("CLASSPATH", Child.CLASS_PATH);
        try (Child child = new Child(builder, project)) {
            Outcome outcome = child.outcome();
            assertThat(outcome.exit()).as("%s wrote %s", command, outcome).isZero();
            return outcome.out();
        }
    }

    private static Pattern shown(String text) {
        List<String> parts = Arrays.stream(text.strip().split("\\s*\\.\\.\\.\\s*", -1))
                .map(Pattern::quote)
                .toList();
        return Pattern.compile(String.join(".*?", parts), Pattern.DOTALL);
    }

    private static boolean installed(String tool) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
    }
}
