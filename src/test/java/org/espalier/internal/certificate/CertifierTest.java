package org.espalier.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.espalier.internal.certificate.Cases.PROBLEM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.espalier.Formulation;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.prover.Cadical;
import org.espalier.internal.certificate.prover.Prover;
import org.espalier.internal.certificate.prover.Sat4j;
import org.espalier.internal.model.Problem;
import org.espalier.problem.InputException;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertifierTest {
    private static final List<Point> FRONT = Exhaustive.front(PROBLEM);
    private static final Result RESULT = Cases.result(PROBLEM, FRONT, "cp-sat");

    /** It gives its answer for any formula, with a proof that is nothing but the empty clause. */
    private record Liar(Optional<BitSet> answer) implements Prover {
        @Override
        public String name() {
            return "liar";
        }

        @Override
        public Optional<BitSet> solve(Cnf cnf, Path dimacs, Path proof, Budget budget) throws IOException {
            Files.writeString(proof, "0\n");
            return answer;
        }
    }

    @TempDir
    Path scratch;

    private Path path;

    @BeforeEach
    void name() {
        path = scratch.resolve("certificate");
    }

    @Test
    void everyKeySurvivesTheFiles() {
        for (long seed = 0; seed < 57; seed++) {
            Problem problem = RandomProblems.of(seed, 5);
            Cases.certify(Cases.search(problem, Options.defaults()), path, Level.PROVED, Cases::search, new Sat4j());
            assertThat(verifiedLevel()).as("seed %d", seed).isEqualTo(Level.PROVED);
        }
        assertThat(scratch.toFile().list()).containsExactly("certificate");
    }

    @Test
    void showsTheMissedSolutionWhenBothSolversMissItAndWritesNothing() {
        List<Point> rest = FRONT.subList(1, FRONT.size());
        assertThatThrownBy(() -> Cases.certify(
                        Cases.result(PROBLEM, rest, "cp-sat"),
                        path,
                        Level.PROVED,
                        (problem, options) -> Cases.result(problem, rest, "choco"),
                        new Sat4j()))
                .isInstanceOfSatisfying(
                        FalseClaimException.class,
                        refusal -> assertThat(
                                        refusal.missed().orElseThrow().point().values())
                                .isEqualTo(FRONT.get(0).values()));
        assertThat(scratch).isEmptyDirectory();
    }

    @Test
    void theCrossCheckRefusesAFalseInfeasibility() {
        assertThatThrownBy(() -> Cases.certify(
                        Cases.result(PROBLEM, List.of(), "cp-sat"), path, Level.CROSS_CHECKED, Cases::search))
                .isInstanceOf(FalseClaimException.class)
                .hasMessageContaining("not infeasible");
    }

    @Test
    void believesNoProver() {
        Prover[] faulty = {
            new Liar(Optional.empty()), new Liar(Optional.of(new BitSet())), new Cadical(scratch.resolve("absent"))
        };
        Certificate certificate = Cases.certify(RESULT, path, Level.PROVED, Cases::search, faulty);
        assertThat(certificate.notes()).hasSize(3);
        assertThat(verifiedLevel()).isEqualTo(certificate.level()).isEqualTo(Level.CROSS_CHECKED);
        assertThat(path.resolve(Folder.PROOF)).doesNotExist();
    }

    @Test
    void triesTheNextProver() {
        Cases.certify(RESULT, path, Level.PROVED, Cases::search, new Liar(Optional.empty()), new Sat4j());
        assertThat(verifiedLevel()).isEqualTo(Level.PROVED);
    }

    @Test
    void twoRunsOfOneEngineAreNoCrossCheck() {
        Result byChoco = Cases.result(PROBLEM, FRONT, "choco 4");
        Certificate certificate = Cases.certify(byChoco, path, Level.CROSS_CHECKED, (problem, options) -> byChoco);
        assertThat(verifiedLevel()).isEqualTo(certificate.level()).isEqualTo(Level.NONE);
        assertThat(certificate.notes()).singleElement().asString().contains("choco 4 took over");
    }

    @Test
    void aSolverThatMissesAPointDoesNotAgree() {
        Cases.certify(
                RESULT,
                path,
                Level.CROSS_CHECKED,
                (problem, options) -> Cases.result(problem, FRONT.subList(0, 1), "choco"));
        assertThat(verifiedLevel()).isEqualTo(Level.NONE);
    }

    @Test
    void aFrontThatNoSolverFinishedNeedsBoth() {
        Cases.certify(
                Cases.result(PROBLEM, Status.FEASIBLE, FRONT, "cp-sat"), path, Level.CROSS_CHECKED, Cases::search);
        assertThat(verifiedLevel()).isEqualTo(Level.CROSS_CHECKED);
        assertThat(path.toFile().list()).contains("cross-check-cp-sat.json", "cross-check-choco.json");
    }

    @Test
    void theCrossCheckTriesTheOtherFormulationAndLeavesTimeForTheProof() {
        List<Options> runs = new ArrayList<>();
        try (Draft draft = Draft.open(path, List.of())) {
            Options hour = Options.defaults().withTimeLimit(Duration.ofHours(1));
            new Certifier(draft, hour, List.of(new Sat4j()), step -> {}, (problem, options) -> {
                        runs.add(options);
                        return Cases.result(problem, Status.UNKNOWN, List.of(), "choco");
                    })
                    .certify(RESULT, Level.PROVED);
        }
        assertThat(runs).extracting(Options::formulation).containsExactly(Formulation.ASSIGNMENT, Formulation.AUTO);
        assertThat(runs).allSatisfy(run -> {
            assertThat(run.solver()).isEqualTo(Solver.CHOCO);
            assertThat(run.timeLimit().orElseThrow()).isLessThanOrEqualTo(Duration.ofMinutes(15));
        });
        assertThat(verifiedLevel()).isEqualTo(Level.PROVED);
    }

    @Test
    void aStopDuringTheProofKeepsTheCrossCheck() {
        List<String> steps = new ArrayList<>();
        Options options = Options.defaults().withCancellation(() -> steps.contains("refuting the formula with sat4j"));
        try (Draft draft = Draft.open(path, List.of())) {
            Certificate certificate = new Certifier(draft, options, List.of(new Sat4j()), steps::add, Cases::search)
                    .certify(PROBLEM, Level.PROVED);
            assertThat(certificate.notes()).singleElement().asString().contains("stopped");
        }
        assertThat(verifiedLevel()).isEqualTo(Level.CROSS_CHECKED);
    }

    @Test
    void replacesNothingButACertificate() throws IOException {
        Files.createDirectory(path);
        Cases.certify(RESULT, path, Level.CROSS_CHECKED, Cases::search);
        assertThatThrownBy(() -> Draft.open(path, List.of(path.resolve(Folder.RESULT))))
                .hasMessageContaining("overwrite the input");
        Path own = Files.writeString(path.resolve(Folder.PROOF), "mine");
        assertThatThrownBy(() -> Draft.open(path, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("holds proof.drat");
        assertThatThrownBy(() -> Draft.open(own, List.of())).hasMessageContaining("no folder");
        assertThatThrownBy(() -> Draft.open(scratch.resolve("absent/deep"), List.of()))
                .hasMessageContaining("does not exist");
        assertThat(own).hasContent("mine");
        assertThat(scratch.toFile().list()).containsExactly("certificate");
    }

    @Test
    void keepsAFileThatArrivesDuringTheRun() throws IOException {
        try (Draft draft = Draft.open(path, List.of())) {
            Path own = Files.writeString(Files.createDirectory(path).resolve("notes.txt"), "mine");
            assertThatThrownBy(draft::publish).isInstanceOf(InputException.class);
            assertThat(own).hasContent("mine");
        }
    }

    private Level verifiedLevel() {
        return Verifier.verify(path, Budget.unlimited()).level();
    }
}
