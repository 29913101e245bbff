package org.espalier.testing;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Point;

/** Small instances that tests share. */
public final class Fixtures {
    private Fixtures() {}

    /** The paper's example. */
    public static Instance levin() {
        return parse(
                "a1:1 a2:2 a3:1 a4:1 a5:1 a6:1 a7:2 a8:3 a9:2 a10:3 a11:2 a12:3 a13:1 a14:1 a15:2 a16:3 a17:2 a18:3 a19:3",
                "a1-a2:2.5 a1-a3:2.8 a2-a4:3 a3-a5:3.5 a3-a6:4.1 a4-a7:1 a4-a8:0.6 a5-a9:1.3 a5-a10:1.2 a6-a11:1.1"
                        + " a6-a12:1 a7-a13:4.2 a7-a14:4 a13-a15:1.1 a13-a16:1.3 a14-a17:1 a14-a18:0.5 a14-a19:2");
    }

    /** Items are "id[:type[:weight]]" and edges "id-id[:weight]", with spaces between them. */
    public static Instance parse(String items, String edges) {
        return Instance.of(
                fields(items)
                        .map(f -> Item.of(f[0], f.length > 1 ? f[1] : "A").withWeight(weight(f)))
                        .toList(),
                fields(edges).map(f -> new Edge(f[0], f[1], weight(f))).toList());
    }

    /** The values of each point, as in "(1, 2) (2, 0)". */
    public static String show(List<Point> points) {
        return points.stream()
                .map(point -> point.values().values().stream()
                        .map(BigDecimal::toPlainString)
                        .collect(Collectors.joining(", ", "(", ")")))
                .collect(Collectors.joining(" "));
    }

    /** Copies a saved folder, so that a test may change it. */
    public static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
        return to;
    }

    private static Stream<String[]> fields(String text) {
        return Arrays.stream(text.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.split("[-:]", -1));
    }

    private static BigDecimal weight(String[] fields) {
        return fields.length > 2 ? new BigDecimal(fields[2]) : BigDecimal.ONE;
    }
}
