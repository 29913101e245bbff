package org.espalier.internal.certificate.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the manual promises of the checker's source. */
class CheckerSourceTest {
    private static final Path CERTIFICATE = Path.of("src/main/java/org/espalier/internal/certificate");

    @ParameterizedTest
    @ValueSource(strings = {"check", "drat"})
    void hasWholeNumbersOnlyAndTheStatedLength(String part) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(CERTIFICATE.resolve(part))) {
            for (Path file : files.toList()) {
                lines.addAll(Files.readAllLines(file));
            }
        }
        assertThat(lines)
                .noneMatch(line -> line.matches(".*(?i:\\bdouble\\b|\\bfloat\\b|ToDouble|average\\(|\\d\\.\\d).*"));
        assertThat(Files.readString(Path.of("docs/certificates.md")))
                .containsPattern("certificate/" + part + "/\\) \\|.*\\| "
                        + String.format(Locale.ROOT, "%,d", (lines.size() + 50) / 100 * 100) + " \\|");
    }
}
