package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Positions and other attributes are outside the instance's hash, and must still never get a stale answer. */
class DataHashTest {
    private static final String PATH = """
            {"nodes": [{"id": "a", "area": 1, "x": 0, "y": 0}, {"id": "b", "area": 1, "x": 1, "y": 0},
                       {"id": "c", "area": 2, "x": 2, "y": 0}, {"id": "d", "area": 1, "x": 3, "y": 0}],
             "edges": [["a", "b", 1], ["b", "c", 5], ["c", "d", 2]]}
            """;

    @TempDir
    Path folder;

    /** A model, an edit of the data that it reads, and the optimum before and after. */
    static List<Arguments> edits() {
        return List.of(
                Arguments.of("--totals=area=..4 --objectives=links", "\"area\": 2", "\"area\": 3", 1, 5),
                Arguments.of("--metric=straight:0 --objectives=inertia", "\"x\": 1", "\"x\": 7", 2, 17));
    }

    @ParameterizedTest
    @MethodSource("edits")
    void batchSolvesAnEditedInstanceAgain(String model, String old, String edited, int before, int after)
            throws IOException {
        Path study = folder.resolve("study");
        assertThat(run("batch", write(PATH), model, "-o", study).exit()).isZero();
        assertThat(Files.readString(study.resolve("results.csv"))).contains(",optimal,1,true," + before + ",");
        assertThat(run("batch", write(PATH), model, "-o", study).err()).contains("from an earlier run");
        assertThat(run("batch", write(PATH.replace(old, edited)), model, "-o", study)
                        .err())
                .doesNotContain("from an earlier run");
        assertThat(Files.readString(study.resolve("results.csv"))).contains(",optimal,1,true," + after + ",");
    }

    @ParameterizedTest
    @MethodSource("edits")
    void aSavedResultStandsOnlyForItsOwnData(String model, String old, String edited) throws IOException {
        Path saved = folder.resolve("r.json");
        assertThat(run("solve", write(PATH), model, "-o", saved).exit()).isZero();
        assertThat(run("gap", write(PATH), model, "--front", saved).exit()).isZero();
        Path changed = write(PATH.replace(old, edited));
        assertRefused(run("gap", changed, model, "--front", saved), "other positions or attributes");
        assertThat(run("check", changed, model, saved).err()).contains("its values are not compared");
        String text = Files.readString(saved);
        for (String altered : List.of(text.replace(old, edited), text.replace("dataHash", "other"))) {
            assertRefused(Outcome.of("report", Files.writeString(saved, altered)), "do not match their hash");
        }
    }

    @Test
    void dataThatTheModelDoesNotReadChangesNothing() throws IOException {
        Path study = folder.resolve("study");
        run("batch", write(PATH), "--totals=area=..4", "-o", study);
        assertThat(run("batch", write(PATH.replace("\"x\": 1", "\"x\": 7")), "--totals=area=..4", "-o", study)
                        .err())
                .contains("from an earlier run");
        assertThat(run("solve", write(PATH), "--json").json().find("dataHash")).isEmpty();
    }

    @Test
    void anAttributeIsReadInTheFilesOwnSpelling() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "id;Area (km2)\na;1.234\nb;0,5\n");
        assertThat(run("solve", table, "--connect=complete --totals=area=..1234")
                        .out())
                .contains("Area (km2)=..1234", " 1234  a", " 0.5  b");
        Files.writeString(table, "id;area\na;1.234\nb;5\n");
        assertRefused(run("solve", table, "--connect=complete --totals=area=..9"), "line 2", "--decimal");
        assertThat(run("solve", table, "--connect=complete").exit()).isZero();
    }

    @Test
    void degreesThatAreNoPlaceOnEarthAreNotMeasuredAsAPlane() throws IOException {
        Path graph = write(PATH.replace("\"x\"", "\"lon\"").replace("\"y\": 0", "\"lat\": 120"));
        assertRefused(run("solve", graph, "--metric=straight:1 --objectives=distance"), "no place on Earth");
    }

    private static void assertRefused(Outcome outcome, String... words) {
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains(words);
    }

    private static Outcome run(String command, Path instance, String flags, Object... more) {
        return Outcome.of(Stream.of(new Object[] {command, instance, "--clusters=2"}, flags.split(" ", -1), more)
                .flatMap(Arrays::stream)
                .toArray());
    }

    private Path write(String graph) throws IOException {
        return Files.writeString(folder.resolve("g.json"), graph);
    }
}
