package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.espalier.Espalier;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Release 0.1.0 wrote these files. They are never written again: a failure here is a broken promise to its users. */
class ReleasedTest {
    static final Path RELEASED = Path.of("src/test/resources/released");
    static final Path SIX_ITEMS = RELEASED.resolve("instance.json");
    static final Path MODEL = RELEASED.resolve("model.json");
    static final Path RESULT = RELEASED.resolve("result.json");
    static final String FRONT = "(3.5, 2, 0), (5.5, 1, 1), (8.5, 0, 2)";

    @TempDir
    Path scratch;

    @Test
    void theModelGivesTheSameFrontAndHashAndAResultWithEveryField() {
        Outcome solved = Outcome.of("solve", SIX_ITEMS, "--model", MODEL, "--threads", 1, "--json");
        assertThat(solved.exit()).as("%s", solved).isZero();
        Value saved = Json.read(RESULT);
        assertThat(fields("", solved.json())).containsAll(fields("", saved).toList());
        assertThat(solved.json().get("instanceHash").text())
                .isEqualTo(saved.get("instanceHash").text());
        assertThat(solved.json().get("points").list(ReleasedTest::values))
                .isEqualTo(saved.get("points").list(ReleasedTest::values));
    }

    @Test
    void theResultOpens() {
        Outcome shown = Outcome.of("report", RESULT);
        assertThat(shown.exit()).as("%s", shown).isZero();
        assertThat(shown.out()).contains("Proven and complete front: " + FRONT);
        assertThat(Espalier.readResult(RESULT).model()).isEqualTo(ModelFiles.read(MODEL));
    }

    @Test
    void theTableHoldsTheSameSolutionsAndKeepsItsColumns() throws IOException {
        Path table = RELEASED.resolve("result.csv");
        Outcome checked = Outcome.of("check", SIX_ITEMS, table, "--model", MODEL);
        assertThat(checked.exit()).as("%s", checked).isZero();
        assertThat(checked.out())
                .isEqualTo(Outcome.of("check", SIX_ITEMS, RESULT).out());
        Outcome.of("report", RESULT, "-o", scratch.resolve("again.csv"));
        assertThat(columns(scratch.resolve("again.csv"))).containsSubsequence(columns(table));
    }

    @Test
    void theStoppedResultKeepsItsBounds() {
        Result stopped = Espalier.readResult(RELEASED.resolve("stopped.json"));
        assertThat(stopped.status()).isEqualTo(Status.FEASIBLE);
        assertThat(stopped.points()).isNotEmpty().noneMatch(Point::proven);
        assertThat(stopped.bounds()).hasToString("[{cut=19, balance=0}]");
    }

    @Test
    void theBatchIsTakenAsDone() throws IOException {
        Path study = Fixtures.copy(RELEASED.resolve("batch"), scratch.resolve("study"));
        Outcome resumed = Outcome.of(
                "batch", SIX_ITEMS, "--model", MODEL, "--model", RELEASED.resolve("layers.json"), "-o", study);
        assertThat(resumed.exit()).as("%s", resumed).isZero();
        assertThat(resumed.out()).contains(FRONT, "(8.5, 2)");
        assertThat(resumed.err().lines().filter(line -> line.endsWith("from an earlier run")))
                .hasSize(2);
        assertThat(columns(study.resolve("results.csv")))
                .containsSubsequence(columns(RELEASED.resolve("batch/results.csv")));
    }

    @Test
    void theCertificateIsStillProved() {
        Outcome verified = Outcome.of("verify", RELEASED.resolve("certificate"), "--level", "proved");
        assertThat(verified.exit()).as("%s", verified).isZero();
        assertThat(verified.out()).contains("Proved: the whole front is " + FRONT);
    }

    @Test
    void noPublicSignatureIsLost() throws IOException, ReflectiveOperationException {
        List<String> released = Files.readAllLines(RELEASED.resolve("signatures.txt"));
        Set<String> present = new HashSet<>();
        for (String line : released) {
            present.addAll(PublicSurface.signatures(line.substring(0, line.indexOf(' '))));
        }
        assertThat(released)
                .isNotEmpty()
                .filteredOn(line -> !present.contains(line))
                .isEmpty();
    }

    @Test
    void noCommandOrFlagIsLost() throws IOException {
        Set<String> present = PublicSurface.flags();
        assertThat(Files.readAllLines(RELEASED.resolve("flags.txt")))
                .isNotEmpty()
                .filteredOn(line -> !present.contains(line))
                .isEmpty();
    }

    private static List<String> columns(Path table) throws IOException {
        return List.of(Files.readAllLines(table).get(0).split(","));
    }

    private static List<String> values(Value point) {
        return point.get("values").fields().entrySet().stream()
                .map(value -> value.getKey() + "=" + value.getValue().spelling())
                .toList();
    }

    /** The path to each field. All elements of a list share one. */
    private static Stream<String> fields(String path, Value value) {
        if (value.is(Value.Kind.OBJECT)) {
            return value.fields().entrySet().stream()
                    .flatMap(field -> fields(path + "/" + field.getKey(), field.getValue()));
        }
        return value.is(Value.Kind.LIST)
                ? Stream.concat(Stream.of(path), value.list().stream().flatMap(element -> fields(path, element)))
                : Stream.of(path);
    }
}
