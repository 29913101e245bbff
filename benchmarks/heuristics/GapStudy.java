import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.espalier.Options;
import org.espalier.Strategy;
import org.espalier.internal.model.Problem;
import org.espalier.internal.study.gap.Gaps;
import org.espalier.internal.study.generate.Family;
import org.espalier.internal.study.generate.Generator;
import org.espalier.internal.heuristic.Heuristics;
import org.espalier.internal.search.Search;
import org.espalier.problem.Gap;
import org.espalier.problem.Model;
import org.espalier.problem.Result;
import org.espalier.problem.Status;

/** Every strategy against the exact fronts of generated instances. No time limit is set, so load changes nothing. */
final class GapStudy {
    private static final List<Strategy> STRATEGIES = List.of(Strategy.values());
    private static final List<Map<String, Integer>> TARGETS =
            List.of(Map.of("A", 1, "B", 1, "C", 1), Map.of("A", 3, "B", 1));
    private static final List<String> SECOND_OBJECTIVES = List.of("degree:3", "height:2", "diameter", "cost");
    private static final List<Integer> SIZES = List.of(12, 24);

    public static void main(String[] arguments) {
        Map<String, List<Gap.Subject>> rows = new LinkedHashMap<>();
        int seed = 0;
        int points = 0;
        for (int items : SIZES) {
            for (Family family : Family.values()) {
                for (Map<String, Integer> target : TARGETS) {
                    for (String second : SECOND_OBJECTIVES) {
                        Problem problem = Problem.of(
                                Generator.generate(family, items, target, false, ++seed).instance(),
                                Model.defaults().withTarget(target).withObjectives("balance", second));
                        System.err.println("seed " + seed + ": " + family + ", " + items + " items, " + second);
                        points += compare(problem, rows);
                    }
                }
            }
        }
        System.out.println(seed + " instances, with " + points + " points on their fronts.\n");
        System.out.println("| strategy | `--improve` | on the front | whole front | hypervolume | `balance` gap | other gap |");
        System.out.println("| --- | --- | ---: | ---: | ---: | ---: | ---: |");
        rows.forEach((name, subjects) -> System.out.println(row(name, subjects)));
    }

    /** Adds one instance to the rows, and returns the size of its front. */
    private static int compare(Problem problem, Map<String, List<Gap.Subject>> rows) {
        Result front = Search.solve(problem, Options.defaults());
        if (front.status() != Status.OPTIMAL) {
            throw new IllegalStateException("the front is not proven: " + front.reason());
        }
        for (boolean improve : new boolean[] {false, true}) {
            Result run = Heuristics.run(problem, STRATEGIES, improve, Options.defaults(), step -> {});
            for (Gap.Subject subject : Gaps.compare(front, Gaps.subjects(STRATEGIES, run)).subjects()) {
                rows.computeIfAbsent("`" + subject.name() + "` | " + (improve ? "yes" : "no"), name -> new ArrayList<>())
                        .add(subject);
            }
        }
        return front.points().size();
    }

    private static String row(String name, List<Gap.Subject> subjects) {
        return String.format(
                Locale.ROOT,
                "| %s | %d | %d | %.1f%% | %.2f | %.1f%% |",
                name,
                subjects.stream()
                        .filter(subject -> subject.points().stream().anyMatch(e -> e.onFront() == Gap.OnFront.YES))
                        .count(),
                subjects.stream().filter(subject -> subject.missed().isEmpty()).count(),
                100 * mean(subjects.stream().map(subject -> subject.hypervolumeShare().min())),
                meanOfPoints(subjects, entry -> List.copyOf(entry.absolute().values()).get(0).min()),
                100 * meanOfPoints(subjects, entry -> List.copyOf(entry.relative().values()).get(1).min()));
    }

    /** Each instance counts once, however many points it has. */
    private static double meanOfPoints(List<Gap.Subject> subjects, Function<Gap.Entry, BigDecimal> figure) {
        return mean(subjects.stream().map(subject -> mean(subject.points().stream().map(figure))));
    }

    private static double mean(Stream<? extends Number> figures) {
        return figures.mapToDouble(Number::doubleValue).average().orElseThrow();
    }
}
