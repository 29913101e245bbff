package org.espalier.internal.certificate.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Method;

/** The boxes that hold every solution that a front neither matches nor beats. The front is whole if all are empty. */
public final class OpenBoxes {
    private OpenBoxes() {}

    /**
     * No box lies within another, and they are sorted by their bounds.
     *
     * @param front the scaled values of {@link Problem#ranked()}, for each point
     */
    public static List<Bounds> of(Problem problem, List<long[]> front, Budget budget) {
        List<Criterion> ranked = problem.ranked();
        int unordered = problem.model().method() == Method.LEX
                ? 0
                : problem.objectives().size();
        List<Bounds> boxes = List.of(problem.required());
        List<Bounds> ties = new ArrayList<>();
        for (long[] point : front) {
            // A solution escapes the point by being better in one Pareto objective.
            List<Bounds> split = new ArrayList<>();
            for (Bounds box : boxes) {
                if (IntStream.range(0, unordered).anyMatch(i -> box.of(ranked.get(i)) < point[i])) {
                    split.add(box);
                } else {
                    IntStream.range(0, unordered).forEach(i -> split.add(box.and(ranked.get(i), point[i] - 1)));
                }
            }
            boxes = widest(split, budget);
            // Or it is better in a later criterion, and no worse in all before that.
            Bounds noWorse = problem.required();
            for (int i = 0; i < ranked.size(); i++) {
                if (i >= unordered) {
                    ties.add(noWorse.and(ranked.get(i), point[i] - 1));
                }
                noWorse = noWorse.and(ranked.get(i), point[i]);
            }
        }
        ties.addAll(boxes);
        return widest(ties, budget).stream()
                .sorted(Comparator.comparing(
                        box -> problem.criteria().stream().mapToLong(box::of).toArray(), Arrays::compare))
                .toList();
    }

    /** The words that name the box in the evidence, such as {@code box balance<=1 wiring<=2847}. */
    public static List<String> words(Problem problem, Bounds box) {
        return Stream.concat(
                        Stream.of("box"),
                        box.among(problem.criteria()).stream().map(criterion -> criterion + "<=" + box.of(criterion)))
                .toList();
    }

    /** No criterion is ever negative, so a box with a negative bound holds nothing. */
    private static List<Bounds> widest(List<Bounds> boxes, Budget budget) {
        List<Bounds> kept = new ArrayList<>();
        for (Bounds box : boxes) {
            GaveUpException.ifSpent(budget, "the boxes were worked out");
            if (box.limits().values().stream().allMatch(bound -> bound >= 0)
                    && kept.stream().noneMatch(box::implies)) {
                kept.removeIf(other -> other.implies(box));
                kept.add(box);
            }
        }
        return kept;
    }
}
