package org.espalier.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.check.EvidenceChecker;
import org.espalier.internal.certificate.check.OpenBoxes;
import org.espalier.internal.certificate.drat.BadProofException;
import org.espalier.internal.certificate.formula.Formula;
import org.espalier.internal.certificate.prover.Sat4j;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Point;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Evidence for a true front is of no use to a false one, even where it is moved from box to box. */
class FalseFrontTest {
    @TempDir
    Path scratch;

    private final Map<String, Integer> refused = new TreeMap<>();

    @Test
    void noKindOfEvidencePassesForAFrontWithAPointDroppedOrMadeWorse() throws IOException {
        for (long seed = 0; seed < 150; seed++) {
            Problem problem = RandomProblems.of(seed, 6);
            List<Point> front = Exhaustive.front(problem);
            if (front.isEmpty()) {
                continue;
            }
            Folder folder = new Folder(scratch.resolve("certificate-" + seed));
            Cases.certify(
                    Cases.result(problem, front, "cp-sat"), folder.path(), Level.PROVED, Cases::search, new Sat4j());
            List<Scored> points = folder.readClaim(Folder.RESULT).solutions();
            List<Scored> all = Exhaustive.all(problem);
            Scored lost = points.get((int) (seed % points.size()));
            List<Scored> rest =
                    points.stream().filter(point -> !point.equals(lost)).toList();
            assertRefused(folder, problem, rest, lost);
            Optional<Scored> worse = all.stream()
                    .filter(other -> lost.covers(other) && !other.covers(lost))
                    .filter(other -> rest.stream().noneMatch(point -> point.covers(other)))
                    .min(Scored::compareRanked);
            if (worse.isPresent()) {
                assertRefused(
                        folder,
                        problem,
                        Stream.concat(rest.stream(), worse.stream()).toList(),
                        lost);
            }
        }
        assertThat(refused)
                .containsOnlyKeys("lemma", "duals", "drat")
                .allSatisfy((kind, times) -> assertThat(times).isGreaterThan(10));
    }

    private void assertRefused(Folder folder, Problem problem, List<Scored> front, Scored lost) throws IOException {
        folder.writeStatement(Cases.result(
                problem, front.stream().map(point -> point.toPoint(true)).toList(), "cp-sat"));
        folder.writeManifest(problem, Level.PROVED, "sat4j");
        assertThatThrownBy(() -> Verifier.verify(folder.path(), Budget.unlimited()))
                .as("%s", folder)
                .isInstanceOf(FalseClaimException.class)
                .hasMessageContaining(Folder.BOXES);
        List<Bounds> holding = folder.readClaim(Folder.RESULT).boxes(Budget.unlimited()).stream()
                .filter(lost::keeps)
                .toList();
        assertThat(holding).as("%s", folder).isNotEmpty();
        List<String> parts = Files.readString(folder.file(Folder.BOXES)).isEmpty()
                ? List.of()
                : List.of(Files.readString(folder.file(Folder.BOXES)).split("(?m)^box.*\n", -1));
        for (Bounds box : holding) {
            for (int number = 1; number < parts.size(); number++) {
                String kind = parts.get(number).split("\\s", -1)[0];
                String proof = Folder.proof(number);
                byte[] moved = (String.join(" ", OpenBoxes.words(problem, box)) + "\n" + parts.get(number))
                        .getBytes(StandardCharsets.US_ASCII);
                assertThatThrownBy(() -> {
                            if (kind.equals("drat")) {
                                folder.checkProof(
                                        Formula.of(problem, box, Budget.unlimited())
                                                .cnf(),
                                        proof,
                                        "sat4j",
                                        Budget.unlimited());
                            } else {
                                EvidenceChecker.check(
                                        problem, List.of(box), new ByteArrayInputStream(moved), Budget.unlimited());
                            }
                        })
                        .as("%s, box %d", folder, number)
                        .isInstanceOf(BadProofException.class);
                refused.merge(kind, 1, Integer::sum);
            }
        }
    }
}
