package org.espalier.internal.search;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.espalier.Options;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.Tuning;
import org.espalier.internal.heuristic.local.LocalSearch;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Method;

/**
 * The end of a time limit, which goes to local search over the whole front. A proof that is stuck on one subproblem
 * would otherwise leave the rest of the front as the heuristics made it.
 */
final class LastStretch {
    private static final int PARTS_OF_THE_LIMIT = 10;
    private static final Duration LONGEST = Duration.ofSeconds(3);
    private static final int TURNS_IN_DEFAULT_STEPS = 4;
    private static final int MOST_TRIES_IN_A_STEP = 8;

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
        int threads = run.options.threads();
        Race.run(
                whole,
                IntStream.range(0, threads)
                        .<Consumer<Budget>>mapToObj(
                                lane -> budget -> improve(run, fallbacks, run.options.seed() + lane, threads, budget))
                        .toList());
    }

    private static void improve(Run run, List<Candidate> fallbacks, long firstSeed, int stride, Budget budget) {
        long steps = 1 + LocalSearch.defaultSteps(run.problem) / TURNS_IN_DEFAULT_STEPS;
        for (long seed = firstSeed; !budget.spent(); seed += stride) {
            fillSteps(run, steps, seed, budget);
            List<Scored> known = run.knowledge.archive.solutions();
            List<Candidate> starts = known.isEmpty()
                    ? fallbacks
                    : known.stream().map(Scored::candidate).toList();
            if (starts.isEmpty()) {
                return;
            }
            LocalSearch.widen(run.problem, known, starts, steps, seed, budget).forEach(run.knowledge::add);
        }
    }

    /** Looks inside each step of a front of two objectives that could hide a point, starting from either of its ends. */
    private static void fillSteps(Run run, long steps, long seed, Budget budget) {
        List<Criterion> objectives = run.problem.objectives();
        if (objectives.size() != 2 || run.problem.model().method() == Method.LEX) {
            return;
        }
        int side = Traits.of(objectives.get(1)).isLadder() ? 1 : 0;
        Criterion held = objectives.get(side);
        Criterion lowered = objectives.get(1 - side);
        List<Scored> known = run.knowledge.archive.solutions().stream()
                .sorted(Comparator.comparingLong(solution -> solution.value(held)))
                .toList();
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 1; i < known.size(); i++) {
            long from = known.get(i - 1).value(held);
            long to = known.get(i).value(held);
            for (long tries = Math.min(to - from, MOST_TRIES_IN_A_STEP); tries > 0 && !budget.spent(); tries--) {
                Subproblem inside =
                        new Subproblem(run, lowered, run.problem.required().and(held, random.nextLong(from, to)));
                if (!inside.reached()) {
                    Candidate start = random.nextBoolean()
                            ? known.get(i).candidate()
                            : inside.nearest().orElseThrow();
                    LocalSearch.towards(
                            run.problem,
                            start,
                            lowered,
                            inside.bounds(),
                            inside.lower(),
                            steps / TURNS_IN_DEFAULT_STEPS,
                            random.nextLong(),
                            budget,
                            run.knowledge::add);
                }
            }
        }
    }
}
