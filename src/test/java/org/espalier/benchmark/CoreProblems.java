package org.espalier.benchmark;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.RandomProblems;

/** Seeded small problems within the reach of the baselines, and their true fronts. */
public final class CoreProblems {
    public static final List<String> CRITERIA =
            List.of("degree:3", "height:1", "links", "wiring", "cost", "degree:2", "height:2");

    private CoreProblems() {}

    /** Balance against the criterion, on 1 to 7 items. */
    public static Problem of(long seed, String criterion, boolean rangeOfClusters) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = seed % 13 == 0 ? 1 : random.nextInt(5, 8);
        int k = random.nextInt(1, Math.min(n, 5) + 1);
        Model model = Model.defaults()
                .withTarget(Map.of("A", random.nextInt(3), "B", random.nextInt(2)))
                .withClusters(Range.between(rangeOfClusters ? random.nextInt(1, k + 1) : k, k))
                .withObjectives("balance", criterion)
                .withRoot(random.nextInt(3) == 0 ? "v" + random.nextInt(n) : null);
        if (random.nextInt(3) == 0) {
            model = model.withRequire("balance<=" + random.nextInt(1, 4));
        }
        return Problem.of(RandomProblems.instance(random, n, 4), model);
    }

    /** In the form that {@link PlainSolver#front} returns. */
    public static List<List<Long>> trueFront(Problem problem) {
        return Exhaustive.front(problem).stream()
                .map(point -> problem.ranked().stream()
                        .map(criterion ->
                                problem.scaled(criterion, point.values().get(criterion)))
                        .toList())
                .toList();
    }
}
