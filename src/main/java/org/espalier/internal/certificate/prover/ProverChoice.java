package org.espalier.internal.certificate.prover;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.espalier.problem.InputException;

/** Which prover a user asks for. */
public enum ProverChoice {
    AUTO,
    SAT4J,
    CADICAL;

    /** The provers to try, in order. */
    public List<Prover> provers() {
        return switch (this) {
            case AUTO ->
                Stream.concat(Cadical.onPath().stream(), Stream.of(new Sat4j())).toList();
            case SAT4J -> List.of(new Sat4j());
            case CADICAL ->
                List.of(Cadical.onPath()
                        .orElseThrow(() ->
                                new InputException("cadical is not on the path; install it, or use --prover sat4j")));
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
