package org.espalier.internal.search;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.espalier.Solver;
import org.espalier.internal.exact.engine.ChocoEngine;
import org.espalier.internal.exact.engine.CpSatEngine;
import org.espalier.internal.exact.engine.Engine;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.InputException;

/** Picks the engine. CP-SAT's native library loads in the background, while the heuristics run. */
final class Engines {
    private final Solver wanted;
    private final CompletableFuture<Engine> engine;

    Engines(Solver wanted) {
        this(wanted, CpSatEngine::load);
    }

    Engines(Solver wanted, Supplier<Optional<Engine>> cpSat) {
        this.wanted = wanted;
        engine = wanted == Solver.CHOCO
                ? CompletableFuture.completedFuture(new ChocoEngine())
                : CompletableFuture.supplyAsync(
                        () -> cpSat.get().orElseGet(ChocoEngine::new),
                        task -> new Thread(task, "espalier-loader").start());
    }

    Engine get() {
        return engine.join();
    }

    boolean isChoco() {
        return !get().hasLinearSolver();
    }

    Optional<String> warning() {
        return wanted == Solver.CP_SAT && isChoco()
                ? Optional.of(
                        "OR-Tools' native library cannot load here, so Choco took over; it is slower, and --solver choco asks for it outright")
                : Optional.empty();
    }

    /** Refuses weights that Choco could not add up. */
    void requireFit(Problem problem) {
        boolean weighsEdges = problem.measuresIn(Traits.Unit.EDGE_WEIGHT);
        long largest = Math.max(
                weighsEdges ? problem.totalEdgeWeight() : 0, problem.weighsItems() ? problem.totalItemWeight() : 0);
        if (largest > ChocoEngine.LARGEST_VALUE && isChoco()) {
            throw new InputException(tooLarge("as whole numbers the weights add up to " + largest
                    + ", and its limit is " + ChocoEngine.LARGEST_VALUE));
        }
    }

    String tooLarge(String cause) {
        return "the numbers are too large for " + get().name() + ": " + cause
                + ". Give a lower --precision, or the weights in a larger unit"
                + (wanted == Solver.CHOCO ? ", or use --solver cp-sat" : "");
    }
}
