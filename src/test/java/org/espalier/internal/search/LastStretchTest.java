package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.heuristic.Heuristics;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;

class LastStretchTest {
    private static final Problem PAPER = Problem.of(Fixtures.levin(), Model.defaults());
    private static final Tuning TUNING = Tuning.of(PAPER);

    @Test
    void fillsInTheFrontWhenTheProofRunsOutOfTime() {
        assertThat(Fixtures.show(found(Options.defaults(), Budget.unlimited().atMost(Duration.ZERO))))
                .isEqualTo("(1, 2) (2, 0)");
    }

    @Test
    void isSkippedWhenTheProofStopsForAnotherReason() {
        assertThat(found(Options.defaults(), Budget.unlimited())).isEmpty();
    }

    @Test
    void isSkippedWithoutWarmStarts() {
        assertThat(found(
                        Options.defaults().withWarmStart(false),
                        Budget.unlimited().atMost(Duration.ZERO)))
                .isEmpty();
    }

    @Test
    void takesAtMostThreeSecondsFromTheProof() {
        Duration hour = Duration.ofHours(1);
        Budget whole = Budget.unlimited().atMost(hour);
        Budget proof = new LastStretch(whole, Options.defaults(), TUNING).before();
        assertThat(proof.remaining().plusSeconds(3)).isLessThanOrEqualTo(hour);
        assertThat(proof.remaining().plusSeconds(3).plus(whole.elapsed())).isGreaterThanOrEqualTo(hour);
    }

    /** The stretch ends after a counted number of clock readings. */
    private static List<Point> found(Options options, Budget proof) {
        AtomicInteger readings = new AtomicInteger();
        Budget whole = Budget.unlimited().until(() -> readings.incrementAndGet() > 2_000);
        Run run = new Run(PAPER, options, proof, TUNING, new Engines(Solver.CHOCO));
        new LastStretch(whole, options, TUNING).use(run, Heuristics.starts(PAPER, Budget.unlimited()));
        return run.knowledge.archive.solutions().stream()
                .map(solution -> solution.toPoint(false))
                .toList();
    }
}
