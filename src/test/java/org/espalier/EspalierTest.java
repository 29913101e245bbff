package org.espalier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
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
}
