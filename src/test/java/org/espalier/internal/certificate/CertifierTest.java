package org.espalier.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.espalier.internal.certificate.Cases.PROBLEM;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import org.espalier.Espalier;
import org.espalier.Formulation;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.check.Ground;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.prover.Cadical;
import org.espalier.internal.certificate.prover.Prover;
import org.espalier.internal.certificate.prover.Sat4j;
import org.espalier.internal.exact.DualLog;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertifierTest {
    private static final List<Point> FRONT = Exhaustive.front(PROBLEM);
    private static final Result RESULT = Cases.result(PROBLEM, FRONT, "cp-sat");
    private static final Result NEEDS_REFUTATION = Cases.search(Cases.NO_STAR, Options.defaults());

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

    /** The bound to beat is then less than a billionth of the sum away, which is within the linear solver's tolerance. */
    @ParameterizedTest
    @ValueSource(strings = {"wiring", "cost", "cut"})
    void dualsAloneProveAFrontOnWeightsOfElevenDigits(String sum) {
        Instance whole = Espalier.readInstance(Path.of("instances/gabriel-48-aaab.json"), warning -> {});
        for (int seed = 0; seed < 3; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Instance fine = Instance.of(
                    whole.items(),
                    whole.edges().stream()
                            .map(edge -> new Edge(
                                    edge.source(),
                                    edge.target(),
                                    edge.weight()
                                            .scaleByPowerOfTen(3)
                                            .add(BigDecimal.valueOf(random.nextLong(1_000_000_000L), 6))))
                            .toList());
            Result result = Espalier.solve(
                    fine, Model.defaults().withClusters(12).withObjectives(sum).withRequire("balance<=1"));
            assertThat(Cases.certify(result, path, Level.PROVED, (problem, options) -> result)
                            .level())
                    .as("seed %d", seed)
                    .isEqualTo(Level.PROVED);
        }
    }

    @Test
    void believesNoProver() {
        Prover[] faulty = {
            new Liar(Optional.empty()), new Liar(Optional.of(new BitSet())), new Cadical(scratch.resolve("absent"))
        };
        Certificate certificate = Cases.certify(NEEDS_REFUTATION, path, Level.PROVED, Cases::search, faulty);
        assertThat(certificate.notes()).hasSize(3).allMatch(note -> note.startsWith("box 2: not proved by "));
        assertThat(verifiedLevel()).isEqualTo(certificate.level()).isEqualTo(Level.CROSS_CHECKED);
        assertThat(path.toFile().list()).noneMatch(name -> name.startsWith("box-") || name.startsWith("part-"));
    }

    @Test
    void triesTheNextProver() {
        Cases.certify(NEEDS_REFUTATION, path, Level.PROVED, Cases::search, new Liar(Optional.empty()), new Sat4j());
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
    void theCrossCheckTriesTheOtherFormulationButOnlyWhereThereIsNoProof() {
        List<Options> runs = new ArrayList<>();
        BiFunction<Problem, Options, Result> search = (problem, options) -> {
            runs.add(options);
            return Cases.result(problem, Status.UNKNOWN, List.of(), "choco");
        };
        Cases.certify(NEEDS_REFUTATION, path, Level.PROVED, search, new Sat4j());
        assertThat(runs).isEmpty();
        Cases.certify(NEEDS_REFUTATION, scratch.resolve("without-a-prover"), Level.PROVED, search);
        assertThat(runs).extracting(Options::formulation).containsExactly(Formulation.ASSIGNMENT, Formulation.AUTO);
        assertThat(runs).extracting(Options::solver).containsOnly(Solver.CHOCO);
    }

    @Test
    void aStopDuringTheProofKeepsTheBoxesThatAreProved() {
        List<String> steps = new CopyOnWriteArrayList<>();
        Options options = Options.defaults().withCancellation(() -> steps.contains("refuting box 2 with sat4j"));
        try (Draft draft = Draft.open(path, List.of())) {
            Certificate certificate = new Certifier(
                            draft, options, List.of(new Sat4j()), steps::add, Cases::search, new DualLog())
                    .certify(Cases.NO_STAR, Level.PROVED);
            assertThat(certificate.notes()).singleElement().asString().contains("stopped");
        }
        Certificate verified = Verifier.verify(path, Budget.unlimited());
        assertThat(verified.level()).isEqualTo(Level.NONE);
        assertThat(verified.boxes()).extracting(Certificate.Region::ground).containsExactly(Ground.LEMMA, Ground.OPEN);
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
