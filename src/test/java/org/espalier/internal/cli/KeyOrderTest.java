package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.internal.cli.ReleasedTest.FRONT;
import static org.espalier.internal.cli.ReleasedTest.MODEL;
import static org.espalier.internal.cli.ReleasedTest.RELEASED;
import static org.espalier.internal.cli.ReleasedTest.RESULT;
import static org.espalier.internal.cli.ReleasedTest.SIX_ITEMS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.Espalier;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.Value;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tools such as jq may sort the keys of a JSON file. That must change no meaning. */
class KeyOrderTest {
    @TempDir
    Path scratch;

    @Test
    void aSortedResultIsReportedAndCertifiedInTheModelsOrder() throws IOException {
        Path result = sort(RESULT, scratch.resolve("sorted.json"));
        assertThat(Outcome.of("report", result).out())
                .isEqualTo(Outcome.of("report", RESULT).out());
        Path folder = scratch.resolve("certificate");
        assertThat(Outcome.of("certify", SIX_ITEMS, "--result", result, "-o", folder, "--threads", 1)
                        .out())
                .contains(FRONT);
        assertThat(Outcome.of("verify", folder).out()).contains(FRONT);
    }

    @Test
    void sortedBoundsAreReadInTheModelsOrder() throws IOException {
        Path stopped = RELEASED.resolve("stopped.json");
        assertThat(Espalier.readResult(sort(stopped, scratch.resolve("sorted.json")))
                        .bounds())
                .hasToString(Espalier.readResult(stopped).bounds().toString());
    }

    @Test
    void aValueUnderTwoSpellingsIsRefusedSinceTheLastWouldWin() throws IOException {
        Path twice = Files.writeString(
                scratch.resolve("twice.json"),
                Files.readString(RESULT).replace("{\"wiring\": 3.5,", "{\"Wiring\": 1, \"wiring\": 3.5,"));
        Outcome outcome = Outcome.of("report", twice);
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("twice.json", "'wiring' is given twice");
    }

    @Test
    void aBatchReadsItsSortedResults() throws IOException {
        Path study = Fixtures.copy(RELEASED.resolve("batch"), scratch.resolve("study"));
        try (Stream<Path> files = Files.list(study.resolve("results"))) {
            for (Path file : files.toList()) {
                sort(file, file);
            }
        }
        assertThat(Outcome.of("batch", SIX_ITEMS, "--model", MODEL, "-o", study, "--merge")
                        .out())
                .contains(FRONT);
    }

    @Test
    void aBatchKnowsItsWorkAfterTheModelIsSorted() throws IOException {
        Path model = Files.copy(MODEL, scratch.resolve("model.json"));
        Path study = scratch.resolve("study");
        Outcome.of("batch", SIX_ITEMS, "--model", model, "-o", study, "--threads", 1);
        sort(model, model);
        assertThat(Outcome.of("batch", SIX_ITEMS, "--model", model, "-o", study, "--merge")
                        .out())
                .contains("1 job: 1 optimal");
    }

    @Test
    void aBatchKnowsItsWorkAfterTheEarlierSolutionIsSorted() throws IOException {
        Path earlier = earlier();
        Path study = scratch.resolve("study");
        Outcome.of("batch", SIX_ITEMS, "--model", MODEL, "--from", earlier, "-o", study, "--threads", 1);
        sort(earlier, earlier);
        assertThat(Outcome.of("batch", SIX_ITEMS, "--model", MODEL, "--from", earlier, "-o", study, "--merge")
                        .out())
                .contains("1 job: 1 optimal");
    }

    @Test
    void aFalseValueIsFoundAfterTheEarlierSolutionIsSorted() throws IOException {
        Path earlier = earlier();
        Path result = scratch.resolve("result.json");
        Outcome.of("solve", SIX_ITEMS, "--model", MODEL, "--from", earlier, "-o", result, "--threads", 1);
        Files.writeString(result, Files.readString(result).replace("\"wiring\": 3.5", "\"wiring\": 1"));
        sort(earlier, earlier);
        Outcome checked = Outcome.of("check", SIX_ITEMS, result, "--model", MODEL, "--from", earlier);
        assertThat(checked.exit()).as("%s", checked).isEqualTo(1);
        Outcome certified = Outcome.of(
                "certify",
                SIX_ITEMS,
                "--result",
                result,
                "--model",
                MODEL,
                "--from",
                earlier,
                "-o",
                scratch.resolve("c"));
        assertThat(certified.exit()).as("%s", certified).isEqualTo(1);
    }

    private Path earlier() throws IOException {
        return Files.writeString(
                scratch.resolve("earlier.json"), "{\"f\": 3, \"e\": 3, \"d\": 2, \"c\": 2, \"b\": 1, \"a\": 1}");
    }

    private static Path sort(Path from, Path to) throws IOException {
        return Files.writeString(to, sorted(Json.read(from)));
    }

    private static String sorted(Value value) {
        if (value.is(Value.Kind.OBJECT)) {
            Map<String, Value> fields = new TreeMap<>(value.fields());
            return fields.entrySet().stream()
                    .map(field -> '"' + field.getKey() + "\": " + sorted(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value.is(Value.Kind.LIST)) {
            return "[" + String.join(", ", value.list(KeyOrderTest::sorted)) + "]";
        }
        return value.is(Value.Kind.TEXT) ? '"' + value.spelling() + '"' : value.spelling();
    }
}
