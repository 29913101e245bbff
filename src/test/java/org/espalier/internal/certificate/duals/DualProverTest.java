package org.espalier.internal.certificate.duals;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.check.EvidenceChecker;
import org.espalier.internal.certificate.check.Ground;
import org.espalier.internal.certificate.check.Lemma;
import org.espalier.internal.certificate.check.OpenBoxes;
import org.espalier.internal.certificate.check.TightBoxes;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.certificate.drat.BadProofException;
import org.espalier.internal.evaluation.Archive;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.DualLog;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion.Kind;
import org.espalier.problem.Method;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class DualProverTest {
    private static final Set<Kind> EXACT = EnumSet.of(
            Kind.BALANCE,
            Kind.BALANCE_SUM,
            Kind.SIZE_SPREAD,
            Kind.WEIGHT_SPREAD,
            Kind.HEAVIEST,
            Kind.CLUSTERS,
            Kind.LINKS,
            Kind.WIRING,
            Kind.COST,
            Kind.CUT,
            Kind.CUT_EDGES);

    @BeforeAll
    static void loadTheLinearSolver() {
        assertThat(new Engines(Solver.CP_SAT).isChoco()).isFalse();
    }

    /** The prover finds duals wherever the checker's rules admit any, so this tests that those rules lose no solution. */
    @Test
    void neverProvesABoxThatHoldsASolution() throws IOException {
        int tried = 0;
        for (long seed = 0; seed < 700; seed++) {
            Problem problem = RandomProblems.of(seed, 3 + (int) (seed % 5));
            Set<Bounds> boxes = TightBoxes.of(problem).keySet();
            List<Bounds> lowest = boxes.stream()
                    .filter(box -> boxes.stream().noneMatch(other -> !other.equals(box) && other.implies(box)))
                    .toList();
            for (Bounds box : lowest) {
                assertThat(evidence(problem, box)).as("seed %d, %s", seed, box).isEmpty();
                tried++;
            }
        }
        assertThat(tried).isGreaterThan(500);
    }

    @Test
    void provesEveryBoxOfAFrontWhoseRulesItKnows() throws IOException, BadProofException {
        StringBuilder all = new StringBuilder();
        for (long seed = 0; seed < 2_500; seed++) {
            Problem problem = RandomProblems.of(seed, 8);
            if (problem.layered()
                    || !problem.isOneTree()
                    || !problem.criteria().stream().allMatch(c -> EXACT.contains(c.kind()))) {
                continue;
            }
            Archive archive = new Archive();
            Exhaustive.forEach(problem, archive::add);
            for (Bounds box : OpenBoxes.of(
                    problem,
                    archive.solutions().stream()
                            .limit(problem.model().method() == Method.LEX ? 1 : Long.MAX_VALUE)
                            .map(Scored::ranked)
                            .toList(),
                    Budget.unlimited())) {
                if (!Lemma.ruleOut(List.of(Lemma.values()), problem, box, Budget.unlimited())) {
                    Optional<String> evidence = evidence(problem, box);
                    assertThat(evidence).as("seed %d, %s", seed, box).isPresent();
                    InputStream in =
                            new ByteArrayInputStream(evidence.orElseThrow().getBytes(StandardCharsets.US_ASCII));
                    assertThat(EvidenceChecker.check(problem, List.of(box), in, Budget.unlimited()))
                            .containsExactly(Ground.DUALS);
                    all.append(evidence.orElseThrow());
                }
            }
        }
        assertThat(all).contains("\nedge ", "\nsize ", "\nweight ", " edges ");
    }

    private static Optional<String> evidence(Problem problem, Bounds box) throws IOException {
        StringWriter out = new StringWriter();
        out.write(String.join(" ", OpenBoxes.words(problem, box)) + "\nduals\n");
        try {
            new DualProver(problem, List.of(), new DualLog(), solution -> {}).prove(box, out, Budget.unlimited());
            return Optional.of(out.toString());
        } catch (GaveUpException e) {
            assertThat(e).hasMessageContaining("cannot tell this box");
            return Optional.empty();
        }
    }
}
