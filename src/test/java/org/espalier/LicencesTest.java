package org.espalier;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The release's folder of licences covers what the release holds. */
class LicencesTest {
    private static final Path FOLDER = Path.of("src/main/dist/licences");
    private static final Pattern ONLY_FOR_TESTS =
            Pattern.compile("(junit|assertj|archunit|byte-buddy|opentest4j|apiguardian|slf4j|surefire).*");

    @Test
    void everyLibraryIsListedAndItsOwnNoticeIsThere() throws IOException {
        String index = Files.readString(FOLDER.resolve("README.md"));
        List<Path> jars = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of)
                .filter(jar ->
                        !ONLY_FOR_TESTS.matcher(jar.getFileName().toString()).matches())
                .toList();
        assertThat(jars).isNotEmpty();
        for (Path jar : jars) {
            // In a Maven repository, a jar lies under its artifact's name and its version.
            String name = jar.getParent().getParent().getFileName().toString();
            assertThat(index).contains("`" + name + "`");
            try (JarFile parts = new JarFile(jar.toFile())) {
                for (JarEntry part : Collections.list(parts.entries())) {
                    if (part.getName().startsWith("META-INF/NOTICE")) {
                        assertThat(FOLDER.resolve(name + "-NOTICE.txt"))
                                .hasBinaryContent(parts.getInputStream(part).readAllBytes());
                    }
                }
            }
        }
    }

    @Test
    void theIndexNamesExactlyTheFilesInTheFolder() throws IOException {
        Set<String> named = Pattern.compile("]\\(([^)]+)\\)")
                .matcher(Files.readString(FOLDER.resolve("README.md")))
                .results()
                .map(link -> link.group(1))
                .collect(Collectors.toSet());
        try (Stream<Path> files = Files.list(FOLDER)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> !name.equals("README.md")))
                    .containsExactlyInAnyOrderElementsOf(named);
        }
    }
}
