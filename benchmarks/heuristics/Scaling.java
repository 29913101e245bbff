import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.espalier.Options;
import org.espalier.Strategy;
import org.espalier.internal.model.Problem;
import org.espalier.internal.study.generate.Family;
import org.espalier.internal.study.generate.Generator;
import org.espalier.internal.heuristic.Heuristics;
import org.espalier.problem.Model;

/** Times each strategy on each family in a JVM of its own, and exits with 1 if one misses a target. */
final class Scaling {
    private static final Map<String, Integer> TARGET = Map.of("A", 3, "B", 1);
    private static final int WARM_UPS = 60;
    private static final int REPEATS = 15;
    // Without a limit Java lets the garbage of all the repeats pile up, which says nothing of what one run needs.
    private static final String HEAP = "-Xmx512m";
    // First run in seconds, warm runs in milliseconds at each size, their ratio, and peak memory in MB.
    private static final double[] LIMITS = {5, Double.MAX_VALUE, Double.MAX_VALUE, 20, 1000};

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length > 0) {
            measure(Strategy.valueOf(arguments[0]), Family.valueOf(arguments[1]));
            return;
        }
        System.out.println("| strategy | first run at 10,000 | warm at 1,000 | warm at 10,000 | ratio | peak memory |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
        boolean met = true;
        for (Strategy strategy : Strategy.values()) {
            double[] worst = new double[LIMITS.length];
            for (Family family : Family.values()) {
                double[] figures = inNewJvm(strategy, family);
                for (int i = 0; i < worst.length; i++) {
                    worst[i] = Math.max(worst[i], figures[i]);
                    met &= figures[i] < LIMITS[i];
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %.2f s | %.1f ms | %.0f ms | %.1f | %.0f MB |%n",
                    strategy, worst[0], worst[1], worst[2], worst[3], worst[4]);
        }
        System.out.println("\nThe targets of 5 s, a ratio of 20 and 1 GB are " + (met ? "met." : "missed."));
        System.exit(met ? 0 : 1);
    }

    private static double[] inNewJvm(Strategy strategy, Family family) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String path = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(java, HEAP, "-cp", path, "Scaling", strategy.name(), family.name())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String figures = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(strategy + " failed on " + family);
        }
        return Arrays.stream(figures.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static void measure(Strategy strategy, Family family) throws IOException {
        Problem large = problem(family, 10_000);
        double first = milliseconds(large, strategy) / 1000;
        Problem small = problem(family, 1_000);
        double[] smallTimes = new double[WARM_UPS + REPEATS];
        double[] largeTimes = new double[WARM_UPS + REPEATS];
        // The sizes take turns: Java compiles as it runs, and would favour whichever came second.
        for (int run = 0; run < smallTimes.length; run++) {
            smallTimes[run] = milliseconds(small, strategy);
            largeTimes[run] = milliseconds(large, strategy);
        }
        double warmSmall = warmMedian(smallTimes);
        double warmLarge = warmMedian(largeTimes);
        double megabytes = Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmHWM:"))
                .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) * 1024 / 1e6)
                .findFirst()
                .orElseThrow();
        System.out.println(first + " " + warmSmall + " " + warmLarge + " " + warmLarge / warmSmall + " " + megabytes);
    }

    private static Problem problem(Family family, int items) {
        return Problem.of(
                Generator.generate(family, items, TARGET, false, 1).instance(),
                Model.defaults().withTarget(TARGET));
    }

    private static double warmMedian(double[] times) {
        Arrays.sort(times, WARM_UPS, times.length);
        return times[WARM_UPS + REPEATS / 2];
    }

    private static double milliseconds(Problem problem, Strategy strategy) {
        long start = System.nanoTime();
        if (Heuristics.run(problem, List.of(strategy), false, Options.defaults(), step -> {}).points().isEmpty()) {
            throw new IllegalStateException(strategy + " found no solution");
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
