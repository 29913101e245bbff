package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.internal.cli.Outcome.LEVIN;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.espalier.Espalier;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsTheModelTheClustersAndTheProvenFront() {
        Outcome outcome = Outcome.of("solve", LEVIN, "--quiet");
        assertThat(outcome.exit()).isZero();
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out())
                .contains("target      1=1,2=1,3=1", "clusters    6", "Point 2: balance 2, degree:3 0; proven")
                .contains("Proven and complete front: (1, 2), (2, 0)")
                .doesNotContain("\033");
    }

    @Test
    void savesEveryFormatAndPrintsOnlyJson() throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("solve", LEVIN, "--json"));
        Map<String, String> marks = Map.of(
                "json",
                "\"optimal\"",
                "csv",
                "a19",
                "graphml",
                "<graphml",
                "dot",
                "graph",
                "svg",
                "<svg",
                "html",
                "<html");
        marks.keySet().forEach(extension -> arguments.addAll(List.of("-o", folder.resolve("front." + extension))));
        Outcome outcome = Outcome.of(arguments.toArray());
        assertThat(outcome.json().get("status").text()).isEqualTo("optimal");
        marks.forEach((extension, mark) -> assertThat(folder.resolve("front." + extension))
                .content(StandardCharsets.UTF_8)
                .contains(mark));
        assertThat(Files.readString(folder.resolve("front.json"))).isEqualTo(outcome.out());
    }

    @Test
    void aFlagOverridesTheModelFileAndGroupsAreRepeated() throws IOException {
        Path model =
                Files.writeString(folder.resolve("model.json"), "{\"clusters\": 3, \"objectives\": [\"cut-edges\"]}");
        Outcome outcome = Outcome.of(
                "solve", LEVIN, "--model", model, "--clusters", 4, "--together", "a1,a2", "--together", "a5,a9");
        assertThat(outcome.out())
                .contains("clusters    4", "together    a1,a2", "together    a5,a9", "Proven optimum: (3)");
    }

    @Test
    void anInfeasibleModelExitsThreeWithItsReason() {
        Outcome outcome = Outcome.of(
                "solve", LEVIN, "--size", "..3", "-o", folder.resolve("none.json"), "-o", folder.resolve("none.svg"));
        assertThat(outcome.exit()).isEqualTo(3);
        assertThat(outcome.out()).contains("Infeasible").containsPattern("Reason: .*19");
        assertThat(Espalier.readResult(folder.resolve("none.json")).points()).isEmpty();
    }

    @Test
    void aCancelledRunKeepsTheUsersStartAndExitsFour() {
        Path start = folder.resolve("start.csv");
        Path saved = folder.resolve("saved.json");
        Outcome.of("heuristic", LEVIN, "--strategy", "span-leaf", "-o", start);
        Outcome outcome =
                Outcome.cancelledWhen(() -> true, "solve", LEVIN, "--start", start, "--no-warm-start", "-o", saved);
        assertThat(outcome.exit()).isEqualTo(4);
        assertThat(outcome.out()).contains("not proven", "Reason: ");
        assertThat(Fixtures.show(Espalier.readResult(saved).points())).isEqualTo("(2, 0)");
    }

    @Test
    void noInputIsOverwritten() throws IOException {
        Path instance = Files.copy(Path.of(LEVIN), folder.resolve("instance.json"));
        Path earlier = Files.writeString(folder.resolve("earlier.csv"), "item,cluster\na1,x\n");
        Path model = Files.writeString(folder.resolve("model.json"), "{\"from\": \"earlier.csv\"}");
        for (Path input : List.of(instance, earlier, model)) {
            String before = Files.readString(input);
            Outcome outcome = Outcome.of("solve", instance, "--model", model, "-o", input);
            assertThat(outcome.err()).contains("would overwrite the input");
            assertThat(Files.readString(input)).isEqualTo(before);
        }
        assertThat(Outcome.of("solve", instance, "--from", earlier, "-o", earlier)
                        .err())
                .contains("would overwrite the input");
    }

    @Test
    void oneOutputThatFailsDoesNotCostTheOthers() {
        Outcome outcome = Outcome.of(
                "solve", LEVIN, "--point", 9, "-o", folder.resolve("figure.svg"), "-o", folder.resolve("front.json"));
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("no point 9");
        assertThat(outcome.out()).contains("(1, 2), (2, 0)");
        assertThat(folder.resolve("front.json")).isNotEmptyFile();
    }
}
