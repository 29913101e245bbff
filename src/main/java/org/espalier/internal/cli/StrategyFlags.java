package org.espalier.internal.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.Strategy;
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

    List<Strategy> chosen() {
        Object[] known =
                Stream.concat(Stream.of(ALL), Arrays.stream(Strategy.values())).toArray();
        return (names.isEmpty() ? List.of(ALL) : names)
                .stream()
                        .flatMap(name -> FlagValues.choice(name, known) instanceof Strategy one
                                ? Stream.of(one)
                                : Arrays.stream(Strategy.values()))
                        .distinct()
                        .toList();
    }

    boolean improve() {
        return improve;
    }

    boolean anyGiven() {
        return improve || !names.isEmpty();
    }
}
