package org.espalier.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.check.Ground;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Result;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits saved certificates in format 2 as a forger would, with the hashes recomputed. */
class ForgedEvidenceTest {
    private static final Path SAVED = Path.of("src/test/resources/certificates");

    @TempDir
    Path scratch;

    private Folder folder;

    @BeforeEach
    void openTheOneWithDuals() throws IOException {
        folder = copy("duals");
    }

    /** If this fails, users' certificates no longer verify. Never write the folders again. */
    @Test
    void acceptsBothAsTheyWereSaved() throws IOException {
        assertThat(Files.readString(folder.file(Folder.BOXES))).contains("\nedge ", "\norder ");
        edit("\n", "\r\n\t ");
        assertThat(verify().boxes()).extracting(Certificate.Region::ground).contains(Ground.LEMMA, Ground.DUALS);
        assertThat(Verifier.verify(SAVED.resolve("refutation"), Budget.unlimited())
                        .boxes())
                .extracting(Certificate.Region::ground)
                .contains(Ground.DRAT);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a dual raised       | items -?\\d+            | items 99999999999          | has a negative reduced cost
            a dual lowered      | items -?\\d+            | items -99999999999         | do not exceed the box's bounds
            a negative rate     | rates \\d+              | rates -1                   | a whole number from 0
            a fraction          | rates \\d+              | rates 0.5                  | a whole number from 0
            a dual left out     | items -?\\d+            | items                      | found 'layers'
            a branch left out   | (edge \\d+\\n)leaf.*\\n | $1                         | evidence.txt, line
            a branching dropped | edge \\d+\\n            | ''                         | has a negative reduced cost
            no such edge        | edge \\d+               | edge 99999                 | a whole number from 0
            a box left out      | box.*\\nlemma.*\\n      | ''                         | expected 'box balance<=0'
            a box left open     | lemma.*                 | open                       | leaves box 1 open
            a box made smaller  | wiring<=\\d+            | wiring<=7                  | found 'wiring<=7'
            a box too many      | \\z                     | box lemma tree-size        | expected the end of the file
            another lemma       | lemma.*                 | lemma degree-sum,tree-size | do not show that this box is empty
            a lemma for duals   | duals                   | lemma lightest-forest      | do not show that this box is empty
            an unknown lemma    | lemma.*                 | lemma obvious              | found 'obvious'
            an item twice       | order (\\d+) \\d+       | order $1 $1                | names an item twice
            no refutation       | lemma.*                 | drat                       | box-1.cnf is missing
            beyond 64 bits      | items -?\\d+            | items 9223372036854775808  | a whole number
            the largest dual    | items -?\\d+            | items 9223372036854775807  | too large for exact arithmetic
            the lowest dual     | layers -?\\d+           | layers -9223372036854775808 | too large for exact arithmetic
            a rate that wraps   | rates \\d+              | rates 4611686018427387904  | too large for exact arithmetic
            cut short           | (?s)leaf.*              | leaf items 1               | found the end of the file
            no text             | leaf                    | l\u00e9af                  | printable ASCII
            """)
    void refuses(String forgery, String pattern, String replacement, String fault) throws IOException {
        edit(pattern, replacement);
        assertRefused(fault);
    }

    @Test
    void refusesAnEndlessWordOrNesting() throws IOException {
        edit("duals", "duals" + " edge 0".repeat(100_000));
        assertRefused("nested over 1000 deep");
        edit("lemma", "7".repeat(1_000_000));
        assertRefused("at most 100 characters");
    }

    @Test
    void refusesTheEvidenceForAnotherInstanceWithTheSameFront() throws IOException {
        Result result = folder.readClaim(Folder.RESULT).result();
        Instance given = result.instance();
        // No listed solution has this edge as a wire, so all keep their values.
        Edge unused = given.edges().stream()
                .filter(edge -> result.points().stream()
                        .flatMap(point -> point.solution().clusters().stream())
                        .noneMatch(cluster -> cluster.items().containsAll(List.of(edge.source(), edge.target()))))
                .findFirst()
                .orElseThrow();
        Instance other = Instance.of(
                given.items(),
                given.edges().stream()
                        .map(edge ->
                                edge.equals(unused) ? new Edge(edge.source(), edge.target(), BigDecimal.ZERO) : edge)
                        .toList());
        Problem problem = Problem.of(other, result.model());
        folder.writeStatement(Cases.result(problem, result.points(), "cp-sat"));
        folder.writeManifest(problem, Level.PROVED, null);
        assertRefused("evidence.txt, line");
    }

    @Test
    void refusesAnAlteredRefutationOrFormulaOfABox() throws IOException {
        folder = copy("refutation");
        int box = verify().boxes().stream()
                        .map(Certificate.Region::ground)
                        .toList()
                        .indexOf(Ground.DRAT)
                + 1;
        Files.writeString(folder.file(Folder.proof(box)), "0\n");
        assertRefused(Folder.proof(box) + " does not match its hash");
        rehash();
        assertRefused("does not follow");
        Files.writeString(folder.file(Folder.formula(box)), "p cnf 1 2\n1 0\n-1 0\n");
        rehash();
        assertRefused(Folder.formula(box) + " is not the formula");
    }

    @Test
    void refusesAManifestThatPassesOverTheEvidence() throws IOException {
        Path manifest = folder.file(Folder.MANIFEST);
        Files.writeString(manifest, Files.readString(manifest).replace("\"format\": 2", "\"format\": 1"));
        assertRefused("a certificate has no file 'evidence.txt'");
    }

    @Test
    void stopsWithoutAVerdictInsteadOfReadingAHugeFileToItsEnd() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.file(Folder.BOXES).toFile(), "rw")) {
            sparse.setLength(1L << 28);
        }
        AtomicInteger asked = new AtomicInteger();
        assertThatThrownBy(() ->
                        Verifier.verify(folder.path(), Budget.unlimited().until(() -> asked.incrementAndGet() > 20)))
                .isInstanceOf(GaveUpException.class)
                .hasMessage("the run was stopped before the certificate was read");
    }

    @Test
    void listsOnlyTheFirstOfManyFaults() throws IOException {
        Path manifest = folder.file(Folder.MANIFEST);
        String names = IntStream.rangeClosed(1, 500)
                .mapToObj(box -> "\"" + Folder.proof(box) + "\": \"0\", ")
                .collect(Collectors.joining());
        Files.writeString(manifest, Files.readString(manifest).replace("\"evidence.txt\"", names + "\"evidence.txt\""));
        assertRefused("is missing; and 480 more");
    }

    private Folder copy(String saved) throws IOException {
        return new Folder(Fixtures.copy(SAVED.resolve(saved), scratch.resolve(saved)));
    }

    private void edit(String pattern, String replacement) throws IOException {
        String text = Files.readString(folder.file(Folder.BOXES));
        String edited = text.replaceFirst(pattern, replacement);
        assertThat(edited).isNotEqualTo(text);
        Files.writeString(folder.file(Folder.BOXES), edited);
        rehash();
    }

    private void rehash() throws IOException {
        folder.writeManifest(folder.readClaim(Folder.RESULT).problem(), Level.PROVED, null);
    }

    private Certificate verify() {
        return Verifier.verify(folder.path(), Budget.unlimited());
    }

    private void assertRefused(String fault) {
        assertThatThrownBy(this::verify).isInstanceOf(FalseClaimException.class).hasMessageContaining(fault);
    }
}
