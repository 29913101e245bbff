package org.espalier;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.espalier.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Which of the paper's strategies to run, and how. It is immutable: {@code with} methods return a copy. */
public final class Heuristic {
    private final List<Strategy> strategies;
    private final boolean improvement;
    private final @Nullable String centres;
    private final Consumer<String> explanation;

    private Heuristic(
            List<Strategy> strategies, boolean improvement, @Nullable String centres, Consumer<String> explanation) {
        this.strategies = strategies;
        this.improvement = improvement;
        this.centres = centres;
        this.explanation = explanation;
    }

    /** Returns these strategies, at least one, without local search. */
    public static Heuristic of(Strategy... strategies) {
        if (strategies.length == 0) {
            throw new InputException("no strategy was named; give at least one");
        }
        return new Heuristic(Arrays.stream(strategies).distinct().toList(), false, null, step -> {});
    }

    /** Returns every strategy, without local search. */
    public static Heuristic all() {
        return of(Strategy.values());
    }

    /** Returns the strategies, in the order in which they run. */
    public List<Strategy> strategies() {
        return strategies;
    }

    /** Returns whether local search follows each strategy. It never makes a result worse. */
    public boolean improvement() {
        return improvement;
    }

    /** Sets {@link #improvement()}. */
    public Heuristic withImprovement(boolean improve) {
        return new Heuristic(strategies, improve, centres, explanation);
    }

    /** Returns the type of the items where {@link Strategy#SPAN_CENTRE} starts; if empty, the one that the target asks for least of. */
    public Optional<String> centres() {
        return Optional.ofNullable(centres);
    }

    /** Sets {@link #centres()}. */
    public Heuristic withCentres(String type) {
        return new Heuristic(strategies, improvement, type, explanation);
    }

    /** Returns what receives one line of text for each step. The wording may change between releases. */
    public Consumer<String> explanation() {
        return explanation;
    }

    /** Sets {@link #explanation()}. */
    public Heuristic withExplanation(Consumer<String> steps) {
        return new Heuristic(strategies, improvement, centres, steps);
    }
}
