package org.espalier.internal.exact.engine;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.espalier.Solver;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;
import org.espalier.internal.model.Traits;
import org.espalier.problem.InputException;

/** Picks the engine. CP-SAT's native library loads in the background, while the heuristics run. */
public final class Engines {
    private final Solver wanted;
    private final CompletableFuture<Engine> engine;

    public Engines(Solver wanted) {
        this(wanted, CpSatEngine::load);
    }

    public Engines(Solver wanted, Supplier<Optional<Engine>> cpSat) {
        this.wanted = wanted;
        engine = wanted == Solver.CHOCO
                ? CompletableFuture.completedFuture(new DetachedEngine(new ChocoEngine()))
                : CompletableFuture.supplyAsync(
                        () -> new DetachedEngine(cpSat.get().orElseGet(ChocoEngine::new)),
                        task -> new Thread(task, "espalier-loader").start());
    }

    public Engine get() {
        return engine.join();
    }

    public boolean isChoco() {
        return !get().hasLinearSolver();
    }

    public Optional<String> warning() {
        return wanted == Solver.CP_SAT && isChoco()
                ? Optional.of(
                        "OR-Tools' native library cannot load here, so Choco took over; it is slower, and --solver choco asks for it outright")
                : Optional.empty();
    }

    /** Refuses weights that Choco could not add up. */
    public void requireFit(Problem problem) {
        boolean weighsEdges = problem.measuresIn(Traits.Unit.EDGE_WEIGHT);
        long largest = Math.max(
                weighsEdges ? problem.totalEdgeWeight() : 0, problem.weighsItems() ? problem.totalItemWeight() : 0);
        largest = problem.quotas().stream().mapToLong(Quota::total).reduce(largest, Math::max);
        if (largest > ChocoEngine.LARGEST_VALUE && isChoco()) {
            throw new InputException(tooLarge("as whole numbers the weights add up to " + largest
                    + ", and its limit is " + ChocoEngine.LARGEST_VALUE));
        }
    }

    public String tooLarge(String cause) {
        return "the numbers are too large for " + get().name() + ": " + cause
                + ". Give a lower --precision, or the weights in a larger unit"
                + (wanted == Solver.CHOCO ? ", or use --solver cp-sat" : "");
    }
}
