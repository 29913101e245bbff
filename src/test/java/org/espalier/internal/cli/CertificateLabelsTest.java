package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Labels are outside the instance's hash, so nothing that a certificate says may rest on them. */
class CertificateLabelsTest {
    @TempDir
    Path scratch;

    private Path folder;

    @BeforeEach
    void copy() throws IOException {
        folder = Fixtures.copy(ReleasedTest.RELEASED.resolve("certificate"), scratch.resolve("certificate"));
    }

    /** With the labels of a and e exchanged, each of these models still resolves to the one that was proved. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            together | ["e", "f"]  | ["Ash", "f"]
            apart    | ["a", "e"]  | ["Elm", "e"]
            root     | "root": "a" | "root": "Elm"
            from     | "a": "x"    | "Elm": "x"
            """)
    void aModelThatNamesAnItemByLabelIsRefused(String key, String byId, String byLabel) throws Exception {
        edit(text -> exchangeLabels(text).replace(byId, byLabel));
        assertThat(folder.resolve("model.json")).content().contains(key, byLabel);
        Outcome verified = Outcome.of("verify", folder);
        assertThat(verified.exit()).as("%s", verified).isEqualTo(1);
        assertThat(verified.out()).contains("by its label").doesNotContain("Proved");
        assertThat(Outcome.of("report", folder.resolve("result.json")).exit()).isEqualTo(2);
    }

    @Test
    void exchangedLabelsChangeNothingThatIsPrinted() throws Exception {
        Outcome before = Outcome.of("verify", folder);
        edit(CertificateLabelsTest::exchangeLabels);
        assertThat(Outcome.of("verify", folder).out()).contains("Proved").isEqualTo(before.out());
    }

    @Test
    void aMissedSolutionIsPrintedInIds() throws Exception {
        edit(List.of("result.json"), text -> text.replaceFirst("(?s)\\{\\s*\"values\".*?\"root\": 0\\s*},", ""));
        Outcome verified = Outcome.of("verify", folder);
        assertThat(verified.exit()).isEqualTo(1);
        assertThat(verified.out()).contains("Missed", "a, b").doesNotContain("Ash");
    }

    @Test
    void theModelIsPrintedAsItWasProvedWithItsDefaults() throws Exception {
        Outcome before = Outcome.of("verify", folder);
        edit(text -> text.replace("\"clusters\": 3,", ""));
        assertThat(Outcome.of("verify", folder).out()).contains("Proved").isEqualTo(before.out());
    }

    private static String exchangeLabels(String text) {
        return text.replace("Ash", "\0").replace("Elm", "Ash").replace("\0", "Elm");
    }

    private void edit(UnaryOperator<String> change) throws IOException, NoSuchAlgorithmException {
        edit(List.of("instance.json", "model.json", "result.json", "cross-check-choco.json"), change);
    }

    /** Changes the files, and mends their hashes in the manifest. */
    private void edit(List<String> names, UnaryOperator<String> change) throws IOException, NoSuchAlgorithmException {
        Path manifest = folder.resolve("certificate.json");
        for (String name : names) {
            Path file = folder.resolve(name);
            String before = hash(file);
            Files.writeString(file, change.apply(Files.readString(file)));
            Files.writeString(manifest, Files.readString(manifest).replace(before, hash(file)));
        }
    }

    private static String hash(Path file) throws IOException, NoSuchAlgorithmException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    }
}
