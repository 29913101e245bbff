package org.espalier.problem;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The evaluator's verdict on a solution.
 *
 * @param violations every broken rule, with the items involved
 * @param scores the model's criteria and then the others that apply; a score is absent where the solution is too
 *     broken to have it
 * @param solution what was scored: the given solution, with any tree, root or layers that were chosen for it
 * @param notes what was chosen for the solution, and whether that choice is proven best
 */
public record Evaluation(
        List<String> violations, Map<Criterion, BigDecimal> scores, Solution solution, List<String> notes) {
    /** Copies the collections, keeping their order. */
    public Evaluation {
        violations = List.copyOf(violations);
        scores = Collections.unmodifiableMap(new LinkedHashMap<>(scores));
        notes = List.copyOf(notes);
    }

    /** Returns whether the solution breaks no rule. */
    public boolean feasible() {
        return violations.isEmpty();
    }
}
