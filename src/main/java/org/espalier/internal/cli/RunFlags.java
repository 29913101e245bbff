package org.espalier.internal.cli;

import java.time.Duration;
import java.util.Optional;
import org.espalier.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that searches: its time and its seed. */
final class RunFlags {
    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            order = 500,
            description = "Stop after this long, and keep what was found: 90s, 5m, 1h, or seconds.")
    private @Nullable Duration timeLimit;

    @Option(names = "--seed", paramLabel = "N", order = 501, description = "The seed of random choices. Default: 1.")
    private @Nullable Long seed;

    /** Options with the time that the process has left now, which Ctrl-C cancels. Ask again for each step. */
    Options options(Invocation invocation) {
        return options(invocation, invocation.elapsed());
    }

    /** The same, for work that has used this much of the limit. */
    Options options(Invocation invocation, Duration used) {
        Options options = Options.defaults().withCancellation(invocation.cancellation());
        if (seed != null) {
            options = options.withSeed(seed);
        }
        if (timeLimit != null) {
            options = options.withTimeLimit(timeLimit.compareTo(used) > 0 ? timeLimit.minus(used) : Duration.ZERO);
        }
        return options;
    }

    Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** Whether the time is up, or the user has asked to stop. */
    boolean stopped(Invocation invocation) {
        return invocation.cancelled()
                || (timeLimit != null && invocation.elapsed().compareTo(timeLimit) >= 0);
    }
}
