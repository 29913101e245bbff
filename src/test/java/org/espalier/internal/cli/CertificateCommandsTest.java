package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.internal.cli.Outcome.LEVIN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.internal.io.DataHash;
import org.espalier.internal.io.ResultJson;
import org.espalier.problem.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificateCommandsTest {
    private static final Path SAVED = Path.of("src/test/resources/certificates/version-1");
    private static final Path SIX_ITEMS = SAVED.resolve("instance.json");

    @TempDir
    Path scratch;

    @Test
    void provesThePapersExampleAndVerifiesItWithoutLoadingASolver() throws IOException, InterruptedException {
        assertOutcome(certify(LEVIN, "--prover", "sat4j"), 0, "Proved: the whole front is (1, 2), (2, 0)");
        try (Child child =
                Child.espalier(scratch, List.of("-verbose:class"), "verify", folder(), "--level", "proved")) {
            Outcome verified = child.outcome();
            assertThat(verified.exit()).isZero();
            assertThat(verified.out())
                    .contains("EvidenceChecker", "Proved: the whole front")
                    .doesNotContain(
                            "org.sat4j",
                            "com.google.ortools",
                            "org.chocosolver",
                            "internal.search",
                            "internal.exact",
                            "certificate.duals");
        }
    }

    @Test
    void namesTheEvidenceOfEachBox() {
        assertOutcome(
                certify(LEVIN, "--objectives", "balance,depth,cost"),
                0,
                "the 4 boxes beyond the front; 3 proved by counting, 1 proved by a refutation");
        assertThat(Outcome.of("verify", folder(), "--json").out())
                .containsIgnoringWhitespaces("{\"bounds\": {\"cost\": 36.1}, \"evidence\": \"lemma\"}");
    }

    @Test
    void saysWhichBoxesAStoppedRunHasProved() {
        assertOutcome(
                Outcome.of("verify", SAVED.resolveSibling("stopped")),
                4,
                "Box 1 (balance<=0): proved by counting",
                "Box 2 (balance<=3, depth<=1): open");
    }

    @Test
    void showsASolutionThatALargeFrontMisses() {
        Path instance = Path.of("instances/gabriel-96-abc.json");
        Path guess = scratch.resolve("guess.json");
        assertThat(Outcome.of(
                                "heuristic",
                                instance,
                                "--objectives=wiring",
                                "--size=..4",
                                "--strategy=balance-span",
                                "-o",
                                guess)
                        .exit())
                .isZero();
        assertOutcome(certify(instance, "--result", guess), 1, "Missed: (wiring) = (");
    }

    @Test
    void saysWhatACrossCheckLeavesUnverified() {
        assertOutcome(certify(SIX_ITEMS, "--level", "cross-checked"), 0, "Cross-checked, not proved");
        assertOutcome(Outcome.of("verify", folder()), 0, "Not verified: that no other solution is better or missing");
        assertOutcome(Outcome.of("verify", folder(), "--level", "proved", "--json"), 1, "\"verdict\": \"refused\"");
    }

    @Test
    void provesInfeasibility() {
        assertOutcome(certify(SIX_ITEMS, "--require", "depth<=0"), 3, "Proved: the model has no solution");
        assertOutcome(Outcome.of("verify", folder()), 0, "Proved: the model has no solution");
    }

    @Test
    void takesTheModelOfABroughtResult() {
        assertOutcome(certify(SIX_ITEMS, "--result", SAVED.resolve("result.json"), "--json"), 0, "\"wiring\"");
    }

    @Test
    void judgesABroughtTable() throws IOException {
        Path table = Files.writeString(scratch.resolve("own.csv"), "item,cluster\na,1\nb,1\nc,2\nd,2\ne,3\nf,3\n");
        assertOutcome(certify(SIX_ITEMS, "--result", table, "--objectives", "balance"), 1, "Missed: (balance) = (");
        assertThat(folder()).doesNotExist();
        assertOutcome(
                certify(SIX_ITEMS, "--result", table, "--objectives", "size-spread"), 0, "Proved: the optimum is (0)");
    }

    @Test
    void reportsOnlyTheLevelReachedWhenTimeRunsOut() {
        assertOutcome(certify(LEVIN, "--time-limit", "0"), 4, "Level none");
        assertOutcome(Outcome.of("verify", folder()), 4, "Level none");
        assertOutcome(Outcome.of("verify", SAVED, "--time-limit", "0"), 4, "Stopped without a verdict");
    }

    @Test
    void aStoppedRunKeepsAnEarlierProofOfTheSameProblem() {
        assertOutcome(certify(LEVIN), 0, "Proved");
        assertOutcome(certify(LEVIN, "--time-limit", "0"), 4, "keeps its earlier certificate, of the level proved");
        assertOutcome(Outcome.of("verify", folder(), "--level", "proved"), 0, "Proved");
        assertOutcome(certify(LEVIN, "--clusters", "5", "--time-limit", "0"), 4, "Level none");
    }

    @Test
    void leavesAFolderWithADamagedManifestAlone() throws IOException {
        Path manifest = Files.writeString(Files.createDirectory(folder()).resolve("certificate.json"), "{");
        assertThat(certify(SIX_ITEMS).err()).contains("its certificate.json is damaged");
        assertThat(manifest).hasContent("{");
    }

    @Test
    void printsBothHashesWhereTheModelReadsAnAttribute() throws IOException {
        assertOutcome(certifyIslands(), 0, "Proved: the optimum is (3)", "Data hash: ");
        Result result = ResultJson.read(folder().resolve("result.json"));
        String hash = DataHash.of(result.instance(), result.model()).orElseThrow();
        assertOutcome(
                Outcome.of("verify", folder()),
                0,
                "Instance hash: " + result.instance().hash(),
                "Data hash: " + hash);
        assertOutcome(Outcome.of("verify", folder(), "--json"), 0, "\"dataHash\": \"" + hash);
    }

    @Test
    void judgesAnOldResultAnewAfterAnAreaWasEdited() throws IOException {
        assertOutcome(certifyIslands(), 0, "Proved");
        Path old = Files.copy(folder().resolve("result.json"), scratch.resolve("old.json"));
        assertOutcome(certify(islands("0"), "--result", old), 1, "Missed: (cut) = (1)");
    }

    @Test
    void refusesBadUsage() {
        assertThat(List.of(
                        certify(LEVIN, "--level", "none"),
                        certify(LEVIN, "--prover", "z3"),
                        Outcome.of("verify", scratch)))
                .allSatisfy(outcome -> assertThat(outcome.exit()).isEqualTo(2));
        assertThat(scratch).isEmptyDirectory();
    }

    /** A path of four items, and one item apart. */
    private Path islands(String firstArea) throws IOException {
        return Files.writeString(scratch.resolve("islands.json"), """
                {"nodes": [{"id": "a", "area": %s}, {"id": "b", "area": 3}, {"id": "c", "area": 3},
                           {"id": "d", "area": 3}, {"id": "e", "area": 1}],
                 "edges": [{"source": "a", "target": "b", "weight": 2}, {"source": "b", "target": "c", "weight": 3},
                           {"source": "c", "target": "d", "weight": 1}]}
                """.formatted(firstArea));
    }

    private Outcome certifyIslands() throws IOException {
        return certify(islands("3"), "--trees=parts", "--clusters=3", "--totals=area=..6", "--objectives=cut");
    }

    private Path folder() {
        return scratch.resolve("certificate");
    }

    private Outcome certify(Object... arguments) {
        return Outcome.of(Stream.concat(Stream.of("certify", "-o", folder(), "--threads", "1"), Stream.of(arguments))
                .toArray());
    }

    private static void assertOutcome(Outcome outcome, int exit, String... printed) {
        assertThat(outcome.exit()).as("%s", outcome).isEqualTo(exit);
        assertThat(outcome.out()).contains(printed);
    }
}
