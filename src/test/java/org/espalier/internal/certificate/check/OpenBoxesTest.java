package org.espalier.internal.certificate.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Method;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class OpenBoxesTest {
    @Test
    void holdExactlyTheSolutionsThatNoPointMatchesOrBeats() {
        int inside = 0;
        for (long seed = 0; seed < 500; seed++) {
            Problem problem = RandomProblems.of(seed, 6);
            List<Scored> all = Exhaustive.all(problem);
            List<Scored> points = all.isEmpty()
                    ? List.of()
                    : new SplittableRandom(seed)
                            .ints(seed % 5, 0, all.size())
                            .mapToObj(all::get)
                            .toList();
            boolean lex = problem.model().method() == Method.LEX;
            List<Scored> front = points.stream()
                    .filter(point ->
                            points.stream().noneMatch(other -> covers(other, point, lex) && !covers(point, other, lex)))
                    .toList();
            List<Bounds> boxes =
                    OpenBoxes.of(problem, front.stream().map(Scored::ranked).toList(), Budget.unlimited());
            for (Scored solution : all) {
                boolean missed = front.stream().noneMatch(point -> covers(point, solution, lex));
                assertThat(boxes.stream().anyMatch(solution::keeps))
                        .as("seed %d", seed)
                        .isEqualTo(missed);
                inside += missed && !front.isEmpty() ? 1 : 0;
            }
        }
        assertThat(inside).isGreaterThan(1_000);
    }

    private static boolean covers(Scored one, Scored other, boolean lex) {
        return lex ? one.compareRanked(other) <= 0 : one.covers(other);
    }
}
