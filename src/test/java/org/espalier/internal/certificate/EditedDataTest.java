package org.espalier.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.prover.Sat4j;
import org.espalier.internal.io.DataHash;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Metric;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Position;
import org.espalier.problem.Range;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Positions and attributes are outside the instance's hash, yet an edit of one must not pass under an old certificate. */
class EditedDataTest {
    private static final Model MODEL = Model.defaults()
            .withClusters(2)
            .withObjectives("cut")
            .withRequire("distance<=4")
            .withMetric(new Metric(true, 0))
            .withTotals(Map.of("area", Range.parse("..6")));
    private static final Problem CERTIFIED = path("3", 0);
    private static final List<Point> FRONT = Exhaustive.front(CERTIFIED);

    @TempDir
    Path scratch;

    private Folder folder;

    @BeforeEach
    void certify() {
        folder = new Folder(scratch.resolve("certificate"));
        Cases.certify(
                Cases.result(CERTIFIED, FRONT, "cp-sat"), folder.path(), Level.PROVED, Cases::search, new Sat4j());
    }

    @Test
    void theManifestNamesBothHashesAndTheVersionThatCoversTheModel() {
        Manifest manifest = Manifest.read(folder.file(Folder.MANIFEST));
        assertThat(manifest.instanceHash()).isEqualTo(CERTIFIED.instance().hash());
        assertThat(DataHash.of(CERTIFIED.instance(), MODEL)).contains(manifest.dataHash());
        assertThat(manifest.formulaVersion()).isEqualTo(2);
        assertThat(verify().level()).isEqualTo(Level.PROVED);
    }

    @Test
    void refusesAnEditedArea() throws IOException {
        Problem edited = path("0", 0);
        assertThat(Fixtures.show(Exhaustive.front(edited))).isNotEqualTo(Fixtures.show(FRONT));
        restate(edited);
        assertRefused("do not match the dataHash");
        folder.writeManifest(edited, Level.PROVED, "sat4j");
        assertRefused("evidence.txt, line");
    }

    @Test
    void refusesAnEditedPositionEvenWhereNoRoundedDistanceChanges() throws IOException {
        restate(path("3", 0.01));
        assertRefused("do not match the dataHash");
    }

    @Test
    void refusesAManifestWithoutTheDataHash() throws IOException {
        Path manifest = folder.file(Folder.MANIFEST);
        Files.writeString(manifest, Files.readString(manifest).replaceFirst("\"dataHash\": \"\\w+\",", ""));
        assertRefused("do not match the dataHash");
    }

    /** Four items in a row, where all but the first have the area 3. */
    private static Problem path(String firstArea, double firstX) {
        Instance bare = Fixtures.parse("a b c d", "a-b:2 b-c:3 c-d:1");
        List<Item> items = IntStream.range(0, 4)
                .mapToObj(i -> new Item(
                        bare.items().get(i).id(),
                        null,
                        "A",
                        BigDecimal.ONE,
                        null,
                        new Position(i == 0 ? firstX : i, 0, false),
                        Map.of("area", new BigDecimal(i == 0 ? firstArea : "3"))))
                .toList();
        return Problem.of(Instance.of(items, bare.edges()), MODEL);
    }

    /** Puts the edited instance into every file, and mends the files' hashes in the old manifest. */
    private void restate(Problem edited) throws IOException {
        assertThat(edited.instance().hash()).isEqualTo(CERTIFIED.instance().hash());

        folder.writeStatement(Cases.result(edited, FRONT, "cp-sat"));
        folder.writeManifest(CERTIFIED, Level.PROVED, "sat4j");
    }

    private Certificate verify() {
        return Verifier.verify(folder.path(), Budget.unlimited());
    }

    private void assertRefused(String fault) {
        assertThatThrownBy(this::verify).isInstanceOf(FalseClaimException.class).hasMessageContaining(fault);
    }
}
