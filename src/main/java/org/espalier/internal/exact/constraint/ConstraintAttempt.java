package org.espalier.internal.exact.constraint;

import java.util.List;
import java.util.stream.Stream;
import org.espalier.Formulation;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.Attempt;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.exact.Prospect;
import org.espalier.internal.exact.Technique;
import org.espalier.internal.exact.Turn;
import org.espalier.internal.exact.cluster.Column;
import org.espalier.internal.exact.constraint.formulation.Encoding;
import org.espalier.internal.exact.constraint.formulation.EncodingStyle;
import org.espalier.internal.exact.constraint.formulation.Scope;
import org.espalier.internal.exact.engine.Engine;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Traits;

/** Puts a goal to the engine, in the formulation that suits it. */
final class ConstraintAttempt implements Attempt {
    private static final int CORE_GROWTH = 4;
    private static final int MOST_ITEMS_WITH_HEADS = 200;
    private static final int MOST_ITEMS_IF_ASKED = 600;

    private final Context context;
    private final Catalogues catalogues;
    private final Goal goal;
    private volatile Prospect prospect = Prospect.FAIR;

    ConstraintAttempt(Context context, Catalogues catalogues, Goal goal) {
        this.context = context;
        this.catalogues = catalogues;
        this.goal = goal;
    }

    @Override
    public Prospect prospect() {
        return prospect;
    }

    @Override
    public void takeTurn(Turn turn) {
        Budget budget = turn.budget().until(goal::reached);
        Engine.Settings settings =
                new Engine.Settings(turn.threads(), context.options().seed(), turn.effort());
        try {
            Bounds wanted = goal.wanted();
            Scope scope = catalogues.scope(wanted).orElse(null);
            if (scope == null) {
                goal.ruleOut(wanted);
                return;
            }
            if (triedCatalogue(scope, settings, budget)) {
                return;
            }
            if (hasTooManyPairs(wanted)) {
                prospect = Prospect.NONE;
            } else {
                Encoding assigned = hinted(Encoding.assigned(scope, goal.objective(), style(), budget));
                search(scope, assigned, Goal.NO_SOLUTION, settings, budget);
            }
        } catch (Stopped e) {
            if (e.getMessage() != null && !goal.reached()) {
                throw e;
            }
        } catch (ArithmeticException e) {
            throw new Stopped(context.engines().tooLarge("a sum in the model would overflow"));
        }
    }

    /** With heads, the assignment has a variable for each pair of items. */
    private boolean hasTooManyPairs(Bounds wanted) {
        return context.problem().items()
                        > (context.options().formulation() == Formulation.AUTO
                                        && !context.engines().isChoco()
                                ? MOST_ITEMS_WITH_HEADS
                                : MOST_ITEMS_IF_ASKED)
                && Stream.concat(Stream.of(goal.objective()), wanted.limits().keySet().stream())
                        .anyMatch(criterion -> Traits.of(criterion).hasHeads());
    }

    private boolean triedCatalogue(Scope scope, Engine.Settings settings, Budget budget) {
        List<Column> columns = catalogues.of(scope, goal.objective(), budget).orElse(null);
        prospect = columns == null ? Prospect.POOR : Prospect.FAIR;
        if (columns == null) {
            return false;
        }
        try {
            if (catalogues.ranksFor(goal.objective())
                    && columns.size() > 2 * context.tuning().smallestCore()) {
                solveRanked(scope, columns, settings, budget);
            } else {
                search(scope, listed(scope, columns, budget), Goal.NO_SOLUTION, settings, budget);
            }
            return true;
        } catch (ArithmeticException e) {
            // A catalogue's sums run over all its columns, so they overflow long before the assignment's do.
            if (context.options().formulation() == Formulation.CATALOGUE) {
                throw e;
            }
            return false;
        }
    }

    /**
     * Ranks the columns by reduced cost and solves ever larger cores of the best. A solution that uses a column outside
     * the core is no better than that column's lower bound, so what a core proves holds for all up to the lowest such lower bound.
     */
    private void solveRanked(Scope whole, List<Column> columns, Engine.Settings settings, Budget budget) {
        RankedColumns ranked = RankedColumns.of(listed(whole, columns, budget), columns, penalty(whole), budget);
        goal.raise(whole.bounds(), ranked.lowerBound());
        boolean complete = true;
        for (long size = context.tuning().smallestCore(); complete && !goal.reached(); size *= CORE_GROWTH) {
            Bounds wanted = goal.wanted();
            Scope scope = catalogues.scope(wanted).orElse(null);
            if (scope == null) {
                goal.ruleOut(wanted);
                return;
            }
            RankedColumns.Core core = ranked.core(size, wanted.of(goal.objective()), scope.edges());
            complete = search(scope, listed(scope, core.columns(), budget), core.lowerOfRest(), settings, budget)
                    && core.lowerOfRest() != Goal.NO_SOLUTION;
        }
    }

    /** Solutions that the encoding leaves out are known to be no better than the given lower bound. */
    private boolean search(Scope scope, Encoding encoding, long lowerOfRest, Engine.Settings settings, Budget budget) {
        Findings findings = new Findings(goal, scope.bounds(), encoding, lowerOfRest);
        boolean complete = context.engines().get().solve(encoding.model(), settings, budget, findings);
        if (complete) {
            findings.requireLastWasScored();
        }
        return complete;
    }

    private Encoding listed(Scope scope, List<Column> columns, Budget budget) {
        return hinted(Encoding.listed(scope, goal.objective(), columns, style(), budget));
    }

    private Encoding hinted(Encoding encoding) {
        goal.nearest().ifPresent(encoding::hint);
        return encoding;
    }

    /** More than any one row of the relaxation can be worth. */
    private long penalty(Scope scope) {
        return Math.min(scope.bounds().of(goal.objective()), scope.counting().upper(goal.objective())) + 1;
    }

    private EncodingStyle style() {
        boolean choco = context.engines().isChoco();
        return new EncodingStyle(context.uses(Technique.FACES) && !choco, choco);
    }
}
