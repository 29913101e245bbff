package org.espalier.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.espalier.internal.certificate.Cases.PROBLEM;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.prover.Sat4j;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Cluster;
import org.espalier.problem.Criterion;
import org.espalier.problem.InputException;
import org.espalier.problem.Point;
import org.espalier.problem.Solution;
import org.espalier.problem.Status;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every folder, on one in format 1, whose single refutation covers all boxes. */
class VerifierTest {
    private static final List<Point> FRONT = Exhaustive.front(PROBLEM);

    @TempDir
    Path scratch;

    private Folder folder;
    private Problem stated = PROBLEM;

    @BeforeEach
    void certify() throws IOException {
        folder = new Folder(scratch.resolve("certificate"));
        Cases.certify(Cases.result(PROBLEM, FRONT, "cp-sat"), folder.path(), Level.CROSS_CHECKED, Cases::search);
        Cnf cnf = folder.readClaim(Folder.RESULT).formula(Budget.unlimited()).cnf();
        new Sat4j().solve(cnf, folder.file(Folder.FORMULA), folder.file(Folder.PROOF), Budget.unlimited());
        forgeFormula();
    }

    @Test
    void acceptsAnHonestCertificateWithItsHashesRecomputed() throws IOException {
        forge(PROBLEM, FRONT);
        assertThat(FRONT).hasSizeGreaterThan(1);
        assertThat(verify().level()).isEqualTo(Level.PROVED);
    }

    /** If this fails, users' certificates no longer verify. Never write the folder again. */
    @Test
    void acceptsASavedCertificateOfVersionOne() {
        Certificate saved = Verifier.verify(Path.of("src/test/resources/certificates/version-1"), Budget.unlimited());
        assertThat(saved.level()).isEqualTo(Level.PROVED);
    }

    @Test
    void refusesAPointRemoved() throws IOException {
        forge(PROBLEM, FRONT.subList(1, FRONT.size()));
        assertRefused("formula.cnf is not the formula");
        forgeFormula();
        assertRefused("proof.drat, line");
    }

    @Test
    void refusesAValueChanged() throws IOException {
        Map<Criterion, BigDecimal> values = new LinkedHashMap<>(FRONT.get(0).values());
        values.merge(Criterion.parse("wiring"), new BigDecimal("-0.01"), BigDecimal::add);
        forge(PROBLEM, withFirst(new Point(values, true, FRONT.get(0).solution(), "")));
        assertRefused("point 1: it says wiring 8.49, and scores 8.5");
    }

    @Test
    void refusesAClusterBroken() throws IOException {
        List<Cluster> clusters = List.of(
                new Cluster(List.of("a", "c"), null),
                new Cluster(List.of("b", "d"), null),
                new Cluster(List.of("e", "f"), null));
        Point first = FRONT.get(0);
        forge(
                PROBLEM,
                withFirst(new Point(
                        first.values(),
                        true,
                        new Solution(clusters, first.solution().links(), 0),
                        "")));
        assertRefused("is not connected");
    }

    @Test
    void refusesAnEdgeAddedThatAllowsABetterPoint() throws IOException {
        Problem wider = Problem.of(Fixtures.parse(Cases.ITEMS, Cases.EDGES + " a-f:0"), Cases.MODEL);
        assertThat(Fixtures.show(Exhaustive.front(wider))).isNotEqualTo(Fixtures.show(FRONT));
        forge(wider, FRONT);
        assertRefused("formula.cnf is not the formula");
        forgeFormula();
        assertRefused("proof.drat, line");
    }

    @Test
    void refusesAnotherInstanceThanTheManifestNames() throws IOException {
        forge(Problem.of(Fixtures.parse(Cases.ITEMS.replace("a:A", "a:A:7"), Cases.EDGES), Cases.MODEL), FRONT);
        assertThat(verify().level()).isEqualTo(Level.PROVED);
        folder.writeManifest(PROBLEM, Level.PROVED, "sat4j");
        assertRefused("does not match the instanceHash");
    }

    @Test
    void refusesAProofCutShort() throws IOException {
        List<String> lines = Files.readAllLines(folder.file(Folder.PROOF));
        alter(Folder.PROOF, text -> String.join("\n", lines.subList(0, lines.size() / 2)));
        assertRefused("ends before the empty clause");
        alter(Folder.PROOF, text -> text + "\n0\n");
        assertRefused("does not follow");
    }

