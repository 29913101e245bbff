package org.espalier.internal.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.Heuristic;
import org.espalier.Strategy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which heuristics run, and whether local search follows them. */
final class StrategyFlags {
    private static final String ALL = "all";

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            split = ",",
            order = 1,
            description =
                    "all (default), or some of balance-span, span-edge, span-leaf, span-root, span-centre, direct, layered.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--improve", order = 2, description = "Improve the heuristics' solutions by local search.")
    private boolean improve;

    @Option(
            names = "--centres",
            paramLabel = "TYPE",
            order = 2,
            description = "Where span-centre starts. Default: the type that the target asks for least of.")
    private @Nullable String centres;

    Heuristic heuristic() {
        Object[] known =
                Stream.concat(Stream.of(ALL), Arrays.stream(Strategy.values())).toArray();
        Strategy[] chosen = names.stream()
                .flatMap(name -> FlagValues.choice(name, known) instanceof Strategy one
                        ? Stream.of(one)
                        : Arrays.stream(Strategy.values()))
                .toArray(Strategy[]::new);
        Heuristic heuristic = (names.isEmpty() ? Heuristic.all() : Heuristic.of(chosen)).withImprovement(improve);
        return centres == null ? heuristic : heuristic.withCentres(centres);
    }

    boolean anyGiven() {
        return improve || centres != null || !names.isEmpty();
    }
}
