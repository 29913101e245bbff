package org.espalier.internal.certificate;

import java.util.List;
import org.espalier.problem.Result;
import org.jspecify.annotations.Nullable;

/**
 * What a certificate's folder has been found to show.
 *
 * @param result what it is about
 * @param refutation present exactly at the level {@link Level#PROVED}
 * @param notes why a step fell short, and what limits the statement, such as rounded weights
 */
public record Certificate(
        Result result, Level level, @Nullable Refutation refutation, List<String> notes) {
    /** The sizes of the formula and of its checked refutation. */
    public record Refutation(String prover, int variables, int clauses, long lemmas, long bytes) {}

    public Certificate {
        notes = List.copyOf(notes);
    }
}
