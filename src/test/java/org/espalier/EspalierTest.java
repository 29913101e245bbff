package org.espalier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EspalierTest {
    private final Instance levin = Fixtures.levin();

    @Test
    void threadsThatShareAnInstanceEachGetTheFront() throws Exception {
        List<Callable<Result>> calls = new ArrayList<>();
        for (Solver solver : Solver.values()) {
            calls.addAll(Collections.nCopies(
                    2,
                    () -> Espalier.solve(
                            levin, Model.defaults(), Options.defaults().withSolver(solver))));
        }
        ExecutorService threads = Executors.newFixedThreadPool(calls.size());
        try {
            for (Future<Result> call : threads.invokeAll(calls)) {
                assertThat(call.get().status()).isEqualTo(Status.OPTIMAL);
                assertThat(Fixtures.show(call.get().points())).isEqualTo("(1, 2) (2, 0)");
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void aListenerCanCancelAndTheResultKeepsWhatWasFound() {
        Instance large = Espalier.readInstance(Path.of("instances/gabriel-240-abc.json"), warning -> {});
        AtomicBoolean found = new AtomicBoolean();
        Options options = Options.defaults()
                .withListener(progress ->
                        found.compareAndSet(false, !progress.points().isEmpty()))
                .withCancellation(found::get);
        Result result = Espalier.solve(large, Model.defaults().withObjectives("balance", "cost"), options);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.points())
                .allMatch(point ->
                        Espalier.check(large, result.model(), point.solution()).feasible());
    }

    @Test
    void aSavedResultComesBackTheSame(@TempDir Path folder) {
        Result result = Espalier.heuristic(levin, Model.defaults(), Heuristic.all(), Options.defaults());
        Espalier.save(result, folder.resolve("result.json"));
        assertThat(Espalier.readResult(folder.resolve("result.json"))).isEqualTo(result);
        assertThatThrownBy(() -> Espalier.save(result, folder.resolve("result.txt")))
                .isInstanceOf(InputException.class);
    }

    @Test
    void theCentresOfAHeuristicReachTheStrategy() {
        Heuristic heuristic = Heuristic.of(Strategy.SPAN_CENTRE).withCentres("7");
        assertThatThrownBy(() -> Espalier.heuristic(levin, Model.defaults(), heuristic, Options.defaults()))
                .hasMessageContaining("centre type '7'");
    }

    @Test
    void aReadingTakesTheCommandLinesWords() {
        Path circuits = Path.of("src/test/resources/files/circuits.csv");
        Model cut = Model.defaults().withClusters(2).withObjectives("cut");
        assertThatThrownBy(() -> Espalier.readInstance(circuits, Reading.defaults(), cut, warning -> {}))
                .hasMessageContaining("--repeated");
        assertThat(Espalier.readInstance(circuits, Reading.defaults().withRepeated("sum"), cut, warning -> {})
                        .edges())
                .contains(Edge.of("a", "b", 80));
        assertThatThrownBy(() -> Reading.defaults().withZeros("holes")).isInstanceOf(InputException.class);
    }

    @Test
    void aFalseFrontAndAlteredEvidenceAreRefuted(@TempDir Path scratch) throws IOException {
        Instance path = Espalier.readInstance(Path.of("src/test/resources/files/path.csv"), warning -> {});
        Result front = Espalier.solve(path, Model.defaults().withClusters(2).withObjectives("size-spread"));
        Path certificate = scratch.resolve("certificate");
        Result none = new Result(
                path, front.model(), Status.INFEASIBLE, List.of(), List.of(), null, List.of(), "none", Duration.ZERO);
        assertThat(Espalier.certify(none, certificate, Options.defaults()).assurance())
                .isEqualTo(Assurance.REFUTED);
        assertThat(certificate).doesNotExist();

        assertThat(Espalier.certify(front, certificate, Options.defaults()).assurance())
                .isEqualTo(Assurance.PROVED);
        assertThat(Espalier.verify(certificate, Options.defaults()).result().instance())
                .isEqualTo(path);
        Files.writeString(certificate.resolve("model.json"), "{}");
        Verdict altered = Espalier.verify(certificate, Options.defaults());
        assertThat(altered.assurance()).isEqualTo(Assurance.REFUTED);
        assertThat(altered.reasons()).anyMatch(reason -> reason.contains("model.json"));
    }
}
