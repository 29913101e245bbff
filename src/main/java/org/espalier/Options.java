package org.espalier;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.espalier.problem.InputException;
import org.espalier.problem.Solution;
import org.jspecify.annotations.Nullable;

/** How a run is carried out. No option changes a proven front. It is immutable: {@code with} methods return a copy. */
public final class Options {
    private static final int MOST_THREADS = 256;

    // Filled only before the options are handed out, and final, so that threads may share them.
    private final Values values;

    private static final class Values {
        @Nullable
        Duration timeLimit;

        Solver solver = Solver.CP_SAT;
        Formulation formulation = Formulation.AUTO;
        int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        long seed = 1;
        boolean warmStart = true;
        List<Solution> starts = List.of();
        Consumer<Progress> listener = progress -> {};
        BooleanSupplier cancellation = () -> false;
    }

    private Options(Values values) {
        this.values = values;
    }

    /** Returns the defaults: no time limit, CP-SAT, the automatic formulation, all cores, seed 1 and warm starts. */
    public static Options defaults() {
        return new Options(new Values());
    }

    /** Returns the time after which the run stops and returns what it has. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(values.timeLimit);
    }

    /** Sets {@link #timeLimit()}. */
    public Options withTimeLimit(Duration limit) {
        return with(copy -> copy.timeLimit = limit);
    }

    /** Returns the engine. */
    public Solver solver() {
        return values.solver;
    }

    /** Sets {@link #solver()}. */
    public Options withSolver(Solver solver) {
        return with(copy -> copy.solver = solver);
    }

    /** Returns how clusters are put to the solver. */
    public Formulation formulation() {
        return values.formulation;
    }

    /** Sets {@link #formulation()}. */
    public Options withFormulation(Formulation formulation) {
        return with(copy -> copy.formulation = formulation);
    }

    /** Returns how many threads may search. With one thread and one seed, a run that finishes is repeatable. */
    public int threads() {
        return values.threads;
    }

    /** Sets {@link #threads()}, from 1 to 256. */
    public Options withThreads(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("cannot use " + threads + " threads; give a number from 1 to " + MOST_THREADS);
        }
        return with(copy -> copy.threads = threads);
    }

    /** Returns the seed of every random choice. */
    public long seed() {
        return values.seed;
    }

    /** Sets {@link #seed()}. */
    public Options withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Returns whether the heuristics and local search feed the exact search. */
    public boolean warmStart() {
        return values.warmStart;
    }

    /** Sets {@link #warmStart()}. */
    public Options withWarmStart(boolean warmStart) {
        return with(copy -> copy.warmStart = warmStart);
    }

    /** Returns the user's own solutions to start from. An infeasible one is left out, with a note in the result. */
    public List<Solution> starts() {
        return values.starts;
    }

    /** Sets {@link #starts()}. */
    public Options withStarts(List<Solution> starts) {
        return with(copy -> copy.starts = List.copyOf(starts));
    }

    /** Returns the progress listener. It may be called from other threads, one call at a time, and must be quick. */
    public Consumer<Progress> listener() {
        return values.listener;
    }

    /** Sets {@link #listener()}. */
    public Options withListener(Consumer<Progress> listener) {
        return with(copy -> copy.listener = listener);
    }

    /**
     * Returns the test that any thread of the run may poll: once it is true, the run stops and returns what it has.
     * Interrupting the calling thread does the same.
     */
    public BooleanSupplier cancellation() {
        return values.cancellation;
    }

    /** Sets {@link #cancellation()}, for example to an {@code AtomicBoolean}'s {@code get}. */
    public Options withCancellation(BooleanSupplier cancelled) {
        return with(copy -> copy.cancellation = cancelled);
    }

    private Options with(Consumer<Values> change) {
        Values copy = new Values();
        copy.timeLimit = values.timeLimit;
        copy.solver = values.solver;
        copy.formulation = values.formulation;
        copy.threads = values.threads;
        copy.seed = values.seed;
        copy.warmStart = values.warmStart;
        copy.starts = values.starts;
        copy.listener = values.listener;
        copy.cancellation = values.cancellation;
        change.accept(copy);
        return new Options(copy);
    }
}
