package org.espalier.internal.exact.growth;

import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;
import org.jspecify.annotations.Nullable;

/**
 * Settles a subproblem on another criterion, where wiring or cost has a bound. It asks a {@link GrowthAttempt} for the
 * lightest solution that beats the best one, until there is none.
 */
final class CappedGrowthAttempt implements Attempt {
    private static final double EFFORT_PER_STEP = 0.01;

    private record Question(Bounds bounds, GrowthAttempt attempt) {}

    private final Context context;
    private final Goal goal;
    private final Criterion capped;
    private final Prospect prospect;
    private @Nullable Question question;

    CappedGrowthAttempt(Context context, Goal goal, Criterion capped, Prospect prospect) {
        this.context = context;
        this.goal = goal;
        this.capped = capped;
        this.prospect = prospect;
    }

    @Override
    public Prospect prospect() {
        return prospect;
    }

    @Override
    public void takeTurn(Turn turn) {
        for (double spent = 0;
                spent < turn.effort() && !goal.reached() && !turn.budget().spent();
                spent += EFFORT_PER_STEP) {
            openQuestion().attempt().takeTurn(new Turn(EFFORT_PER_STEP, 1, turn.budget()));
        }
    }

    /** A question is outdated by a better solution, whoever has found it. */
    private Question openQuestion() {
        Bounds wanted = goal.wanted();
        if (question == null || !question.bounds().equals(wanted)) {
            question = new Question(wanted, new GrowthAttempt(context, goal.related(capped, wanted), prospect));
        }
        return question;
    }
}
