package org.espalier.internal.search;

import java.util.Optional;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;
import org.jspecify.annotations.Nullable;

/**
 * Settles a subproblem on another criterion, where wiring or cost has a bound. It asks {@link GrowthStep} for the
 * lightest solution that beats the best one, until there is none.
 */
final class CappedGrowthStep implements SideSearch {
    private static final double EFFORT_PER_TURN = 0.01;

    private record Question(Bounds bounds, GrowthStep step) {}

    private final Run run;
    private final Subproblem subproblem;
    private final Criterion capped;
    private @Nullable Question question;

    CappedGrowthStep(Run run, Subproblem subproblem) {
        this.run = run;
        this.subproblem = subproblem;
        capped = cappedCriterion(run, subproblem.objective(), subproblem.bounds).orElseThrow();
    }

    static boolean applies(Run run, Criterion objective, Bounds bounds) {
        return cappedCriterion(run, objective, bounds).isPresent();
    }

    private static Optional<Criterion> cappedCriterion(Run run, Criterion objective, Bounds bounds) {
        Bounds withObjective = bounds.and(objective, run.knowledge.counting.upper(objective));
        return bounds.without(objective).limits().keySet().stream()
                .filter(criterion -> GrowthStep.applies(run, criterion, withObjective))
                .findFirst();
    }

    @Override
    public boolean isWorthMore() {
        return true;
    }

    @Override
    public void keepGoing(double effort, Budget budget) {
        for (double spent = 0; spent < effort && !subproblem.reached() && !budget.spent(); spent += EFFORT_PER_TURN) {
            openQuestion().step().keepGoing(EFFORT_PER_TURN, budget);
            subproblem.refresh();
        }
    }

    /** A question is outdated by a better solution, whoever has found it. */
    private Question openQuestion() {
        Bounds wanted = subproblem.wanted();
        if (question == null || !question.bounds().equals(wanted)) {
            question = new Question(wanted, new GrowthStep(run, new Subproblem(run, capped, wanted)));
        }
        return question;
    }
}
