package org.espalier.internal.certificate.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.drat.BadProofException;
import org.espalier.internal.certificate.drat.DratChecker;
import org.espalier.internal.certificate.formula.Formula;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.io.format.NodeLink;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected fronts of the conformance cases are refuted, and the checker accepts what each prover writes. */
class ConformanceProofTest {
    @TempDir
    Path scratch;

    @Test
    void sat4jProvesEveryCase() throws IOException, BadProofException {
        assertThat(proveEvery("small.jsonl", 1, new Sat4j())).isEqualTo(160);
    }

    @Test
    void sat4jProvesASampleWithForestsHeadsAndRanges() throws IOException, BadProofException {
        assertThat(proveEvery("wider.jsonl", 5, new Sat4j())).isEqualTo(24);
    }

    @Test
    void cadicalProvesASample() throws IOException, BadProofException {
        assumeTrue(Cadical.onPath().isPresent());
        assertThat(proveEvery("small.jsonl", 8, Cadical.onPath().orElseThrow())).isEqualTo(20);
    }

    private int proveEvery(String file, int stride, Prover prover) throws IOException, BadProofException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/conformance", file));
        int proved = 0;
        for (int i = 0; i < lines.size(); i += stride, proved++) {
            String line = lines.get(i);
            Value given = Json.parse(Source.of(file, line));
            Path model = Files.writeString(
                    scratch.resolve("model.json"),
                    line.substring(line.indexOf("\"model\":") + "\"model\":".length(), line.indexOf(",\"front\":")));
            Problem problem = Problem.of(NodeLink.instance(given.get("instance")), ModelFiles.read(model));
            List<long[]> front = given.get("front").list(point -> scaled(problem, point.list()));
            String name = given.get("name").text();
            assertThat(refutes(prover, problem, front)).as(name).isTrue();
            if (!front.isEmpty()) {
                assertThat(refutes(prover, problem, front.subList(1, front.size())))
                        .as(name)
                        .isFalse();
            }
        }
        return proved;
    }

    private static long[] scaled(Problem problem, List<Value> point) {
        return IntStream.range(0, point.size())
                .mapToLong(i ->
                        problem.scaled(problem.ranked().get(i), point.get(i).decimal()))
                .toArray();
    }

    private boolean refutes(Prover prover, Problem problem, List<long[]> front) throws IOException, BadProofException {
        Cnf cnf = Formula.of(problem, front, Budget.unlimited()).cnf();
        Path dimacs = scratch.resolve("formula.cnf");
        Path proof = scratch.resolve("proof.drat");
        try (Writer out = Files.newBufferedWriter(dimacs)) {
            cnf.writeDimacs(out);
        }
        if (prover.solve(cnf, dimacs, proof, Budget.unlimited())
                .filter(cnf::isSatisfiedBy)
                .isPresent()) {
            return false;
        }
        try (InputStream in = Files.newInputStream(proof)) {
            return DratChecker.check(cnf.variables(), cnf.clauses(), in, Budget.unlimited()) > 0;
        }
    }
}
