package org.espalier.internal.certificate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.problem.Instance;
import org.espalier.problem.Point;
import org.jspecify.annotations.Nullable;

/** The claim is false, or its evidence was altered. */
public final class FalseClaimException extends RuntimeException {
    /** A valid solution of the instance that no listed one matches or beats. */
    public record Missed(Instance instance, Point point) {}

    private static final int MOST_FAULTS = 20;

    private final List<String> faults;
    private final @Nullable Missed missed;

    public FalseClaimException(List<String> faults) {
        this(faults, null);
    }

    FalseClaimException(String fault) {
        this(List.of(fault), null);
    }

    FalseClaimException(List<String> faults, @Nullable Missed missed) {
        super(String.join("; ", first(faults)));
        this.faults = first(faults);
        this.missed = missed;
    }

    public List<String> faults() {
        return faults;
    }

    public Optional<Missed> missed() {
        return Optional.ofNullable(missed);
    }

    private static List<String> first(List<String> faults) {
        return faults.size() <= MOST_FAULTS
                ? List.copyOf(faults)
                : Stream.concat(
                                faults.stream().limit(MOST_FAULTS),
                                Stream.of("and " + (faults.size() - MOST_FAULTS) + " more"))
                        .toList();
    }
}
