package org.espalier.internal.certificate;

import java.util.List;
import java.util.Optional;
import org.espalier.problem.Instance;
import org.espalier.problem.Point;
import org.jspecify.annotations.Nullable;

/** The claim is false, or its evidence was altered. */
public final class FalseClaimException extends RuntimeException {
    /** A valid solution of the instance that no listed one matches or beats. */
    public record Missed(Instance instance, Point point) {}

    private final List<String> faults;
    private final @Nullable Missed missed;

    public FalseClaimException(List<String> faults) {
        this(faults, null);
    }

    FalseClaimException(String fault) {
        this(List.of(fault), null);
    }

    FalseClaimException(List<String> faults, @Nullable Missed missed) {
        super(String.join("; ", faults));
        this.faults = List.copyOf(faults);
        this.missed = missed;
    }

    public List<String> faults() {
        return faults;
    }

    public Optional<Missed> missed() {
        return Optional.ofNullable(missed);
    }
}