    @Test
    void refusesAProofOfAnotherFormula() throws IOException {
        String proof = Files.readString(Path.of("src/test/resources/released/certificate", Folder.PROOF));
        alter(Folder.PROOF, text -> proof);
        assertRefused("proof.drat, line");
        alter(Folder.FORMULA, text -> "p cnf 1 2\n1 0\n-1 0\n");
        alter(Folder.PROOF, text -> "0\n");
        assertRefused("formula.cnf is not the formula");
    }

    @Test
    void refusesADominatedOrRepeatedPoint() throws IOException {
        List<Point> more = new ArrayList<>(FRONT);
        more.add(FRONT.get(0));
        forge(PROBLEM, more);
        assertRefused("point 1 matches or beats point");
    }

    @Test
    void refusesAStatusThatContradictsThePoints() throws IOException {
        folder.writeResult(Folder.RESULT, Cases.result(PROBLEM, Status.INFEASIBLE, FRONT, "cp-sat"));
        folder.writeManifest(stated, Level.PROVED, "sat4j");
        assertRefused("the status 'infeasible'");
    }

    @Test
    void refusesAnotherModelOrInstanceBesideTheResult() throws IOException {
        alter(Folder.MODEL, text -> text.replace("wiring", "cost"));
        assertRefused("another model");
        alter(Folder.INSTANCE, text -> text.replace("1.5", "2.5"));
        assertRefused("another instance");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "instance.json",
                "model.json",
                "result.json",
                "cross-check-choco.json",
                "formula.cnf",
                "proof.drat"
            })
    void refusesAnAlteredGarbledOrMissingFile(String name) throws IOException {
        Files.writeString(folder.file(name), Files.readString(folder.file(name)) + " ");
        assertRefused(name + " does not match its hash");
        alter(name, text -> "{");
        assertRefused(name);
        Files.delete(folder.file(name));
        assertRefused(name + " is missing");
    }

    @Test
    void refusesALevelWithoutItsEvidence() throws IOException {
        Files.delete(folder.file(Folder.PROOF));
        folder.writeManifest(stated, Level.PROVED, "sat4j");
        assertRefused("proof.drat is missing");
        folder.writeManifest(stated, Level.CROSS_CHECKED, null);
        assertThat(verify().level()).isEqualTo(Level.CROSS_CHECKED);
        alter(Folder.crossCheck(Solver.CHOCO), text -> text.replace("choco", "cp-sat"));
        folder.writeManifest(stated, Level.CROSS_CHECKED, null);
        assertRefused("no finished run of choco");
        Files.delete(folder.file(Folder.crossCheck(Solver.CHOCO)));
        folder.writeManifest(stated, Level.CROSS_CHECKED, null);
        assertRefused("lacks finished runs of two solvers");
    }

    @Test
    void readsNoFileOutsideTheFolder() throws IOException {
        Path manifest = folder.file(Folder.MANIFEST);
        Files.writeString(manifest, Files.readString(manifest).replace("proof.drat", "../proof.drat"));
        assertRefused("a certificate has no file");
    }

    @Test
    void asksForANewerReleaseWhereTheFormulaIsNewer() throws IOException {
        Path manifest = folder.file(Folder.MANIFEST);
        Files.writeString(
                manifest, Files.readString(manifest).replace("\"formulaVersion\": 1", "\"formulaVersion\": 3"));
        assertThatThrownBy(this::verify).isInstanceOf(InputException.class).hasMessageContaining("newer Espalier");
    }

    private static List<Point> withFirst(Point point) {
        List<Point> points = new ArrayList<>(FRONT);
        points.set(0, point);
        return points;
    }

    /** Writes another statement as a forger would: without the cross-check that gives it away, and with new hashes. */
    private void forge(Problem problem, List<Point> points) throws IOException {
        Files.delete(folder.file(Folder.crossCheck(Solver.CHOCO)));
        stated = problem;
        folder.writeStatement(Cases.result(problem, points, "cp-sat"));
        folder.writeManifest(stated, Level.PROVED, "sat4j");
    }

    private void forgeFormula() throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.file(Folder.FORMULA))) {
            folder.readClaim(Folder.RESULT).formula(Budget.unlimited()).cnf().writeDimacs(out);
        }
        folder.writeManifest(stated, Level.PROVED, "sat4j");
    }

    private void alter(String name, UnaryOperator<String> change) throws IOException {
        Files.writeString(folder.file(name), change.apply(Files.readString(folder.file(name))));
        folder.writeManifest(stated, Level.PROVED, "sat4j");
    }

    private Certificate verify() {
        return Verifier.verify(folder.path(), Budget.unlimited());
    }

    private void assertRefused(String fault) {
        assertThatThrownBy(this::verify).isInstanceOf(FalseClaimException.class).hasMessageContaining(fault);
    }
}
