package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.internal.cli.Outcome.LEVIN;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.espalier.internal.io.syntax.Value;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands heuristic, check, gap and report. */
class ScoringCommandsTest {
    @TempDir
    static Path folder;

    private static Path front;

    @BeforeAll
    static void solveOnce() {
        front = folder.resolve("front.json");
        assertThat(Outcome.of("solve", LEVIN, "-o", front).exit()).isZero();
    }

    @Test
    void aHeuristicIsExplainedAndNeverProven() {
        Outcome text = Outcome.of("heuristic", LEVIN, "--strategy", "span-leaf", "--explain");
        assertThat(text.exit()).isZero();
        assertThat(text.out()).containsSubsequence("a14", "a19", "Model for", "balance 2, degree:3 0; not proven");
        Outcome json = Outcome.of("heuristic", LEVIN, "--strategy", "span-leaf", "--explain", "--json");
        assertThat(json.json().get("status").text()).isEqualTo("feasible");
        assertThat(json.err()).contains("a14");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "gap"})
    void aSavedWorkbookServesAsASolution(String command) {
        Path workbook = folder.resolve(command + ".xlsx");
        assertThat(Outcome.of("report", front, "-o", workbook).exit()).isZero();
        Outcome outcome = Outcome.of(command, LEVIN, workbook);
        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(outcome.out()).contains("degree:3");
    }

    @Test
    void aHeuristicThatFindsNothingDoesNotClaimInfeasibility() {
        Outcome outcome = Outcome.of("heuristic", LEVIN, "--require", "balance<=0");
        assertThat(outcome.exit()).isEqualTo(4);
        assertThat(outcome.out()).contains("Unknown: no solution was found");
    }

    @Test
    void checkNamesThePiecesOfABrokenCluster() throws IOException {
        Path parts = Files.writeString(folder.resolve("broken.part"), "0\n" + "1\n".repeat(17) + "0\n");
        Outcome outcome = Outcome.of("check", LEVIN, parts, "--clusters", 2);
        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.out()).contains("fails the check").containsPattern("Broken: .*a1\\b.*a19");
    }

    @Test
    void checkChoosesATreeAndScoresIt() throws IOException {
        Path parts = Files.writeString(folder.resolve("good.part"), "0\n".repeat(18) + "1\n");
        Outcome outcome = Outcome.of("check", LEVIN, parts, "--clusters", 2, "--json");
        Value point = outcome.json().get("points").list().get(0);
        assertThat(outcome.exit()).isZero();
        assertThat(point.get("scores").get("links").decimal()).isEqualByComparingTo("2");
        assertThat(point.get("notes").list()).isNotEmpty();
    }

    @Test
    void checkTakesTheSavedModelUnlessFlagsGiveAnother() {
        Path saved = folder.resolve("four.json");
        Outcome.of("heuristic", LEVIN, "--clusters", 4, "--strategy", "direct", "-o", saved);
        assertThat(Outcome.of("check", LEVIN, saved).exit()).isZero();
        assertThat(Outcome.of("check", LEVIN, saved, "--clusters", 6).exit()).isEqualTo(1);
        Outcome rescored = Outcome.of("check", LEVIN, saved, "--clusters", 4, "--target", "1=9");
        assertThat(rescored.exit()).isZero();
        assertThat(rescored.err()).contains("values are not compared");
    }

    @Test
    void aChangedValueFailsTheCheckAndIsNeverReported() throws IOException {
        Path altered = Files.writeString(
                folder.resolve("altered.json"), Files.readString(front).replace("\"degree:3\": 2", "\"degree:3\": 1"));
        Outcome checked = Outcome.of("check", LEVIN, altered);
        assertThat(checked.exit()).isEqualTo(1);
        assertThat(checked.out()).contains("the file gives degree:3 1, and the solution scores 2");
        Outcome reported = Outcome.of("report", altered);
        assertThat(reported.exit()).isEqualTo(2);
        assertThat(reported.err()).contains("altered.json", "point 1 does not hold");
    }

    @Test
    void aBeatenPointIsNeverReportedAsProven() throws IOException {
        String found = Outcome.of("heuristic", LEVIN, "--json").out();
        Path altered = Files.writeString(
                folder.resolve("beaten.json"), found.replace("\"proven\": false", "\"proven\": true"));
        Outcome outcome = Outcome.of("report", altered);
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("is marked as proven, but another point is better");
    }

    @Test
    void reportSaysWhatItTakesOnTrustAndWhatItCannotRead() {
        Path table = folder.resolve("table.csv");
        assertThat(Outcome.of("report", front, "-o", table).err()).contains("is the claim of " + front);
        assertThat(Outcome.of("report", table).err()).contains("table.csv: this is no whole result");
    }

    @Test
    void whatCheckPrintsIsASolutionFile() throws IOException {
        Path checked = Files.writeString(
                folder.resolve("checked.json"),
                Outcome.of("check", LEVIN, front, "--json").out());
        assertThat(Outcome.of("check", LEVIN, checked).exit()).isZero();
    }

    @Test
    void aGuessedEncodingIsToldForEveryFileEvenWhenQuiet() throws IOException {
        Path edges = Files.writeString(folder.resolve("edges.csv"), "from,to\nOrl\u00e9ans,Tours\n");
        Path model = legacy("model.json", "{\"clusters\": 1, \"root\": \"Orl\u00e9ans\", \"from\": \"before.csv\"}");
        Path before = legacy("before.csv", "item,cluster\nOrl\u00e9ans,1\nTours,2\n");
        Path plan = legacy("plan.csv", "item,cluster\nOrl\u00e9ans,1\nTours,1\n");
        Outcome outcome = Outcome.of("check", edges, plan, "--model", model, "--quiet");
        assertThat(outcome.exit()).isZero();
        for (Path file : List.of(model, before, plan)) {
            assertThat(outcome.err()).containsOnlyOnce(file + ": the file is not UTF-8, and was read as Windows-1252");
        }
    }

    private static Path legacy(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text, StandardCharsets.ISO_8859_1);
    }

    @Test
    void reportShowsASavedResultAgain() throws IOException {
        assertThat(Outcome.of("report", front, "--json").out()).isEqualTo(Files.readString(front));
        Outcome outcome = Outcome.of("report", front, "-o", folder.resolve("again.html"));
        assertThat(outcome.out()).contains("Proven and complete front: (1, 2), (2, 0)");
        assertThat(folder.resolve("again.html")).isNotEmptyFile();
    }

    @Test
    void gapShowsThatSpanLeafIsOnTheFrontAndMissesAPoint() throws IOException {
        Path table = folder.resolve("gap.csv");
        Outcome outcome = Outcome.of("gap", LEVIN, "--front", front, "-o", table);
        assertThat(outcome.exit()).isZero();
        assertThat(outcome.out())
                .containsPattern("span-leaf +\\(2, 0\\) +yes")
                .containsPattern("span-leaf +[0-9.]+% +\\(1, 2\\)");
        assertThat(Files.readString(table))
                .containsPattern("(?m)^span-leaf,[0-9.]+,[0-9.]+,1,true,yes,2,0,0,0,0,0,0,0,0,0$");
    }

    @Test
    void againstAnUnfinishedFrontAGapIsARange() {
        Path unfinished = folder.resolve("unfinished.json");
        Outcome.of("heuristic", LEVIN, "--strategy", "span-leaf", "-o", unfinished);
        Outcome outcome = Outcome.of("gap", LEVIN, unfinished, "--front", unfinished, "--json");
        Value point = outcome.json()
                .get("gap")
                .get("subjects")
                .list()
                .get(0)
                .get("points")
                .list()
                .get(0);
        assertThat(outcome.exit()).isEqualTo(4);
        assertThat(point.get("onFront").text()).isEqualTo("unknown");
        assertThat(point.get("absolute").get("balance").get("max").decimal()).isPositive();
    }

    @Test
    void gapAcceptsAFrontWhoseStartIsSpelledOtherwise() throws IOException {
        Path path = Files.writeString(folder.resolve("path.csv"), "source,target\na,b\nb,c\nc,d\n");
        Path start = Files.writeString(folder.resolve("start.json"), "{'d': 'x', 'c': 'x', 'b': 'y', 'a': 'y'}");
        Path saved = folder.resolve("moved.json");
        assertThat(Outcome.of("solve", path, "--clusters", 2, "--from", start, "-o", saved)
                        .exit())
                .isZero();

        Files.writeString(start, "{'a': 'y', 'b': 'y', 'c': 'x', 'd': 'x'}");
        Outcome sorted = Outcome.of("gap", path, saved, "--clusters", 2, "--from", start, "--front", saved);
        assertThat(sorted.exit()).as(sorted.err()).isZero();

        Files.writeString(start, "{'a': 'y', 'b': 'x', 'c': 'x', 'd': 'x'}");
        assertThat(Outcome.of("gap", path, saved, "--clusters", 2, "--from", start, "--front", saved)
                        .err())
                .contains("another model");
    }

    @Test
    void gapRefusesTheFrontOfAnotherProblem() {
        assertThat(Outcome.of("gap", LEVIN, "--front", front, "--clusters", 5).err())
                .contains("another model");
        assertThat(Outcome.of("gap", "instances/tree-24-abc.json", "--front", front)
                        .err())
                .contains("another instance");
    }
}
