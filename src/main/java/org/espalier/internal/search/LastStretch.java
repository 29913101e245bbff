package org.espalier.internal.search;

import java.time.Duration;
import java.util.List;
import org.espalier.Options;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.heuristic.local.LocalSearch;
import org.espalier.internal.model.Candidate;

/**
 * The end of a time limit, which goes to local search over the whole front. A proof that is stuck on one subproblem
 * would otherwise leave the rest of the front as the heuristics made it.
 */
final class LastStretch {
    private static final int PARTS_OF_THE_LIMIT = 10;
    private static final Duration LONGEST = Duration.ofSeconds(3);
    private static final int TURNS_IN_DEFAULT_STEPS = 4;

    private final Budget whole;
    private final Duration length;

    LastStretch(Budget whole, Options options, Tuning tuning) {
        this.whole = whole;
        Duration share = whole.remaining().dividedBy(PARTS_OF_THE_LIMIT);
        Duration capped = share.compareTo(LONGEST) < 0 ? share : LONGEST;
        length = tuning.searchesLocally(options) ? capped : Duration.ZERO;
    }

    /** The time for the proof. */
    Budget before() {
        return whole.atMost(whole.remaining().minus(length));
    }

    /** Does nothing unless the proof's time is up. The fallbacks are starts for as long as no solution is known. */
    void use(Run run, List<Candidate> fallbacks) {
        if (length.isZero() || !run.budget.remaining().isZero()) {
            return;
        }
        run.reporter.show("improving the unproven points");
        long steps = 1 + LocalSearch.defaultSteps(run.problem) / TURNS_IN_DEFAULT_STEPS;
        for (long seed = run.options.seed(); !whole.spent(); seed++) {
            List<Scored> known = run.knowledge.archive.solutions();
            List<Candidate> starts = known.isEmpty()
                    ? fallbacks
                    : known.stream().map(Scored::candidate).toList();
            if (starts.isEmpty()) {
                return;
            }
            LocalSearch.widen(run.problem, known, starts, steps, seed, whole).forEach(run.knowledge::add);
        }
    }
}
