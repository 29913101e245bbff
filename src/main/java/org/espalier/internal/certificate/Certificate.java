package org.espalier.internal.certificate;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.internal.certificate.check.Ground;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Result;
import org.jspecify.annotations.Nullable;

/**
 * What a certificate's folder has been found to show.
 *
 * @param result what it is about
 * @param boxes the boxes that the front leaves out, each with its checked evidence; none if the folder has no such evidence
 * @param refutation the checked DRAT refutations, added up; present exactly at the level {@link Level#PROVED}
 * @param notes why a step fell short, and what limits the statement, such as rounded weights
 */
public record Certificate(
        Result result,
        Level level,
        List<Region> boxes,
        @Nullable Refutation refutation,
        List<String> notes) {
    /** A box, by its upper bounds as a user sees them, and what shows that it is empty. */
    public record Region(Map<Criterion, BigDecimal> bounds, Ground ground) {
        static Region of(Problem problem, Bounds box, Ground ground) {
            Map<Criterion, BigDecimal> bounds = new LinkedHashMap<>();
            box.among(problem.criteria())
                    .forEach(criterion -> bounds.put(criterion, problem.decimal(criterion, box.of(criterion))));
            return new Region(bounds, ground);
        }
    }

    /** The sizes of formulas and of their checked refutations. */
    public record Refutation(String prover, long variables, long clauses, long lemmas, long bytes) {
        /** Where no box needs one. */
        static final Refutation NONE = new Refutation("none", 0, 0, 0, 0);

        Refutation plus(Refutation other) {
            return new Refutation(
                    other.prover,
                    variables + other.variables,
                    clauses + other.clauses,
                    lemmas + other.lemmas,
                    bytes + other.bytes);
        }
    }

    public Certificate {
        boxes = List.copyOf(boxes);
        notes = List.copyOf(notes);
    }
}
