package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
    private static final int INSTANCES = 4;

    @TempDir
    Path folder;

    private final List<Path> instances = new ArrayList<>();

    @BeforeEach
    void generate() {
        for (int seed = 1; seed <= INSTANCES; seed++) {
            Path file = folder.resolve("tree-" + seed + ".json");
            Outcome.of("generate", "--family", "tree", "--items", 9, "--seed", seed, "-o", file);
            instances.add(file);
        }
    }

    @Test
    void oneFailureDoesNotStopTheRest() throws IOException {
        Files.writeString(instances.get(1), "{\"nodes\": [");
        Outcome outcome = Outcome.of(batch("study"));
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out()).contains("4 jobs: 3 optimal, 1 bad-input");
        assertThat(Files.readString(folder.resolve("study/results.csv")))
                .containsPattern("tree-2.json,,bad-input,.*tree-2.json");
    }

    @Test
    void shardsMergeIntoTheTableOfOneRun() throws IOException {
        Outcome.of(batch("whole"));
        assertThat(Outcome.of(batch("shared", "--shard", "2/3")).out()).contains("1 job: 1 optimal");
        Outcome early = Outcome.of(batch("shared", "--merge"));
        assertThat(early.exit()).isEqualTo(4);
        assertThat(early.out()).contains("1 optimal, 3 pending");
        Outcome.of(batch("shared", "--shard", "1/3"));
        Outcome.of(batch("shared", "--shard", "3/3"));
        assertThat(Outcome.of(batch("shared", "--merge")).exit()).isZero();
        assertThat(fronts("shared")).isEqualTo(fronts("whole"));
    }

    @Test
    void aKilledRunResumesWithoutLosingOrRepeatingWork() throws Exception {
        Outcome.of(batch("whole"));
        try (Child child = Child.espalier(folder, List.of(), batch("killed"))) {
            child.awaitUntil(() -> child.errSoFar().contains("job 2 of"));
        }
        long finished = Outcome.of(batch("killed", "--merge"))
                .err()
                .lines()
                .filter(line -> line.contains("earlier run"))
                .count();
        Outcome resumed = Outcome.of(batch("killed"));
        assertThat(finished).isGreaterThanOrEqualTo(2);
        assertThat(resumed.err().lines().filter(line -> line.contains("optimal after")))
                .hasSize(INSTANCES - (int) finished);
        assertThat(fronts("killed")).isEqualTo(fronts("whole"));
    }

    @Test
    void anInterruptedJobIsNotTakenForDone() {
        Path results = folder.resolve("study/results");
        Outcome stopped = Outcome.cancelledWhen(() -> results.toFile().list().length > 0, batch("study"));
        assertThat(stopped.exit()).isEqualTo(4);
        assertThat(stopped.out()).contains("4 pending");
        assertThat(Outcome.of(batch("study")).out()).contains("4 optimal");
    }

    @Test
    void theResultOfAnotherJobIsNotMerged() throws IOException {
        Outcome.of(batch("study"));
        List<Path> results = results();
        Files.writeString(results.get(0), Files.readString(results.get(1)));
        Outcome merged = Outcome.of(batch("study", "--merge"));
        assertThat(merged.err()).contains("belongs to another instance or model");
        assertThat(merged.out()).contains("3 optimal, 1 pending");
    }

    @Test
    void aJobThatEndedItsProcessGoesLastAndADamagedResultIsSolvedAgain() throws IOException {
        Outcome.of(batch("study"));
        List<Path> results = results();
        Files.delete(results.get(0));
        Files.writeString(Path.of(results.get(0).toString().replace(".json", ".failed")), "pending: killed");
        Files.writeString(results.get(2), "");
        assertThat(Outcome.of(batch("study")).err())
                .containsSubsequence(
                        "tree-2.json: optimal, from an earlier run",
                        "damaged",
                        "tree-3.json: optimal after",
                        "tree-1.json: optimal after");
    }

    @Test
    void aResultStandsOnlyForWhatWasAsked() {
        assertThat(Outcome.of(batch("study", "--time-limit", "0")).exit()).isEqualTo(4);
        assertThat(Outcome.of(batch("study", "--time-limit", "0")).err()).doesNotContain(" after ");
        assertThat(Outcome.of(batch("study", "--time-limit", "0", "--retry")).err())
                .contains(" after ");
        assertThat(Outcome.of(batch("study")).exit()).isZero();
        assertThat(Outcome.of(batch("study", "--time-limit", "0", "--retry")).exit())
                .isZero();
        assertThat(Outcome.of(batch("study", "--clusters", "2")).err()).doesNotContain("earlier run");
        Outcome.of("generate", "--family", "tree", "--items", 9, "--seed", 99, "-o", instances.get(0));
        assertThat(Outcome.of(batch("study")).err())
                .contains("tree-1.json: optimal after", "tree-2.json: optimal, from");
    }

    private Object[] batch(String study, String... flags) {
        return Stream.of(
                        List.of("batch", "-o", folder.resolve(study), "--objectives", "balance,cost"),
                        instances,
                        List.of(flags))
                .flatMap(List::stream)
                .toArray();
    }

    /** The table up to the column of seconds. */
    private List<List<String>> fronts(String study) throws IOException {
        List<List<String>> rows = Files.readAllLines(folder.resolve(study).resolve("results.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        assertThat(rows).hasSizeGreaterThan(INSTANCES);
        int seconds = rows.get(0).indexOf("seconds");
        return rows.stream().map(row -> row.subList(0, seconds)).toList();
    }

    private List<Path> results() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("study/results"))) {
            return files.sorted().toList();
        }
    }
}
