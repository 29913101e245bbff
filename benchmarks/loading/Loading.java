import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.espalier.internal.io.InstanceFiles;
import org.espalier.internal.io.ReadOptions;
import org.espalier.problem.Instance;

/**
 * Measures the loading of a Gabriel graph on random points. Each load is a whole process, so its time includes the
 * start of Java, and its memory is the largest resident size. Arguments: a scratch folder, and the number of runs.
 */
public final class Loading {
    private static final int SMALL = 10_000;
    private static final int LARGE = 100_000;
    private static final double MOST_SECONDS = 5;
    private static final long MOST_MEGABYTES = 1024;
    private static final double MOST_RATIO = 15;
    private static final String COORDINATES = "coordinates";
    private static final List<String> FORMATS =
            List.of("json", "gml", "graphml", "dot", "metis", "csv", "edgelist", COORDINATES);

    private record Measure(double seconds, long megabytes) {}

    /** The measured process. It prints what it loaded, and then its peak memory in kilobytes. */
    public static final class Load {
        public static void main(String[] arguments) throws IOException {
            Path file = Path.of(arguments[0]);
            Path edges = InstanceFiles.edgesBeside(file);
            ReadOptions options = ReadOptions.defaults().withEdges(Files.exists(edges) ? edges : null);
            System.out.println(InstanceFiles.read(file, options).instance());
            Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .forEach(line -> System.out.println(line.replaceAll("\\D", "")));
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[0]);
        int runs = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 3;
        String smallCounts = writeFiles(folder, SMALL);
        String largeCounts = writeFiles(folder, LARGE);
        System.out.println(smallCounts + "; " + largeCounts + ". Median time and largest memory; runs: " + runs + ".\n");
        System.out.println("| format | 10,000 items, s | 100,000 items, s | ratio | memory, MB | targets |");
        System.out.println("| --- | --- | --- | --- | --- | --- |");
        boolean allMet = true;
        for (String format : FORMATS) {
            Measure small = measure(file(folder, SMALL, format), smallCounts, runs);
            Measure large = measure(file(folder, LARGE, format), largeCounts, runs);
            double ratio = large.seconds() / small.seconds();
            boolean met = large.seconds() <= MOST_SECONDS && large.megabytes() <= MOST_MEGABYTES && ratio < MOST_RATIO;
            allMet &= met;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f | %.1f | %d | %s |%n",
                    format,
                    small.seconds(),
                    large.seconds(),
                    ratio,
                    large.megabytes(),
                    met ? "met" : "missed");
        }
        System.exit(allMet ? 0 : 1);
    }

    /** Writes one graph in every format, and returns its counts of items and edges. */
    private static String writeFiles(Path folder, int items) throws IOException {
        SplittableRandom random = new SplittableRandom(items);
        StringBuilder table = new StringBuilder("id,type,weight,x,y\n");
        for (int i = 0; i < items; i++) {
            BigDecimal x = BigDecimal.valueOf(random.nextInt(1_000_000), 2);
            BigDecimal y = BigDecimal.valueOf(random.nextInt(1_000_000), 2);
            table.append("v" + i + "," + "ABC".charAt(i % 3) + "," + random.nextInt(1, 100) + "," + x + "," + y + "\n");
        }
        Path points = Files.writeString(file(folder, items, COORDINATES), table);
        Instance instance = InstanceFiles.read(points, ReadOptions.defaults()).instance();
        FORMATS.stream()
                .filter(format -> !format.equals(COORDINATES))
                .forEach(format -> InstanceFiles.write(instance, file(folder, items, format)));
        return instance.toString();
    }

    private static Path file(Path folder, int items, String format) {
        return folder.resolve(format.equals(COORDINATES) ? "points" + items + ".csv" : "graph" + items + "." + format);
    }

    private static Measure measure(Path file, String counts, int runs) throws IOException, InterruptedException {
        // The launcher's collector and heap limit.
        List<String> command =
                List.of("java", "-XX:+UseSerialGC", "-XX:MaxRAMPercentage=50", Load.class.getName(), file.toString());
        double[] seconds = new double[runs];
        long kilobytes = 0;
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
            List<String> lines = process.inputReader().lines().toList();
            if (process.waitFor() != 0 || !lines.get(0).equals(counts)) {
                throw new IllegalStateException(file + " should give " + counts + ", but gave " + lines);
            }
            seconds[run] = (System.nanoTime() - start) / 1e9;
            kilobytes = Math.max(kilobytes, Long.parseLong(lines.get(1)));
        }
        Arrays.sort(seconds);
        return new Measure(seconds[runs / 2], kilobytes / 1024);
    }
}
