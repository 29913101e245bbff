package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.espalier.Formulation;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.Engine;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit is a promise, even where a solver ignores it. The solvers here stop only when the test lets them. */
class LimitsTest {
    private static final Problem PAPER = Problem.of(Fixtures.levin(), Model.defaults());
    private static final Options SOLVER_ALONE = Options.defaults().withFormulation(Formulation.ASSIGNMENT);

    private final DeafEngine engine = new DeafEngine();
    private final AtomicInteger reports = new AtomicInteger();

    /** It ignores its budget, and in the end claims what is false: that there is no solution. */
    private static final class DeafEngine implements Engine {
        final Semaphore release = new Semaphore(0);
        final CountDownLatch ended = new CountDownLatch(1);
        volatile Thread thread;

        @Override
        public String name() {
            return "deaf";
        }

        @Override
        public boolean hasLinearSolver() {
            return false;
        }

        @Override
        public boolean solve(ConstraintModel model, Settings settings, Budget budget, Listener listener) {
            thread = Thread.currentThread();
            release.acquireUninterruptibly();
            listener.bound(Long.MAX_VALUE);
            ended.countDown();
            return true;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aCancelledRunLeavesItsSolverBehind(int threads) throws InterruptedException {
        Result result = solve(SOLVER_ALONE.withThreads(threads).withCancellation(() -> engine.thread != null));
        int before = reports.get();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.reason()).isEqualTo("the run was cancelled");
        assertThat(engine.thread.isDaemon()).isTrue();
        engine.release.release();
        engine.ended.await();
        assertThat(reports.get()).isEqualTo(before);
    }

    @Test
    void theTimeLimitLeavesItsSolverBehind() {
        Result result = solve(SOLVER_ALONE.withTimeLimit(Duration.ofSeconds(2)));
        assertThat(result.points()).isNotEmpty();
        assertThat(result.reason()).contains("time limit");
        engine.release.release();
    }

    @Test
    void aStepOfTheSearchThatNeverEndsIsLeftBehindToo() {
        Semaphore release = new Semaphore(0);
        AtomicBoolean stuck = new AtomicBoolean();
        Options options = Options.defaults().withCancellation(stuck::get).withListener(progress -> {
            if (!progress.points().isEmpty() && !stuck.getAndSet(true)) {
                release.acquireUninterruptibly();
            }
        });
        Result result = assertTimeoutPreemptively(Duration.ofMinutes(1), () -> Search.solve(PAPER, options));
        release.release();
        assertThat(result.points()).isNotEmpty();
    }

    @Test
    void aSolutionThatArrivesLastStillClosesItsBox() {
        Problem problem = Problem.of(
                Fixtures.parse("a:A:1 b:A:2 c:A:3 d:A:3", "a-b a-c a-d b-c b-d c-d"),
                Model.defaults().withClusters(2).withObjectives("weight-spread"));
        Run run =
                new Run(problem, Options.defaults(), Budget.unlimited(), Tuning.of(problem), new Engines(Solver.CHOCO));
        Front front = new Front(run);
        run.offer(Candidate.withLightestTree(problem, new int[] {0, 0, 1, 1}), "test");
        assertThat(front.isComplete()).isFalse();
        run.offer(Candidate.withLightestTree(problem, new int[] {0, 1, 0, 1}), "test");
        assertThat(front.isComplete()).isTrue();
        assertThat(front.points()).singleElement().matches(Point::proven);
    }

    /** The minute only turns a run that never returns into a failure. */
    private Result solve(Options options) {
        Options counted = options.withListener(progress -> reports.incrementAndGet());
        return assertTimeoutPreemptively(
                Duration.ofMinutes(1),
                () -> Search.solve(
                        PAPER,
                        counted,
                        Budget.of(counted),
                        Tuning.of(PAPER),
                        new Engines(Solver.CP_SAT, () -> Optional.of(engine))));
    }
}
