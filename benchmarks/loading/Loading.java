import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.espalier.internal.io.InstanceFiles;
import org.espalier.internal.io.ReadOptions;
import org.espalier.problem.Instance;

/**
 * Measures the loading of a Gabriel graph on random points, and of a map of polygons. Each load is a whole process, so its time includes the
 * start of Java, and its memory is the largest resident size. Arguments: a scratch folder, the number of runs, and
 * the formats to measure, if not all.
 */
public final class Loading {
    private static final int SMALL = 10_000;
    private static final int LARGE = 100_000;
    private static final double MOST_SECONDS = 5;
    private static final long MOST_MEGABYTES = 1024;
    private static final double MOST_RATIO = 15;
    private static final String COORDINATES = "coordinates";
    private static final String POLYGONS = "polygons";
    private static final int SIDES_PER_BORDER = 10;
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
        List<String> formats = arguments.length > 2
                ? List.of(arguments).subList(2, arguments.length)
                : Stream.concat(FORMATS.stream(), Stream.of(POLYGONS)).toList();
        boolean graphs = formats.stream().anyMatch(FORMATS::contains);
        String smallCounts = graphs ? writeFiles(folder, SMALL) : "";
        String largeCounts = graphs ? writeFiles(folder, LARGE) : "";
        System.out.println("Median time and largest memory; runs: " + runs + ".\n");
        System.out.println("| format | 10,000 items, s | 100,000 items, s | ratio | 10,000 items, MB | 100,000 items, MB | targets |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
        boolean allMet = true;
        for (String format : formats) {
            boolean map = format.equals(POLYGONS);
            Measure small = measure(file(folder, SMALL, format), map ? writeMap(folder, SMALL) : smallCounts, runs);
            Measure large = measure(file(folder, LARGE, format), map ? writeMap(folder, LARGE) : largeCounts, runs);
            double ratio = large.seconds() / small.seconds();
            Measure judged = map ? small : large;
            boolean met = judged.seconds() <= MOST_SECONDS && judged.megabytes() <= MOST_MEGABYTES && ratio < MOST_RATIO;
            allMet &= met;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f | %.1f | %d | %d | %s |%n",
                    format,
                    small.seconds(),
                    large.seconds(),
                    ratio,
                    small.megabytes(),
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

    /**
     * Writes a grid of polygons with jagged borders, in degrees to six places. Every other polygon has a corner in the
     * middle of each side of its lower border, which its neighbour lacks. Returns the counts that the grid must give.
     */
    private static String writeMap(Path folder, int items) throws IOException {
        int columns = 100 * (items == SMALL ? 1 : 4);
        int rows = items / columns;
        int[][] directions = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
        try (Writer out = Files.newBufferedWriter(file(folder, items, POLYGONS))) {
            out.write("{\"type\":\"FeatureCollection\",\"features\":[");
            for (int item = 0; item < items; item++) {
                int x = item % columns * SIDES_PER_BORDER;
                int y = item / columns * SIDES_PER_BORDER;
                StringBuilder ring = new StringBuilder(between(x, y, x, y));
                for (int side = 0; side < 4 * SIDES_PER_BORDER; side++) {
                    int[] step = directions[side / SIDES_PER_BORDER];
                    if (side < SIDES_PER_BORDER && item % 2 == 0) {
                        ring.append(',').append(between(x, y, x + step[0], y + step[1]));
                    }
                    x += step[0];
                    y += step[1];
                    ring.append(',').append(between(x, y, x, y));
                }
                out.write((item == 0 ? "\n" : ",\n") + "{\"type\":\"Feature\",\"properties\":{\"id\":\"v" + item
                        + "\",\"weight\":" + (1 + item % 99) + "},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[" + ring + "]]}}");
            }
            out.write("]}\n");
        }
        return items + " items, " + (2 * items - rows - columns) + " edges";
    }

    /** The position halfway between two points of the lattice, each of which is moved by its own random amount. */
    private static String between(int x, int y, int otherX, int otherY) {
        SplittableRandom one = new SplittableRandom(((long) x << 32) + y);
        SplittableRandom other = new SplittableRandom(((long) otherX << 32) + otherY);
        long east = (1000L * (x + otherX) + one.nextInt(600) + other.nextInt(600)) / 2;
        long north = (1000L * (y + otherY) + one.nextInt(600) + other.nextInt(600)) / 2;
        return "[" + BigDecimal.valueOf(8_000_000 + east, 6) + "," + BigDecimal.valueOf(47_000_000 + north, 6) + "]";
    }

    private static Path file(Path folder, int items, String format) {
        if (format.equals(POLYGONS)) {
            return folder.resolve("map" + items + ".geojson");
        }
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
