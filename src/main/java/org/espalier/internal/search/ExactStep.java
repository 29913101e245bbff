package org.espalier.internal.search;

import java.util.List;
import org.espalier.Formulation;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.exact.cluster.Catalogue;
import org.espalier.internal.exact.cluster.Column;
import org.espalier.internal.exact.constraint.formulation.Encoding;
import org.espalier.internal.exact.constraint.formulation.EncodingStyle;
import org.espalier.internal.exact.constraint.formulation.Scope;
import org.espalier.internal.exact.engine.Engine;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;

/** Puts a goal to the engine, in the formulation that suits it. */
final class ExactStep {
    private static final int TINY_CATALOGUE = 1_000;
    private static final int CORE_GROWTH = 4;

    private final Run run;
    private final Catalogues catalogues;

    ExactStep(Run run) {
        this.run = run;
        catalogues = new Catalogues(run);
    }

    /** Whether a subproblem with these bounds would be solved from a catalogue. */
    boolean lists(Criterion objective, Bounds bounds) {
        return run.scope(bounds)
                .map(scope ->
                        catalogues.of(scope, canPrice(objective), run.budget).isPresent())
                .orElse(true);
    }

    /** Whether so few clusters keep the bounds that tighter ones would save nothing. */
    boolean isTiny(Bounds bounds) {
        return run.scope(bounds)
                .map(scope -> Catalogue.list(
                                run.problem,
                                scope.counting(),
                                scope.limits(),
                                scope.edges(),
                                TINY_CATALOGUE,
                                run.budget)
                        .isPresent())
                .orElse(true);
    }

    /** Works until the goal is reached, or the budget or the effort is spent. */
    void solve(Goal goal, int threads, double effort, Budget given) {
        Budget budget = given.until(goal::reached);
        Engine.Settings settings = new Engine.Settings(threads, run.options.seed(), effort);
        try {
            Bounds wanted = goal.wanted();
            Scope scope = run.scope(wanted).orElse(null);
            if (scope == null) {
                goal.ruleOut(wanted);
                return;
            }
            if (!triedCatalogue(goal, scope, settings, budget)) {
                Encoding assigned = hinted(goal, Encoding.assigned(scope, goal.objective(), style(), budget));
                search(goal, scope, assigned, Knowledge.NO_SOLUTION, settings, budget);
            }
        } catch (Stopped e) {
            if (e.getMessage() != null && !goal.reached()) {
                throw e;
            }
        } catch (ArithmeticException e) {
            throw new Stopped(run.engines.tooLarge("a sum in the model would overflow"));
        }
    }

    private boolean triedCatalogue(Goal goal, Scope scope, Engine.Settings settings, Budget budget) {
        List<Column> columns =
                catalogues.of(scope, canPrice(goal.objective()), budget).orElse(null);
        if (columns == null) {
            return false;
        }
        try {
            if (canPrice(goal.objective()) && columns.size() > 2 * run.tuning.smallestCore()) {
                solvePriced(goal, scope, columns, settings, budget);
            } else {
                search(goal, scope, listed(goal, scope, columns, budget), Knowledge.NO_SOLUTION, settings, budget);
            }
            return true;
        } catch (ArithmeticException e) {
            // A catalogue's sums run over all its columns, so they overflow long before the assignment's do.
            if (run.options.formulation() == Formulation.CATALOGUE) {
                throw e;
            }
            return false;
        }
    }

    /**
     * Ranks the columns by reduced cost and solves ever larger cores of the best. A solution that uses a column outside
     * the core is no better than that column's lower bound, so what a core proves holds for all up to the lowest such lower bound.
     */
    private void solvePriced(Goal goal, Scope whole, List<Column> columns, Engine.Settings settings, Budget budget) {
        PricedColumns priced =
                PricedColumns.of(listed(goal, whole, columns, budget), columns, penalty(goal, whole), budget);
        goal.raise(whole.bounds(), priced.lowerBound());
        boolean complete = true;
        for (long size = run.tuning.smallestCore(); complete && !goal.reached(); size *= CORE_GROWTH) {
            Bounds wanted = goal.wanted();
            Scope scope = run.scope(wanted).orElse(null);
            if (scope == null) {
                goal.ruleOut(wanted);
                return;
            }
            PricedColumns.Core core = priced.core(size, wanted.of(goal.objective()), scope.edges());
            complete = search(
                            goal,
                            scope,
                            listed(goal, scope, core.columns(), budget),
                            core.lowerOfRest(),
                            settings,
                            budget)
                    && core.lowerOfRest() != Knowledge.NO_SOLUTION;
        }
    }

    /** Solutions that the encoding leaves out are known to be no better than the given lower bound. */
    private boolean search(
            Goal goal, Scope scope, Encoding encoding, long lowerOfRest, Engine.Settings settings, Budget budget) {
        Findings findings = new Findings(goal, scope.bounds(), encoding, lowerOfRest);
        boolean complete = run.engines.get().solve(encoding.model(), settings, budget, findings);
        if (complete) {
            findings.requireLastWasScored();
        }
        return complete;
    }

    private Encoding listed(Goal goal, Scope scope, List<Column> columns, Budget budget) {
        return hinted(goal, Encoding.listed(scope, goal.objective(), columns, style(), budget));
    }

    private Encoding hinted(Goal goal, Encoding encoding) {
        goal.nearest().ifPresent(encoding::hint);
        return encoding;
    }

    /** More than any one row of the relaxation can be worth. */
    private long penalty(Goal goal, Scope scope) {
        return Math.min(scope.bounds().of(goal.objective()), scope.counting().upper(goal.objective())) + 1;
    }

    private boolean canPrice(Criterion objective) {
        return run.uses(Technique.COLUMN_PRICES) && Kinds.isAdditive(objective) && !run.engines.isChoco();
    }

    private EncodingStyle style() {
        boolean choco = run.engines.isChoco();
        return new EncodingStyle(run.uses(Technique.FACES) && !choco, choco);
    }
}
